package org.juncta.api.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.juncta.algebra.IntList;
import org.juncta.geometry.Vector3;

/**
 * A mesh as a file has it: nodes, and elements that each belong to a part. It may have duplicate
 * and unused nodes, faces stored twice and any winding. Immutable.
 */
public final class RawMesh {
  private final double[] coordinates;
  private final List<Part> parts;
  private final Elements elements;
  private final OptionalDouble unit;

  private final Origin origin;

  /** The kind of file, which decides what is repaired and what a refusal advises. */
  public enum Origin {
    UNKNOWN,
    /** Elements from another program's mesher. */
    MESH,
    GMSH_MESH,
    SCRIPT,
    CAD,
    /**
     * Surfaces that only show a shape, as in STL. The loader mends them, and may mesh them anew.
     */
    FACETS
  }

  private RawMesh(
      double[] coordinates,
      List<Part> parts,
      Elements elements,
      OptionalDouble unit,
      Origin origin) {
    this.coordinates = coordinates;
    this.parts = parts;
    this.elements = elements;
    this.unit = unit;
    this.origin = origin;
  }

  public Origin origin() {
    return origin;
  }

  public RawMesh from(Origin other) {
    return new RawMesh(coordinates, parts, elements, unit, other);
  }

  /** Metres per unit of the coordinates, if the file says. */
  public OptionalDouble unit() {
    return unit;
  }

  public RawMesh withUnit(double metres) {
    return new RawMesh(coordinates, parts, elements, OptionalDouble.of(metres), origin);
  }

  public int nodeCount() {
    return coordinates.length / 3;
  }

  public Vector3 node(int node) {
    return Vector3.at(coordinates, node);
  }

  public List<Part> parts() {
    return parts;
  }

  public int elementCount() {
    return elements.parts.length;
  }

  public ElementShape shape(int element) {
    return elements.shapes[element];
  }

  /** The index in {@link #parts} of the part that holds an element. */
  public int part(int element) {
    return elements.parts[element];
  }

  public int corner(int element, int corner) {
    return elements.corners[elements.starts[element] + corner];
  }

  /** For each curved edge three nodes: its ends, then its middle. A copy. */
  public int[] midsides() {
    return elements.midsides.clone();
  }

  /**
   * Visits each edge of degree 3 or more: its two ends, and then its inner nodes from the first end
   * on.
   */
  public void forEachCurve(Consumer<int[]> visitor) {
    visit(elements.curves, visitor);
  }

  /** Visits each triangular face that has inner nodes, as {@link Builder#face} took it. */
  public void forEachFace(Consumer<int[]> visitor) {
    visit(elements.faces, visitor);
  }

  /** For each group of lines, the two ends of each of its segments. */
  public Map<Group, List<Vector3>> segments() {
    Map<Group, List<Vector3>> points = new HashMap<>();
    elements.segments.forEach(
        (group, ends) -> points.put(group, Arrays.stream(ends).mapToObj(this::node).toList()));
    return points;
  }

  /** Each list follows its length. */
  private static void visit(int[] lists, Consumer<int[]> visitor) {
    for (int at = 0; at < lists.length; at += 1 + lists[at]) {
      visitor.accept(Arrays.copyOfRange(lists, at + 1, at + 1 + lists[at]));
    }
  }

  private static final class Elements {
    final ElementShape[] shapes;
    final int[] parts;
    final int[] starts;
    final int[] corners;
    final int[] midsides;
    final int[] curves;
    final int[] faces;
    final Map<Group, int[]> segments = new HashMap<>();

    Elements(Builder builder) {
      builder.segments.forEach((group, ends) -> segments.put(group, ends.toArray()));
      shapes = builder.shapes.toArray(new ElementShape[0]);
      parts = builder.elementParts.toArray();
      starts = builder.starts.toArray();
      corners = builder.corners.toArray();
      midsides = builder.midsides.toArray();
      curves = builder.curves.toArray();
      faces = builder.faces.toArray();
    }
  }

  /** Takes nodes, parts and elements in any order. Nodes and parts count from 0 as they come. */
  public static final class Builder {
    private double[] coordinates = new double[48];
    private int nodeCount;
    private final List<Part> parts = new ArrayList<>();
    private final List<ElementShape> shapes = new ArrayList<>();
    private final IntList elementParts = new IntList();
    private final IntList starts = new IntList();
    private final IntList corners = new IntList();
    private final IntList midsides = new IntList();
    private final IntList curves = new IntList();
    private final IntList faces = new IntList();

    private final Map<Group, IntList> segments = new HashMap<>();

    /** Adds a piece of a group of lines. It is no part of the body, but may place a gap. */
    public void segment(Group group, int from, int to) {
      segments.computeIfAbsent(group, any -> new IntList()).addAll(new int[] {from, to});
    }

    /** Adds a node and returns its index. */
    public int node(double x, double y, double z) {
      if (3 * nodeCount == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
      }
      new Vector3(x, y, z).store(coordinates, nodeCount);
      return nodeCount++;
    }

    /** Adds a part and returns its index. */
    public int part(Part part) {
      parts.add(part);
      return parts.size() - 1;
    }

    /** Adds an element whose corners are the first of {@code nodes}. */
    public void element(ElementShape shape, int part, int... nodes) {
      shapes.add(shape);
      elementParts.add(part);
      starts.add(corners.size());
      for (int k = 0; k < shape.corners(); k++) {
        corners.add(nodes[k]);
      }
    }

    /** Says that the edge between two corners curves through the node {@code middle}. */
    public void midside(int from, int to, int middle) {
      midsides.add(from);
      midsides.add(to);
      midsides.add(middle);
    }

    /**
     * The same for two to four inner nodes, which follow the two ends and are evenly spaced from
     * the first.
     */
    public void curve(int... nodes) {
      add(nodes, List.of(4, 5, 6), curves);
    }

    /**
     * Gives a triangular face one, three or six inner nodes, which follow its three corners in the
     * order of {@link org.juncta.geometry.Monomials#nodes}.
     */
    public void face(int... nodes) {
      add(nodes, List.of(4, 6, 9), faces);
    }

    private static void add(int[] nodes, List<Integer> lengths, IntList lists) {
      if (!lengths.contains(nodes.length)) {
        throw new IllegalArgumentException(
            "Expected one of " + lengths + " nodes, not " + nodes.length);
      }
      lists.add(nodes.length);
      lists.addAll(nodes);
    }

    /**
     * The mesh so far, with no unit.
     *
     * @throws IllegalArgumentException if an index is of no node, or of no part of its dimension
     */
    public RawMesh build() {
      Elements elements = new Elements(this);
      requireNodes(elements.corners);
      requireNodes(elements.midsides);
      elements.segments.values().forEach(this::requireNodes);
      visit(elements.curves, this::requireNodes);
      visit(elements.faces, this::requireNodes);
      for (int e = 0; e < elements.parts.length; e++) {
        requirePart(elements.parts[e], elements.shapes[e].dimension());
      }
      parts.forEach(part -> part.boundary().forEach(surface -> requirePart(surface, 2)));
      return new RawMesh(
          Arrays.copyOf(coordinates, 3 * nodeCount),
          List.copyOf(parts),
          elements,
          OptionalDouble.empty(),
          Origin.UNKNOWN);
    }

    private void requireNodes(int[] nodes) {
      for (int node : nodes) {
        if (node < 0 || node >= nodeCount) {
          throw new IllegalArgumentException("There is no node " + node);
        }
      }
    }

    private void requirePart(int part, int dimension) {
      if (part < 0 || part >= parts.size() || parts.get(part).dimension() != dimension) {
        throw new IllegalArgumentException(
            "There is no part " + part + " of dimension " + dimension);
      }
    }
  }
}
