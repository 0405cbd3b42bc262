package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;

/**
 * One pass over a mesh in COMSOL's text format. Domains and boundaries are groups, under the
 * numbers that COMSOL shows, and so are its named selections.
 */
final class ComsolReader {
  /** Up to this version each element may have parameters, and the domains on its two sides. */
  private static final int WITH_PARAMETERS = 2;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ElementBlock(ElementType type, int[] nodes, int[] entities) {}

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final List<ElementBlock> blocks = new ArrayList<>();

  /** By dimension and entity. */
  private final Map<List<Integer>, List<Group>> selections = new HashMap<>();

  private final Set<String> flattened = new TreeSet<>();
  private int nodeCount = -1;
  private int firstNode;

  ComsolReader(Input in) {
    this.in = in;
  }

  RawMesh read(Monitor monitor) {
    if (integer() != 0 || integer() != 1) {
      throw in.error("this is not COMSOL's text format of version 0.1");
    }
    int objects = count("tags");
    IntStream.range(0, objects).forEach(tag -> string());
    IntStream.range(0, count("types")).forEach(type -> string());
    for (int object = 0; object < objects; object++) {
      skip(3);
      String kind = string();
      if (kind.equals("Selection")) {
        readSelection();
      } else if (kind.equals("Mesh") && nodeCount < 0) {
        readMesh();
      } else {
        throw in.error(
            "it holds a "
                + Input.quote(kind)
                + " where one mesh is expected; in COMSOL, export from the Mesh node, or export the geometry as STEP");
      }
    }
    if (!flattened.isEmpty()) {
      monitor.warn(
          in.file()
              + ": only the corners of its elements of the types "
              + flattened
              + " are used, so those are flat.");
    }
    return built();
  }

  private void readMesh() {
    int version = integer();
    if (integer() != 3) {
      throw in.error("the mesh is not in three dimensions");
    }
    nodeCount = count("vertices");
    Limits.NODES.check(in.file(), nodeCount);
    firstNode = integer();
    for (int node = 0; node < nodeCount; node++) {
      mesh.node(real(), real(), real());
    }
    for (int types = count("types of elements"); types > 0; types--) {
      readBlock(version);
    }
  }

  private void readBlock(int version) {
    String name = string();
    int each = count("vertices in an element");
    int elements = count("elements");
    Limits.ELEMENTS.check(in.file(), elements);
    ElementType type = type(name, each);
    int[] nodes = new int[in.claim((long) each * elements, 2, "corners")];
    Arrays.setAll(nodes, i -> node());
    if (version <= WITH_PARAMETERS) {
      integer();
      for (int lines = count("parameters"); lines > 0; lines--) {
        in.hasWordAfterComments('#');
        in.rawLine();
      }
    }
    int[] entities = new int[count("entities")];
    Arrays.setAll(entities, i -> integer());
    if (entities.length != elements && entities.length != 0) {
      throw in.error(elements + " elements have " + entities.length + " entities");
    }
    if (version <= WITH_PARAMETERS) {
      skip(2 * count("pairs of domains"));
    }
    blocks.add(new ElementBlock(type, nodes, entities));
  }

  private ElementType type(String name, int nodes) {
    ElementShape shape =
        switch (name.replaceFirst("2$", "")) {
          case "vtx", "edg" -> null;
          case "tri" -> ElementShape.TRIANGLE;
          case "quad" -> ElementShape.QUADRANGLE;
          case "tet" -> ElementShape.TETRAHEDRON;
          case "pyr" -> ElementShape.PYRAMID;
          case "prism" -> ElementShape.PRISM;
          case "hex" -> ElementShape.HEXAHEDRON;
          default -> throw in.error(Input.quote(name) + " is an unknown type of element");
        };
    String edges =
        name.equals("tri2") ? "01 02 12" : name.equals("tet2") ? "01 02 12 03 13 23" : "";
    if (nodes < (shape == null ? 1 : shape.corners() + (edges.length() + 1) / 3)) {
      throw in.error(nodes + " vertices are too few for " + Input.quote(name));
    }
    if (shape != null && name.endsWith("2") && edges.isEmpty()) {
      flattened.add(name);
    }
    return new ElementType(shape, nodes, edges);
  }

  private int node() {
    int node = integer() - firstNode;
    if (node < 0 || node >= nodeCount) {
      throw in.error("an element uses vertex " + (node + firstNode) + ", which is not defined");
    }
    return node;
  }

  private void readSelection() {
    integer();
    Group group = new Group(0, string());
    string();
    int dimension = integer();
    for (int left = count("entities"); left > 0; left--) {
      selections
          .computeIfAbsent(List.of(dimension, integer()), any -> new ArrayList<>())
          .add(group);
    }
  }

  private RawMesh built() {
    Map<List<Integer>, Integer> parts = new HashMap<>();
    for (ElementBlock block : blocks) {
      ElementShape shape = block.type.shape();
      int each = block.type.nodes();
      for (int e = 0; shape != null && e < block.nodes.length / each; e++) {
        int entity = block.entities.length == 0 ? -1 : block.entities[e];
        int[] nodes = Arrays.copyOfRange(block.nodes, e * each, (e + 1) * each);
        // COMSOL numbers a square's corners row by row, and not around it.
        boolean hasSquares =
            Set.of(ElementShape.QUADRANGLE, ElementShape.PYRAMID, ElementShape.HEXAHEDRON)
                .contains(shape);
        for (int k = 2; hasSquares && k + 1 < shape.corners(); k += 4) {
          nodes[k] = block.nodes[e * each + k + 1];
          nodes[k + 1] = block.nodes[e * each + k];
        }
        block.type.add(
            mesh, parts.computeIfAbsent(List.of(shape.dimension(), entity), this::part), nodes);
      }
    }
    return mesh.build().from(RawMesh.Origin.MESH);
  }

  /** The file counts boundaries from 0, and domains from 1. */
  private int part(List<Integer> key) {
    int number = Math.max(0, key.get(0) == 2 ? key.get(1) + 1 : key.get(1));
    List<Group> groups = new ArrayList<>(selections.getOrDefault(key, List.of()));
    if (number > 0) {
      groups.add(new Group(number, groups.size() == 1 ? groups.remove(0).name() : ""));
    }
    return mesh.part(new Part(key.get(0), number, groups, List.of()));
  }

  private void skip(int numbers) {
    IntStream.range(0, numbers).forEach(i -> integer());
  }

  private int count(String what) {
    return in.claim(integer(), 2, what);
  }

  private int integer() {
    in.hasWordAfterComments('#');
    return in.smallInteger();
  }

  private double real() {
    in.hasWordAfterComments('#');
    return in.real();
  }

  /** Its length comes first, since it may hold blanks and the mark of a comment. */
  private String string() {
    int length = count("characters");
    String line = in.name();
    return line.substring(0, Math.min(length, line.length())).strip();
  }
}
