package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/** How far the nodes of higher order lie from the straight edges and the flat faces. */
final class Bulges {
  /** Below this share of an edge, an offset is the rounding of a file. */
  private static final double STRAIGHT = 1e-6;

  private final MergedFaces model;
  private final Weld weld;
  private final TupleIndex edges = new TupleIndex(2);

  /** Of each curved edge's inner nodes, from its lower vertex on. */
  private final List<Vector3[]> offsets = new ArrayList<>();

  /** By their corners in rising order: a face's own corners, and its inner nodes. */
  private final Map<List<Integer>, int[]> faces = new HashMap<>();

  private int degree = 1;

  /** Takes four vertices for each quadrangle, with its diagonal from the first to the third. */
  Bulges(MergedFaces model, Weld weld, int[] quadrangles) {
    this.model = model;
    this.weld = weld;
    model.forEachCurve(this::addCurve);
    model.forEachFace(this::addFace);
    for (int i = 0; i < quadrangles.length; i += 4) {
      addDiagonal(Arrays.copyOfRange(quadrangles, i, i + 4));
    }
  }

  /** The highest of any edge or face; 1 if nothing is curved. */
  int degree() {
    return degree;
  }

  private void addCurve(int[] nodes) {
    int from = weld.vertexOf(nodes[0]);
    int to = weld.vertexOf(nodes[1]);
    if (from < 0 || to < 0 || from == to || edge(from, to) >= 0) {
      return;
    }
    Vector3[] points =
        Arrays.stream(nodes, 2, nodes.length).mapToObj(model::node).toArray(Vector3[]::new);
    Vector3 chord = weld.vertex(to).minus(weld.vertex(from));
    if (Arrays.stream(points)
        .anyMatch(
            point ->
                point.minus(weld.vertex(from)).cross(chord).length()
                    > STRAIGHT * chord.dot(chord))) {
      put(from, to, points);
    }
  }

  private void put(int from, int to, Vector3[] points) {
    Vector3[] own = new Vector3[points.length];
    for (int i = 0; i < own.length; i++) {
      own[from < to ? i : own.length - 1 - i] =
          points[i].minus(onChord(from, to, (i + 1.0) / (own.length + 1)));
    }
    edges.add(Math.min(from, to), Math.max(from, to));
    offsets.add(own);
    degree = Math.max(degree, own.length + 1);
  }

  private void addFace(int[] nodes) {
    int[] own = nodes.clone();
    Arrays.setAll(own, i -> i < 3 ? weld.vertexOf(nodes[i]) : nodes[i]);
    if (own[0] < 0 || own[1] < 0 || own[2] < 0) {
      return;
    }
    Triangle flat = triangle(own);
    boolean standsOut =
        Arrays.stream(own, 3, own.length)
            .anyMatch(
                node ->
                    Math.abs(model.node(node).minus(flat.a()).dot(flat.normal()))
                        > STRAIGHT * flat.longestEdge());
    if (standsOut) {
      faces.putIfAbsent(key(own), own);
      degree = Math.max(degree, degreeOfFace(own));
    }
  }

  private static int degreeOfFace(int[] nodes) {
    return 2 + nodes.length / 3;
  }

  /** On the surface that blends the four sides. */
  private void addDiagonal(int[] ring) {
    if (edge(ring[0], ring[2]) >= 0
        || (edge(ring[0], ring[1]) < 0
            && edge(ring[1], ring[2]) < 0
            && edge(ring[2], ring[3]) < 0
            && edge(ring[3], ring[0]) < 0)) {
      return;
    }
    Vector3[] points = new Vector3[degree - 1];
    for (int i = 0; i < points.length; i++) {
      double s = (i + 1.0) / degree;
      Vector3 near =
          onChord(ring[0], ring[1], s)
              .plus(offset(ring[0], ring[1], s))
              .plus(offset(ring[0], ring[3], s));
      Vector3 far =
          onChord(ring[3], ring[2], s)
              .plus(offset(ring[3], ring[2], s))
              .plus(offset(ring[1], ring[2], s));
      points[i] = near.times(1 - s).plus(far.times(s));
    }
    put(ring[0], ring[2], points);
  }

  /** The number of a curved edge; negative for a straight one. */
  int edge(int from, int to) {
    return edges.find(Math.min(from, to), Math.max(from, to));
  }

  int edgeCount() {
    return offsets.size();
  }

  private Vector3 onChord(int from, int to, double share) {
    return weld.vertex(from).plus(weld.vertex(to).minus(weld.vertex(from)).times(share));
  }

  private Vector3 offset(int from, int to, double share) {
    return reduced(from, to, share).times(share * (1 - share));
  }

  /** An edge's offset over s (1 − s), which is the polynomial through its inner nodes. */
  private Vector3 reduced(int from, int to, double share) {
    int edge = edge(from, to);
    Vector3[] own = edge < 0 ? new Vector3[0] : offsets.get(edge);
    double steps = (from < to ? share : 1 - share) * (own.length + 1);
    Vector3 sum = Vector3.ZERO;
    for (int i = 1; i <= own.length; i++) {
      double weight = (own.length + 1.0) * (own.length + 1) / (i * (own.length + 1 - i));
      for (int k = 1; k <= own.length; k++) {
        weight *= k == i ? 1 : (steps - k) / (i - k);
      }
      sum = sum.plus(own[i - 1].times(weight));
    }
    return sum;
  }

  /**
   * The offsets of a triangle's {@link Monomials#nodes}: a blend of its edges', unless it has inner
   * nodes of its own.
   *
   * @param kept for each curved edge, the share of its offsets that counts
   */
  double[] of(int[] corners, double[] kept) {
    Vector3[] nodes = Monomials.nodes(degree);
    double[] all = new double[3 * nodes.length];
    boolean isWhole = true;
    for (int k = 0; k < 3; k++) {
      int from = corners[(k + 1) % 3];
      int to = corners[(k + 2) % 3];
      int edge = edge(from, to);
      isWhole &= edge < 0 || kept[edge] == 1;
      for (int node = 0; edge >= 0 && node < nodes.length; node++) {
        double start = hat(nodes[node], k + 1);
        double end = hat(nodes[node], k + 2);
        if (start * end > 1e-9) {
          Vector3.at(all, node)
              .plus(reduced(from, to, (1 + end - start) / 2).times(kept[edge] * start * end))
              .store(all, node);
        }
      }
    }
    int[] face = faces.get(key(corners));
    if (face != null && isWhole && degreeOfFace(face) == degree) {
      storeInner(face, corners, all);
    }
    return all;
  }

  private static double hat(Vector3 place, int corner) {
    return corner % 3 == 0 ? 1 - place.x() - place.y() : corner % 3 == 1 ? place.x() : place.y();
  }

  private void storeInner(int[] face, int[] corners, double[] all) {
    Triangle flat = triangle(face);
    for (int i = 1; i < degree; i++) {
      for (int j = 1; i + j < degree; j++) {
        Map<Integer, Integer> weights = Map.of(face[0], degree - i - j, face[1], i, face[2], j);
        Vector3 offset =
            model
                .node(face[3 + Monomials.index(i - 1, j - 1)])
                .minus(flat.at((double) i / degree, (double) j / degree));
        offset.store(
            all,
            Monomials.index(
                weights.getOrDefault(corners[1], 0), weights.getOrDefault(corners[2], 0)));
      }
    }
  }

  private Triangle triangle(int[] vertices) {
    return new Triangle(
        weld.vertex(vertices[0]), weld.vertex(vertices[1]), weld.vertex(vertices[2]));
  }

  private static List<Integer> key(int[] vertices) {
    return Arrays.stream(vertices, 0, 3).sorted().boxed().toList();
  }
}
