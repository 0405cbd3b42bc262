package org.juncta.study.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Vector3;

/**
 * The edges at which currents may be singular: rims, sharp folds, junctions and the borders of
 * conductors.
 */
public final class Creases {
  /** In radians. Facets that stand for a smooth surface meet at less. */
  private static final double SHARP = 0.6;

  private final Skeleton skeleton;
  private final BitSet edges = new BitSet();
  private final BitSet vertices = new BitSet();
  private final BitSet corners = new BitSet();

  public Creases(Skeleton skeleton) {
    this(skeleton, triangle -> true);
  }

  /** Those of the surface that some of the triangles make. */
  Creases(Skeleton skeleton, IntPredicate counts) {
    this.skeleton = skeleton;
    Edges all = skeleton.edges();
    int[] count = new int[skeleton.mesh().vertexCount()];
    Vector3[] pull = new Vector3[count.length];
    Arrays.fill(pull, Vector3.ZERO);
    for (int edge = 0; edge < all.count(); edge++) {
      int[] uses = Arrays.stream(all.uses(edge)).filter(use -> counts.test(use / 3)).toArray();
      if (uses.length == 2 ? isBorder(uses) || fold(skeleton, uses) > SHARP : uses.length > 0) {
        edges.set(edge);
        Vector3 along =
            skeleton
                .mesh()
                .vertex(all.second(edge))
                .minus(skeleton.mesh().vertex(all.first(edge)))
                .unit();
        for (int sign = 1; sign >= -1; sign -= 2) {
          int vertex = all.lowestTwin(sign > 0 ? all.first(edge) : all.second(edge));
          vertices.set(vertex);
          count[vertex]++;
          pull[vertex] = pull[vertex].plus(along.times(sign));
        }
      }
    }
    vertices.stream()
        .filter(vertex -> count[vertex] != 2 || pull[vertex].length() > 1)
        .forEach(corners::set);
  }

  private boolean isBorder(int[] uses) {
    return skeleton.conductsPerfectly(uses[0] / 3) != skeleton.conductsPerfectly(uses[1] / 3)
        || !Arrays.equals(skeleton.impedancesOn(uses[0] / 3), skeleton.impedancesOn(uses[1] / 3));
  }

  /** The angle between two facets that stand for a smooth surface; zero at a crease. */
  public static double smoothFold(Skeleton skeleton, int edge) {
    int[] uses = skeleton.edges().uses(edge);
    double fold = uses.length == 2 ? fold(skeleton, uses) : 0;
    return fold < SHARP ? fold : 0;
  }

  /** The angle between the normals of two triangles on an edge, at its middle. */
  private static double fold(Skeleton skeleton, int[] uses) {
    Vector3 one = normal(skeleton, uses[0]);
    Vector3 other = normal(skeleton, uses[1]).times(-1);
    return Math.atan2(one.cross(other).length(), one.dot(other));
  }

  /** Turned as if the triangle's corners ran along the edge. */
  private static Vector3 normal(Skeleton skeleton, int use) {
    Vector3 middle =
        CurvedTriangle.PLACES
            .corner(use + 1)
            .plus(CurvedTriangle.PLACES.corner(use + 2))
            .times(0.5);
    Vector3 normal =
        skeleton.mesh().bulge(use / 3) == 0
            ? skeleton.mesh().triangle(use / 3).normal()
            : skeleton.mesh().surface(use / 3).across(middle);
    return normal.times(skeleton.edges().sign(use));
  }

  public boolean isEmpty() {
    return edges.isEmpty();
  }

  public boolean hasEdge(int edge) {
    return edges.get(edge);
  }

  public boolean hasVertex(int vertex) {
    return vertices.get(skeleton.edges().lowestTwin(vertex));
  }

  /** Where creases end, meet or turn. */
  public boolean hasCorner(int vertex) {
    return corners.get(skeleton.edges().lowestTwin(vertex));
  }

  /**
   * Whether two neighbours among these triangles reach from crease to crease, as on a strip that is
   * one cell wide.
   */
  public boolean areBridgedBy(IntPredicate triangles) {
    IntPredicate bridges =
        t ->
            triangles.test(t)
                && IntStream.range(0, 3).allMatch(k -> hasVertex(skeleton.mesh().corner(t, k)));
    return IntStream.range(0, skeleton.edges().count())
        .filter(edge -> !hasEdge(edge))
        .anyMatch(
            edge ->
                Arrays.stream(skeleton.edges().uses(edge)).allMatch(use -> bridges.test(use / 3)));
  }

  public boolean touch(int triangle) {
    return IntStream.range(0, 3).anyMatch(k -> hasVertex(skeleton.mesh().corner(triangle, k)));
  }
}
