package org.juncta.study.resume;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;

/** A piece of stored work is a mark, a version, a body and a checksum. See resuming.md. */
final class PieceFormat {
  static final int VERSION = 1;
  private static final int MARK = 0x4a4e4354;

  private PieceFormat() {}

  static void write(Consumer<Encoder> body, OutputStream stream) throws IOException {
    CRC32 checksum = new CRC32();
    Encoder out = new Encoder(new CheckedOutputStream(stream, checksum));
    try {
      body.accept(out.integer(MARK).integer(VERSION));
      out.flush();
      out.integer((int) checksum.getValue()).flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Throws if the piece is torn, damaged or of another format; the message says which. */
  static <T> T read(InputStream stream, long size, Function<Decoder, T> body) throws IOException {
    CRC32 checksum = new CRC32();
    Decoder in = new Decoder(new CheckedInputStream(stream, checksum), size);
    try {
      if (in.integer() != MARK) {
        throw new IOException("it is no piece of stored work");
      }
      int version = in.integer();
      if (version != VERSION) {
        throw new IOException("it has format " + version + ", not " + VERSION);
      }
      T value = body.apply(in);
      if ((int) checksum.getValue() != in.integer()) {
        throw new IOException("it does not match its checksum");
      }
      return value;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
