package org.juncta.post.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.juncta.post.table.RunLabel;

/** Writes a VTK unstructured grid, its arrays in base 64. */
public final class VtuWriter {
  /** What the arrays have their values for. */
  public enum Attachment {
    POINTS("PointData"),
    CELLS("CellData");

    private final String element;

    Attachment(String element) {
      this.element = element;
    }
  }

  private final OutputStream out;
  private final Attachment place;

  /** Starts a file. Names must need no escaping in XML. */
  public VtuWriter(
      OutputStream out, RunLabel run, double[] coordinates, VtkCells cells, Attachment place)
      throws IOException {
    this.out = out;
    this.place = place;
    text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\"");
    text(" byte_order=\"BigEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>\n<FieldData>\n");
    fact("frequency_hz", run.frequency());
    fact("source", run.source());
    fact("converged", run.converged() ? 1 : 0);
    text("</FieldData>\n<Piece NumberOfPoints=\"" + coordinates.length / 3 + "\"");
    text(" NumberOfCells=\"" + cells.types.size() + "\">\n<Points>\n");
    ByteBuffer points = block(Double.BYTES * coordinates.length);
    points.asDoubleBuffer().put(coordinates);
    array("Float64", "points", 3, points);
    text("</Points>\n<Cells>\n");
    integers("connectivity", cells.corners.toArray());
    integers("offsets", cells.ends.toArray());
    ByteBuffer types = block(cells.types.size());
    for (int type : cells.types.toArray()) {
      types.put((byte) type);
    }
    array("UInt8", "types", 1, types);
    text("</Cells>\n<" + place.element + ">\n");
  }

  private void fact(String name, double value) throws IOException {
    text("<DataArray type=\"Float64\" Name=\"" + name + "\" NumberOfTuples=\"1\"");
    text(" format=\"ascii\">" + value + "</DataArray>\n");
  }

  public void integers(String name, int[] values) throws IOException {
    ByteBuffer block = block(Integer.BYTES * values.length);
    block.asIntBuffer().put(values);
    array("Int32", name, 1, block);
  }

  /** By name; each array has the same few numbers for each of so many places. */
  public void floats(Map<String, float[]> arrays, int places) throws IOException {
    for (Map.Entry<String, float[]> named : arrays.entrySet()) {
      float[] values = named.getValue();
      ByteBuffer block = block(Float.BYTES * values.length);
      block.asFloatBuffer().put(values);
      array("Float32", named.getKey(), values.length / places, block);
    }
  }

  public void finish() throws IOException {
    text("</" + place.element + ">\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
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
