package org.juncta.study.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.juncta.api.post.ResultFolder;

/** Tells a failure of the disk from one of the output that writes to it. */
final class WatchedStream extends OutputStream {
  private final OutputStream out;
  private @Nullable IOException failure;

  private WatchedStream(OutputStream out) {
    this.out = out;
  }

  /**
   * Writes the content, whose own failures are all unchecked afterwards.
   *
   * @throws IOException if the stream failed, even if the content hid that, as a PrintWriter does
   */
  static void write(ResultFolder.Content content, OutputStream out) throws IOException {
    WatchedStream watched = new WatchedStream(out);
    try {
      content.writeTo(watched);
    } catch (IOException e) {
      watched.throwFailure();
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      watched.throwFailure();
      throw e;
    }
    watched.throwFailure();
  }

  private void throwFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** Flushing and closing are left to the owner of the stream. */
  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
