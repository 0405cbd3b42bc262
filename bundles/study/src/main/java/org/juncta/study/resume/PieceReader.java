package org.juncta.study.resume;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.juncta.algebra.ComplexMatrix;

/** Reads what {@link PieceWriter} wrote. It believes no count that the piece is too short for. */
public final class PieceReader {
  private final DataInputStream in;
  private final long length;

  /** Reads one value. */
  @FunctionalInterface
  public interface Decoder<T> {
    T read(PieceReader in) throws IOException;
  }

  private PieceReader(InputStream in, long length) {
    this.in = new DataInputStream(in);
    this.length = length;
  }

  /**
   * Reads a whole piece of {@code length} bytes.
   *
   * @throws IOException if the piece is torn, damaged or of another format; the message says which
   */
  public static <T> T read(InputStream stream, long length, Decoder<T> decoder) throws IOException {
    CRC32 checksum = new CRC32();
    PieceReader piece = new PieceReader(new CheckedInputStream(stream, checksum), length);
    try {
      if (piece.integer() != PieceWriter.MARK) {
        throw new IOException("it is no piece of stored work");
      }
      int format = piece.integer();
      if (format != PieceWriter.FORMAT) {
        throw new IOException("it has format " + format + ", not " + PieceWriter.FORMAT);
      }
      T value = decoder.read(piece);
      if ((int) checksum.getValue() != piece.integer()) {
        throw new IOException("it does not match its checksum");
      }
      return value;
    } catch (EOFException e) {
      throw new IOException("it ends too early", e);
    }
  }

  public int integer() throws IOException {
    return in.readInt();
  }

  public double number() throws IOException {
    return in.readDouble();
  }

  public String text() throws IOException {
    return new String(bytes(count(1)), StandardCharsets.UTF_8);
  }

  public float[] floats() throws IOException {
    float[] values = new float[count(Float.BYTES)];
    ByteBuffer.wrap(bytes(Float.BYTES * values.length)).asFloatBuffer().get(values);
    return values;
  }

  public ComplexMatrix matrix() throws IOException {
    int rows = count(0);
    ComplexMatrix matrix = new ComplexMatrix(rows, count(Math.max(1, 2L * Double.BYTES * rows)));
    for (int column = 0; column < matrix.columns(); column++) {
      ByteBuffer.wrap(bytes(2 * Double.BYTES * rows))
          .asDoubleBuffer()
          .get(matrix.re(column))
          .get(matrix.im(column));
    }
    return matrix;
  }

  public <T> List<T> list(Decoder<T> decoder) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = count(1); left > 0; left--) {
      values.add(decoder.read(this));
    }
    return values;
  }

  public Map<String, Double> figures() throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (int left = count(1); left > 0; left--) {
      figures.put(text(), number());
    }
    return figures;
  }

  private int count(long bytesEach) throws IOException {
    int count = integer();
    if (count < 0 || (bytesEach > 0 && count > length / bytesEach)) {
      throw new EOFException();
    }
    return count;
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }
}
