package org.juncta.study.resume;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.juncta.algebra.ComplexMatrix;

/** Writes a piece of stored work: a mark, a version, values and a checksum. See resuming.md. */
public final class PieceWriter {
  static final int MARK = 0x4a4e4354;
  static final int FORMAT = 1;

  private final DataOutputStream out;

  /** Writes one value. */
  @FunctionalInterface
  public interface Encoder<T> {
    void write(T value, PieceWriter out) throws IOException;
  }

  private PieceWriter(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  static <T> void write(T value, Encoder<T> encoder, OutputStream stream) throws IOException {
    CRC32 checksum = new CRC32();
    PieceWriter piece = new PieceWriter(new CheckedOutputStream(stream, checksum));
    piece.integer(MARK);
    piece.integer(FORMAT);
    encoder.write(value, piece);
    piece.integer((int) checksum.getValue());
  }

  public static <T> byte[] bytes(T value, Encoder<T> encoder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, encoder, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public void integer(int value) throws IOException {
    out.writeInt(value);
  }

  public void number(double value) throws IOException {
    out.writeDouble(value);
  }

  public void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    integer(bytes.length);
    out.write(bytes);
  }

  public void floats(float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    integer(values.length);
    out.write(bytes.array());
  }

  public void matrix(ComplexMatrix matrix) throws IOException {
    integer(matrix.rows());
    integer(matrix.columns());
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * matrix.rows());
    for (int column = 0; column < matrix.columns(); column++) {
      bytes.asDoubleBuffer().put(matrix.re(column)).put(matrix.im(column));
      out.write(bytes.array());
    }
  }

  public <T> void list(Collection<T> values, Encoder<T> encoder) throws IOException {
    integer(values.size());
    for (T value : values) {
      encoder.write(value, this);
    }
  }

  public void figures(Map<String, Double> figures) throws IOException {
    list(
        figures.entrySet(),
        (figure, piece) -> {
          text(figure.getKey());
          number(figure.getValue());
        });
  }
}
