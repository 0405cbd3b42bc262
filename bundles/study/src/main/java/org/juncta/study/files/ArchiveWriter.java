package org.juncta.study.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.settings.table.Npy;

/** Writes texts and NumPy arrays into a ZIP file, which gives each a checksum. */
final class ArchiveWriter {
  /** One time for all entries, so that equal contents give equal files. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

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
    Npy.body(array).asIntBuffer().put(values);
    entry(name + ".npy", array);
  }

  void doubles(String name, int columns, double[] values) throws IOException {
    byte[] array = array("<f8", values.length / columns, columns, Double.BYTES);
    Npy.body(array).asDoubleBuffer().put(values);
    entry(name + ".npy", array);
  }

  void floats(String name, float[] values) throws IOException {
    byte[] array = array("<f4", values.length, 1, Float.BYTES);
    Npy.body(array).asFloatBuffer().put(values);
    entry(name + ".npy", array);
  }

  void complexes(String name, ComplexMatrix values) throws IOException {
    byte[] array = array("<c16", values.rows(), values.columns(), 2 * Double.BYTES);
    ByteBuffer body = Npy.body(array);
    for (int row = 0; row < values.rows(); row++) {
      for (int column = 0; column < values.columns(); column++) {
        body.putDouble(values.re(column)[row]).putDouble(values.im(column)[row]);
      }
    }
    entry(name + ".npy", array);
  }

  void finish() throws IOException {
    zip.close();
  }

  /** Room for an array, after its header. */
  private static byte[] array(String type, int rows, int columns, int itemBytes) {
    String shape = rows + (columns == 1 ? "," : ", " + columns);
    byte[] start =
        Npy.header("{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + ")}");
    return Arrays.copyOf(start, Math.toIntExact(start.length + (long) rows * columns * itemBytes));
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
