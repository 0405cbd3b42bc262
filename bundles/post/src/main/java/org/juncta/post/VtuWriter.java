package org.juncta.post;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;

/** Writes triangles with cell data as a VTK unstructured grid, its arrays in base 64. */
final class VtuWriter {
  private static final byte VTK_TRIANGLE = 5;

  private final OutputStream out;

  /** Starts a file; {@code facts} hold for all of it. Names must need no escaping in XML. */
  VtuWriter(OutputStream out, Map<String, Double> facts, double[] coordinates, int[] corners)
      throws IOException {
    this.out = out;
    int cells = corners.length / 3;
    text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\"");
    text(" byte_order=\"BigEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>\n<FieldData>\n");
    for (Map.Entry<String, Double> fact : facts.entrySet()) {
      text("<DataArray type=\"Float64\" Name=\"" + fact.getKey() + "\" NumberOfTuples=\"1\"");
      text(" format=\"ascii\">" + fact.getValue() + "</DataArray>\n");
    }
    text("</FieldData>\n<Piece NumberOfPoints=\"" + coordinates.length / 3 + "\"");
    text(" NumberOfCells=\"" + cells + "\">\n<Points>\n");
    ByteBuffer points = block(Double.BYTES * coordinates.length);
    points.asDoubleBuffer().put(coordinates);
    array("Float64", "points", 3, points);
    text("</Points>\n<Cells>\n");
    integers("connectivity", corners);
    int[] ends = new int[cells];
    ByteBuffer types = block(cells);
    for (int cell = 0; cell < cells; cell++) {
      ends[cell] = 3 * (cell + 1);
      types.put(VTK_TRIANGLE);
    }
    integers("offsets", ends);
    array("UInt8", "types", 1, types);
    text("</Cells>\n<CellData>\n");
  }

  void integers(String name, int[] values) throws IOException {
    ByteBuffer block = block(Integer.BYTES * values.length);
    block.asIntBuffer().put(values);
    array("Int32", name, 1, block);
  }

  void floats(String name, int components, float[] values) throws IOException {
    ByteBuffer block = block(Float.BYTES * values.length);
    block.asFloatBuffer().put(values);
    array("Float32", name, components, block);
  }

  void finish() throws IOException {
    text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private static ByteBuffer block(int bytes) {
    return ByteBuffer.allocate(Long.BYTES + bytes).putLong(bytes);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Every block is allocated above, and is full.
  private void array(String type, String name, int components, ByteBuffer block)
      throws IOException {
    text("<DataArray type=\"" + type + "\" Name=\"" + name + "\"");
    text(components == 1 ? "" : " NumberOfComponents=\"" + components + "\"");
    text(" format=\"binary\">");
    out.write(Base64.getEncoder().encode(block.array()));
    text("</DataArray>\n");
  }

  private void text(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
