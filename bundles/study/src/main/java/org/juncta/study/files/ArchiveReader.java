package org.juncta.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.settings.table.Npy;

/** Reads what {@link ArchiveWriter} wrote, and checks each entry against its checksum. */
record ArchiveReader(ZipFile zip) {
  String text(String name) throws IOException {
    return new String(entry(name), StandardCharsets.UTF_8);
  }

  int[] integers(String name) throws IOException {
    ByteBuffer body = array(name, "<i4");
    int[] values = new int[body.remaining() / Integer.BYTES];
    body.asIntBuffer().get(values);
    return values;
  }

  double[] doubles(String name) throws IOException {
    ByteBuffer body = array(name, "<f8");
    double[] values = new double[body.remaining() / Double.BYTES];
    body.asDoubleBuffer().get(values);
    return values;
  }

  float[] floats(String name) throws IOException {
    ByteBuffer body = array(name, "<f4");
    float[] values = new float[body.remaining() / Float.BYTES];
    body.asFloatBuffer().get(values);
    return values;
  }

  ComplexMatrix complexes(String name, int rows, int columns) throws IOException {
    DoubleBuffer pairs = array(name, "<c16").asDoubleBuffer();
    if (pairs.remaining() != 2L * rows * columns) {
      throw new ZipException(name + " has the wrong size");
    }
    ComplexMatrix values = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      values.set(i / columns, i % columns, new Complex(pairs.get(), pairs.get()));
    }
    return values;
  }

  private ByteBuffer array(String name, String type) throws IOException {
    byte[] bytes = entry(name + ".npy");
    ByteBuffer body = Npy.body(bytes);
    String header = new String(bytes, 0, body.position(), StandardCharsets.ISO_8859_1);
    if (!header.contains("'" + type + "', 'fortran_order': False")) {
      throw new ZipException(name + " is no array of " + type + " in row order");
    }
    return body;
  }

  private byte[] entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(Math.toIntExact(entry.getSize()));
      if (ArchiveWriter.checksum(bytes) != entry.getCrc()) {
        throw new ZipException(name + " does not match its checksum");
      }
      return bytes;
    }
  }
}
