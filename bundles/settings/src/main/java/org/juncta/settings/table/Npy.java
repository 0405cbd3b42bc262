package org.juncta.settings.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.juncta.algebra.ComplexMatrix;

/** NumPy's file of one array, version 1.0. Complex matrices go in the order of their columns. */
public final class Npy {
  /** Fixed, so that a reader without a parser can skip it. */
  private static final int HEADER_BYTES = 128;

  private static final int PREAMBLE_BYTES = 10;

  private Npy() {}

  /** The start of a file, with this Python dictionary to describe the array. */
  public static byte[] header(String fields) {
    String start = "\u0093NUMPY\1\0" + (char) (HEADER_BYTES - PREAMBLE_BYTES) + "\0" + fields;
    String padded = start + " ".repeat(HEADER_BYTES - 1 - start.length()) + "\n";
    return padded.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The numbers of a file, which follow its header. */
  public static ByteBuffer body(byte[] file) {
    ByteBuffer buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    return buffer.position(PREAMBLE_BYTES + buffer.getChar(PREAMBLE_BYTES - 2));
  }

  /** One column becomes a vector. */
  public static void writeVectors(ComplexMatrix vectors, OutputStream out) throws IOException {
    writeHeader(
        vectors.rows() + "," + (vectors.columns() == 1 ? "" : " " + vectors.columns()), out);
    writeColumns(vectors, out);
  }

  /** {@code shape} is the sizes with commas between them. */
  public static void writeHeader(String shape, OutputStream out) throws IOException {
    out.write(header("{'descr': '<c16', 'fortran_order': True, 'shape': (" + shape + "), }"));
  }

  public static void writeColumns(ComplexMatrix columns, OutputStream out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(16 * columns.rows()).order(ByteOrder.LITTLE_ENDIAN);
    for (int c = 0; c < columns.columns(); c++) {
      bytes.clear();
      for (int row = 0; row < columns.rows(); row++) {
        bytes.putDouble(columns.re(c)[row]).putDouble(columns.im(c)[row]);
      }
      out.write(bytes.array());
    }
  }
}
