package org.juncta.diagnostics;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.juncta.algebra.ComplexMatrix;

/** NumPy's file of one array, version 1.0, for complex numbers in the order of their columns. */
final class Npy {
  /** Fixed, so that a reader without a parser can skip it. */
  private static final int HEADER_BYTES = 128;

  private Npy() {}

  /** One column becomes a vector. */
  static void writeVectors(ComplexMatrix vectors, OutputStream out) throws IOException {
    header(vectors.rows() + "," + (vectors.columns() == 1 ? "" : " " + vectors.columns()), out);
    writeColumns(vectors, out);
  }

  static void writeHeader(int rows, int columns, OutputStream out) throws IOException {
    header(rows + ", " + columns, out);
  }

  private static void header(String shape, OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
    header.putShort((short) (header.remaining() - Short.BYTES));
    String fields = "{'descr': '<c16', 'fortran_order': True, 'shape': (" + shape + "), }";
    String padded = fields + " ".repeat(header.remaining() - fields.length() - 1) + "\n";
    out.write(header.put(padded.getBytes(StandardCharsets.ISO_8859_1)).array());
  }

  static void writeColumns(ComplexMatrix columns, OutputStream out) throws IOException {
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
