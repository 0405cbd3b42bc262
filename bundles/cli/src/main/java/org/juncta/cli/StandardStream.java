package org.juncta.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output or error. Writing to a file can fail; a pipe's reader is free to stop early. */
final class StandardStream extends OutputStream {
  private final FileOutputStream out;
  private final boolean isFile;

  StandardStream(FileDescriptor descriptor) {
    out = new FileOutputStream(descriptor);
    isFile = hasPosition(out);
  }

  /** Pipes, sockets and terminals have none. */
  private static boolean hasPosition(FileOutputStream out) {
    try {
      out.getChannel().position();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (isFile) {
        throw e;
      }
    }
  }
}
