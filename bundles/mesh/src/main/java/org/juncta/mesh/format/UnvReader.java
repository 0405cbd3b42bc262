package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;

/** One pass over an I-DEAS universal file. Gmsh's own reader drops groups and some elements. */
final class UnvReader {
  private static final int END = -1;

  /** What a group calls an element, as against a node. */
  private static final int OF_ELEMENT = 8;

  /** Beams have a further record, and come before this descriptor. */
  private static final int FIRST_SURFACE = 40;

  /** Springs, masses and the like come from this one on. */
  private static final int FIRST_LUMPED = 121;

  private static final int LAST_LUMPED = 161;

  /** {@code order} has the file's place of each node of {@code type}. */
  private record NodeOrder(ElementType type, List<Integer> order) {
    static NodeOrder linear(ElementShape shape) {
      return new NodeOrder(
          new ElementType(shape, shape.corners(), ""),
          IntStream.range(0, shape.corners()).boxed().toList());
    }

    static NodeOrder parabolic(ElementShape shape, String edges, Integer... order) {
      return new NodeOrder(new ElementType(shape, order.length, edges), List.of(order));
    }
  }

  private static final NodeOrder TRIANGLE_6 =
      NodeOrder.parabolic(ElementShape.TRIANGLE, "01 12 20", 0, 2, 4, 1, 3, 5);
  private static final NodeOrder QUADRANGLE_8 =
      NodeOrder.parabolic(ElementShape.QUADRANGLE, "01 12 23 30", 0, 2, 4, 6, 1, 3, 5, 7);
  private static final NodeOrder TETRAHEDRON_10 =
      NodeOrder.parabolic(
          ElementShape.TETRAHEDRON, "01 12 20 03 13 23", 0, 2, 4, 9, 1, 3, 5, 6, 7, 8);
  private static final NodeOrder PRISM_15 =
      NodeOrder.parabolic(
          ElementShape.PRISM,
          "01 12 20 03 14 25 34 45 53",
          0,
          2,
          4,
          9,
          11,
          13,
          1,
          3,
          5,
          6,
          7,
          8,
          10,
          12,
          14);
  private static final NodeOrder HEXAHEDRON_20 =
      NodeOrder.parabolic(
          ElementShape.HEXAHEDRON,
          "01 12 23 30 04 15 26 37 45 56 67 74",
          0,
          2,
          4,
          6,
          12,
          14,
          16,
          18,
          1,
          3,
          5,
          7,
          8,
          9,
          10,
          11,
          13,
          15,
          17,
          19);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Cell(
      long label, ElementType type, int dimension, int property, int material, int[] nodes) {}

  private record PartKey(int dimension, int property, List<Group> groups) {}

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final NodeTags nodeTags = new NodeTags();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Long, List<Group>> groups = new HashMap<>();
  private final Wires wires = new Wires();
  private OptionalDouble unit = OptionalDouble.empty();

  UnvReader(Input in) {
    this.in = in;
  }

  RawMesh read(Monitor monitor) {
    while (in.hasWord()) {
      in.expect("-1");
      int dataset = in.smallInteger();
      in.rawLine();
      switch (dataset) {
        case 164 -> readUnit();
        case 781, 2411 -> readNodes();
        case 2412 -> readElements();
        case 2435, 2452, 2467, 2477 -> readGroups();
        case 15, 71, 780 ->
            throw in.error("dataset " + dataset + " is of an old kind; export 2411 and 2412");
        default -> skipDataset();
      }
    }
    RawMesh result = built();
    wires.report(in.file(), result, monitor);
    return unit.isPresent() ? result.withUnit(unit.getAsDouble()) : result;
  }

  private void skipDataset() {
    // Data may hold −1 too, but not in these columns.
    while (!in.rawLine().stripTrailing().equals("    -1")) {
      if (in.remaining() == 0) {
        throw in.truncated();
      }
    }
  }

  private void readUnit() {
    in.rawLine();
    double perMetre = in.real();
    if (!(perMetre > 1e-12 && perMetre < 1e12)) {
      throw in.error("the unit of length has the factor " + perMetre);
    }
    unit = OptionalDouble.of(1 / perMetre);
    skipDataset();
  }

  private void readNodes() {
    for (long label = in.integer(); label != END; label = in.integer()) {
      in.rawLine();
      if (!nodeTags.add(label)) {
        throw in.error("node " + label + " is defined twice");
      }
      mesh.node(in.real(), in.real(), in.real());
      Limits.NODES.check(in.file(), nodeTags.count());
    }
  }

  private void readElements() {
    for (long label = in.integer(); label != END; label = in.integer()) {
      int descriptor = in.smallInteger();
      int property = in.smallInteger();
      int material = in.smallInteger();
      in.smallInteger();
      int[] nodes = new int[in.claim(in.integer(), 2, "nodes of an element")];
      if (descriptor < FIRST_SURFACE) {
        IntStream.range(0, 3).forEach(orientation -> in.smallInteger());
      }
      Arrays.setAll(nodes, k -> node());
      if (descriptor < FIRST_SURFACE && nodes.length > 0) {
        // As in MSH, only a line of some material may be meant as a wire.
        if (material != 0) {
          wires.add(nodes[0], nodes[nodes.length - 1], material);
        }
      } else if (descriptor < FIRST_LUMPED || descriptor > LAST_LUMPED) {
        cells.add(cell(label, layout(descriptor), property, material, nodes));
        Limits.ELEMENTS.check(in.file(), cells.size());
      }
    }
  }

  private Cell cell(long label, NodeOrder layout, int property, int material, int[] nodes) {
    if (nodes.length != layout.order.size()) {
      throw in.error(
          "this element has " + nodes.length + " nodes, and needs " + layout.order.size());
    }
    return new Cell(
        label,
        layout.type,
        Objects.requireNonNull(layout.type.shape()).dimension(),
        property,
        material,
        layout.order.stream().mapToInt(k -> nodes[k]).toArray());
  }

  /** Each surface shape comes as plane stress, plane strain, plate, membrane and thin shell. */
  private NodeOrder layout(int descriptor) {
    return switch (descriptor) {
      case 41, 51, 61, 74, 91 -> NodeOrder.linear(ElementShape.TRIANGLE);
      case 42, 52, 62, 72, 92 -> TRIANGLE_6;
      case 44, 54, 64, 71, 94 -> NodeOrder.linear(ElementShape.QUADRANGLE);
      case 45, 55, 65, 75, 95 -> QUADRANGLE_8;
      case 111 -> NodeOrder.linear(ElementShape.TETRAHEDRON);
      case 118 -> TETRAHEDRON_10;
      case 112 -> NodeOrder.linear(ElementShape.PRISM);
      case 113 -> PRISM_15;
      case 115 -> NodeOrder.linear(ElementShape.HEXAHEDRON);
      case 116 -> HEXAHEDRON_20;
      default ->
          throw in.error(
              "elements of the kind "
                  + descriptor
                  + " are not read; export linear or parabolic triangles, quadrangles, tetrahedra, wedges or bricks");
    };
  }

  private int node() {
    long label = in.integer();
    int node = nodeTags.find(label);
    if (node < 0) {
      throw in.error("an element uses node " + label + ", which does not come before it");
    }
    return node;
  }

  private void readGroups() {
    for (int number = in.smallInteger(); number != END; number = in.smallInteger()) {
      IntStream.range(0, 6).forEach(set -> in.smallInteger());
      int members = in.claim(in.integer(), 8, "members of a group");
      in.rawLine();
      Group group = new Group(Math.max(0, number), in.name());
      for (; members > 0; members--) {
        boolean isElement = in.smallInteger() == OF_ELEMENT;
        long label = in.integer();
        IntStream.range(0, 2).forEach(unused -> in.smallInteger());
        if (isElement) {
          groups.computeIfAbsent(label, any -> new ArrayList<>()).add(group);
        }
      }
    }
  }

  /** Where no group has elements of a dimension, their materials' numbers serve. */
  private RawMesh built() {
    Set<Integer> grouped =
        cells.stream()
            .filter(cell -> groups.containsKey(cell.label))
            .map(Cell::dimension)
            .collect(Collectors.toSet());
    Map<PartKey, Integer> parts = new HashMap<>();
    for (Cell cell : cells) {
      List<Group> own =
          grouped.contains(cell.dimension) || cell.material <= 0
              ? groups.getOrDefault(cell.label, List.of())
              : List.of(new Group(cell.material, ""));
      int tag = parts.size() + 1;
      int part =
          parts.computeIfAbsent(
              new PartKey(cell.dimension, cell.property, own),
              key -> mesh.part(new Part(key.dimension, tag, own, List.of())));
      cell.type.add(mesh, part, cell.nodes);
    }
    return mesh.build().from(RawMesh.Origin.MESH);
  }
}
