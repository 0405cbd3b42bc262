package org.juncta.mesh.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/** One pass over an STL file. Its normals and colours are ignored. */
final class StlReader {
  private static final int TITLE_BYTES = 80;
  private static final int HEADER_BYTES = TITLE_BYTES + 4;
  private static final int FACET_BYTES = 50;
  private static final Pattern FACET = Pattern.compile("(?i)outer\\s*loop\\s+vertex");

  private final Input in;
  private final Faces faces;
  private final TupleIndex points = TupleIndex.ofPoints();

  StlReader(Input in) {
    this.in = in;
    faces = new Faces(in);
  }

  RawMesh read() {
    if (isBinary()) {
      readBinary();
    } else {
      do {
        readSolid();
      } while (in.hasWord());
    }
    return faces.build();
  }

  /** Binary files may start with "solid" too, but text has none of their low control codes. */
  private boolean isBinary() {
    return in.length() >= HEADER_BYTES
        && IntStream.range(TITLE_BYTES, Math.min(in.length(), HEADER_BYTES + FACET_BYTES))
            .anyMatch(index -> in.byteAt(index) < '\t');
  }

  private void readBinary() {
    in.binary(TITLE_BYTES);
    ByteBuffer buffer = in.binary(4);
    int count = buffer.getInt();
    int held = in.remaining() / FACET_BYTES;
    if (count != held && Integer.reverseBytes(count) == held) {
      buffer.order(ByteOrder.BIG_ENDIAN);
      count = held;
    } else if (count == 0 && in.remaining() % FACET_BYTES == 0) {
      // A writer that streams cannot go back to fill in the count.
      count = held;
    }
    if (count < 0
        || count > held
        || (count < held && !isPadding(HEADER_BYTES + count * FACET_BYTES))) {
      throw in.error(
          "it claims %s triangles but holds %s; the file is truncated or damaged"
              .formatted(count, held));
    }
    TriangleLimit.LOADING.check(in.file(), count);
    int part = faces.part(List.of());
    for (int i = 0; i < count; i++) {
      in.binary(12);
      faces.polygon(part, binaryVertex(), binaryVertex(), binaryVertex());
      in.binary(2);
    }
  }

  /** Whether one byte fills the rest of the file, which then holds no facet. */
  private boolean isPadding(int from) {
    return IntStream.range(from, in.length())
        .allMatch(index -> in.byteAt(index) == in.byteAt(from));
  }

  private int binaryVertex() {
    ByteBuffer data = in.binary(12);
    return node(data.getFloat(), data.getFloat(), data.getFloat());
  }

  private void readSolid() {
    in.expect("solid");
    int part = faces.part(List.of(name()));
    for (String word = keyword(); !word.equals("endsolid"); word = keyword()) {
      if (word.equals("facet")) {
        readFacet(part);
      } else if (word.equals("color")) {
        name();
      } else {
        throw in.unexpected("facet or endsolid", word);
      }
    }
    name();
  }

  private void readFacet(int part) {
    String word = keyword();
    for (int skipped = 0; skipped < 4 && !word.equals("outerloop"); skipped++) {
      word = keyword();
    }
    require("outerloop", word);
    IntList corners = new IntList();
    for (word = keyword(); word.equals("vertex"); word = keyword()) {
      corners.add(node(in.real(), in.real(), in.real()));
    }
    require(corners.size() < 3 ? "vertex" : "endloop", word);
    faces.polygon(part, corners.toArray());
    require("endfacet", keyword());
  }

  /** Some writers make two words of one, and others one of two. */
  private String keyword() {
    String word = in.word().toLowerCase(Locale.ROOT);
    return word.equals("end") || word.equals("outer")
        ? word + in.word().toLowerCase(Locale.ROOT)
        : word;
  }

  private void require(String keyword, String word) {
    if (!word.equals(keyword)) {
      throw in.unexpected(keyword.replace("outerloop", "outer loop"), word);
    }
  }

  /** A name runs to the end of its line, and would swallow any facets there. */
  private String name() {
    String name = in.name();
    if (FACET.matcher(name).find()) {
      throw in.error("a facet stands on the line of a solid's name; start it on a new line");
    }
    return name;
  }

  /** The format repeats a vertex for each of its facets, so joining equal ones is no repair. */
  private int node(double x, double y, double z) {
    int known = points.size();
    int node = points.add(new Vector3(x, y, z));
    return node < known ? node : faces.point(x, y, z);
  }
}
