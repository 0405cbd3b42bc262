package org.juncta.mesh.format;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/** One pass over an STL file. Its normals are ignored. */
final class StlReader {
  private static final int TITLE_BYTES = 80;
  private static final int HEADER_BYTES = TITLE_BYTES + 4;
  private static final int FACET_BYTES = 50;
  private static final Pattern FACET = Pattern.compile("(?i)outer\\s+loop\\s+vertex");

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final TupleIndex points = TupleIndex.ofPoints();
  private final Group fileGroup;
  private int solids;

  StlReader(Input in) {
    this.in = in;
    fileGroup = new Group(0, String.valueOf(in.file().getFileName()).replaceFirst("\\.\\w*$", ""));
  }

  RawMesh read() {
    if (isBinary()) {
      readBinary();
    } else {
      do {
        readSolid();
      } while (in.hasWord());
    }
    return mesh.build();
  }

  /** Binary files may start with "solid" too, but text has none of their low control codes. */
  private boolean isBinary() {
    return in.length() >= HEADER_BYTES
        && IntStream.range(TITLE_BYTES, Math.min(in.length(), HEADER_BYTES + FACET_BYTES))
            .anyMatch(index -> in.byteAt(index) < '\t');
  }

  private void readBinary() {
    in.binary(TITLE_BYTES);
    int count = in.binary(4).getInt();
    if (in.remaining() / FACET_BYTES != count) {
      throw in.error(
          "it claims %s triangles but holds %s; the file is truncated or damaged"
              .formatted(count, in.remaining() / FACET_BYTES));
    }
    TriangleLimit.LOADING.check(in.file(), count);
    int part = addSolid("");
    for (int i = 0; i < count; i++) {
      in.binary(12);
      mesh.element(ElementShape.TRIANGLE, part, binaryVertex(), binaryVertex(), binaryVertex());
      in.binary(2);
    }
  }

  private int binaryVertex() {
    ByteBuffer data = in.binary(12);
    return node(data.getFloat(), data.getFloat(), data.getFloat());
  }

  private void readSolid() {
    in.expect("solid");
    int part = addSolid(name());
    for (String word = in.word(); !word.equalsIgnoreCase("endsolid"); word = in.word()) {
      if (!word.equalsIgnoreCase("facet")) {
        throw in.unexpected("facet or endsolid", word);
      }
      in.expect("normal");
      for (int axis = 0; axis < 3; axis++) {
        in.word();
      }
      in.expect("outer");
      in.expect("loop");
      mesh.element(ElementShape.TRIANGLE, part, textVertex(), textVertex(), textVertex());
      in.expect("endloop");
      in.expect("endfacet");
    }
    name();
  }

  /** A name runs to the end of its line, and would swallow any facets there. */
  private String name() {
    String name = in.name();
    if (FACET.matcher(name).find()) {
      throw in.error("a facet stands on the line of a solid's name; start it on a new line");
    }
    return name;
  }

  private int textVertex() {
    in.expect("vertex");
    return node(in.real(), in.real(), in.real());
  }

  private int addSolid(String name) {
    boolean plain = name.isEmpty() || name.equals(fileGroup.name());
    return mesh.part(
        Part.surface(
            ++solids, plain ? List.of(fileGroup) : List.of(new Group(0, name), fileGroup)));
  }

  /** The format repeats a vertex for each of its facets, so joining equal ones is no repair. */
  private int node(double x, double y, double z) {
    int known = points.size();
    int node = points.add(new Vector3(x, y, z));
    return node < known ? node : mesh.node(x, y, z);
  }
}
