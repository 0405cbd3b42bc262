package org.juncta.study.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.juncta.algebra.ComplexMatrix;

/** Writes texts and NumPy arrays into a ZIP file, which gives each a checksum. */
final class ArchiveWriter {
  /** One time for all entries, so that equal contents give equal files. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final int PREAMBLE_BYTES = 10;
  private static final int HEADER_BYTES = 118;
  private final ZipOutputStream zip;

  ArchiveWriter(OutputStream out) {
    zip = new ZipOutputStream(out);
  }

  void text(String name, String text) throws IOException {
    entry(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** A table of {@code columns} columns, row by row; a plain list if that is 1. */
  void integers(String name, int columns, int[] values) throws IOException {
    byte[] array = array("<i4", values.length / columns, columns, Integer.BYTES);
    body(array).asIntBuffer().put(values);
    entry(name + ".npy", array);
  }

  void doubles(String name, int columns, double[] values) throws IOException {
    byte[] array = array("<f8", values.length / columns, columns, Double.BYTES);
    body(array).asDoubleBuffer().put(values);
    entry(name + ".npy", array);
  }

  void floats(String name, float[] values) throws IOException {
    byte[] array = array("<f4", values.length, 1, Float.BYTES);
    body(array).asFloatBuffer().put(values);
    entry(name + ".npy", array);
  }

  void complexes(String name, ComplexMatrix values) throws IOException {
    int columns = values.columns();
    double[] pairs = new double[2 * values.rows() * columns];
    for (int column = 0; column < columns; column++) {
      double[] re = values.re(column);
      double[] im = values.im(column);
      for (int row = 0; row < values.rows(); row++) {
        pairs[2 * (row * columns + column)] = re[row];
        pairs[2 * (row * columns + column) + 1] = im[row];
      }
    }
    byte[] array = array("<c16", values.rows(), columns, 2 * Double.BYTES);
    body(array).asDoubleBuffer().put(pairs);
    entry(name + ".npy", array);
  }

  void finish() throws IOException {
    zip.close();
  }

  /** Room for an array, after a header of version 1.0 of the .npy format. */
  private static byte[] array(String type, int rows, int columns, int itemBytes) {
    String shape = rows + (columns == 1 ? "," : ", " + columns);
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + ")}";
    String padded = header + " ".repeat(HEADER_BYTES - 1 - header.length()) + "\n";
    byte[] start =
        ("\u0093NUMPY\1\0" + (char) HEADER_BYTES + "\0" + padded)
            .getBytes(StandardCharsets.ISO_8859_1);
    return Arrays.copyOf(start, Math.toIntExact(start.length + (long) rows * columns * itemBytes));
  }

  /** The numbers of a .npy file, which follow its header. */
  static ByteBuffer body(byte[] array) {
    ByteBuffer buffer = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    return buffer.position(PREAMBLE_BYTES + buffer.getChar(PREAMBLE_BYTES - 2));
  }

  static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  private void entry(String name, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(checksum(bytes));
    entry.setTimeLocal(TIME);
    zip.putNextEntry(entry);
    zip.write(bytes);
  }
}
