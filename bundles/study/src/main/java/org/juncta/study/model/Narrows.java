package org.juncta.study.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Parallel;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/**
 * Finds the triangles that are large for a gap. The field in a gap follows its width, so what
 * counts is how much that changes along one triangle. A layer of even thickness needs nothing.
 */
public final class Narrows {
  private static final Vector3[] PLACES = Monomials.nodes(3);
  private static final int TRIANGLES_PER_TASK = 512;
  private static final int MOST_ROUNDS = 5;

  /** The cosine of the largest angle at which two surfaces face each other. */
  private static final double FACING = 0.7;

  private final Skeleton skeleton;
  private final TriangleMesh mesh;
  private final Triangle[] flat;
  private final Vector3[] normals;
  private final Cluster tree;

  private Narrows(Skeleton skeleton) {
    this.skeleton = skeleton;
    mesh = skeleton.mesh();
    flat =
        IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::triangle).toArray(Triangle[]::new);
    normals = Arrays.stream(flat).map(Triangle::normal).toArray(Vector3[]::new);
    tree = Balls.around(mesh, IntStream.range(0, flat.length).toArray()).tree(8);
  }

  /** The triangles along which a gap, narrower than they are long, widens by more than a factor. */
  public static int[] widening(Skeleton skeleton, double factor) {
    Narrows narrows = new Narrows(skeleton);
    boolean[] found = new boolean[narrows.flat.length];
    Parallel.forRanges(
        found.length,
        TRIANGLES_PER_TASK,
        (from, to) -> IntStream.range(from, to).forEach(t -> found[t] = narrows.widens(t, factor)));
    return IntStream.range(0, found.length).filter(t -> found[t]).toArray();
  }

  /**
   * A skeleton that has been refined in its gaps.
   *
   * @param parents for each triangle, the one of the given skeleton that it is a piece of
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Resolved(Skeleton given, Skeleton skeleton, int[] parents) {
    /** How many times as wide as a triangle its parent is. */
    public double shrinkage(int triangle) {
      return Math.sqrt(
          given.mesh().triangle(parents[triangle]).area()
              / skeleton.mesh().triangle(triangle).area());
    }
  }

  /**
   * Refines until no gap widens by more than a factor along a triangle. A cell's walls stay alike.
   */
  public static Resolved resolved(Skeleton skeleton, Optional<UnitCell> cell, double factor) {
    Skeleton finer = skeleton;
    int[] parents = IntStream.range(0, skeleton.mesh().triangleCount()).toArray();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] large = widening(finer, factor);
      if (large.length == 0) {
        break;
      }
      Bisection bisection = new Bisection(cell.map(finer::snappedTo).orElse(finer));
      Arrays.stream(large).forEach(bisection::quarter);
      Refinement pieces = bisection.build();
      int[] before = parents;
      finer = pieces.fine().withCell(Optional.empty());
      parents =
          IntStream.range(0, finer.mesh().triangleCount())
              .map(t -> before[pieces.parent(t)])
              .toArray();
    }
    return new Resolved(skeleton, finer, parents);
  }

  /** The curved triangles that resolving has made, for a mesher to lay on the true shape. */
  public static List<Curving.Spot> spots(Resolved resolved, int refinements) {
    TriangleMesh mesh = resolved.skeleton.mesh();
    return IntStream.range(0, mesh.triangleCount())
        .filter(
            t ->
                IntStream.range(0, 3)
                    .allMatch(k -> mesh.corner(t, k) >= resolved.given.mesh().vertexCount()))
        .filter(t -> mesh.bulge(t) > 0)
        .mapToObj(mesh::triangle)
        .map(
            piece ->
                new Curving.Spot(
                    piece.centroid(), Math.scalb(1.5 * Math.sqrt(piece.area()), refinements)))
        .toList();
  }

  private boolean widens(int t, double factor) {
    double reach = 2 * flat[t].radius();
    Vector3 centre = flat[t].centroid();
    IntList[] facing = {new IntList(), new IntList()};
    boolean[] isWedge = new boolean[2];
    tree.visitNear(
        centre,
        reach,
        other -> {
          double cosine = normals[t].dot(normals[other]);
          for (int side = 0; side < 2 && other != t && Math.abs(cosine) > FACING; side++) {
            // Each of the two has the gap's domain on the side that looks at the other.
            int domain = side == 0 ? skeleton.front(t) : skeleton.behind(t);
            boolean looksBack =
                domain
                    == ((side == 0) == (cosine < 0)
                        ? skeleton.front(other)
                        : skeleton.behind(other));
            if (looksBack && !skeleton.conductors().isBody(domain)) {
              if (touch(t, other)) {
                isWedge[side] |= !skeleton.isInsideOneDomain(t);
              } else {
                facing[side].add(other);
              }
            }
          }
        });
    // A wedge closes to nothing, and no triangles are small enough for it.
    return IntStream.range(0, 2)
        .anyMatch(
            side ->
                !isWedge[side]
                    && facing[side].size() > 0
                    && widens(t, side == 0 ? 1 : -1, facing[side].toArray(), factor));
  }

  private boolean widens(int t, int sign, int[] facing, double factor) {
    CurvedTriangle own = mesh.surface(t);
    DoubleSummaryStatistics widths =
        Arrays.stream(PLACES)
            .mapToDouble(
                place -> width(own.at(place), own.across(place).unit().times(sign), facing))
            .filter(Double::isFinite)
            .summaryStatistics();
    return widths.getMin() < flat[t].radius() && widths.getMax() > factor * widths.getMin();
  }

  /** Infinite if the nearest of the triangles does not lie ahead. */
  private double width(Vector3 point, Vector3 ahead, int[] facing) {
    double bound =
        Arrays.stream(facing)
            .mapToDouble(other -> Distances.pointToTriangle(point, flat[other]) + mesh.bulge(other))
            .min()
            .orElseThrow();
    Vector3 nearest = ahead.times(-2 * bound);
    for (int other : facing) {
      if (Distances.pointToTriangle(point, flat[other]) - mesh.bulge(other) <= bound) {
        CurvedTriangle surface = mesh.surface(other);
        Vector3 way = surface.at(surface.nearest(point)).minus(point);
        nearest = way.length() < nearest.length() ? way : nearest;
      }
    }
    return nearest.dot(ahead) > FACING * nearest.length()
        ? nearest.length()
        : Double.POSITIVE_INFINITY;
  }

  private boolean touch(int s, int t) {
    return IntStream.range(0, 9).anyMatch(i -> mesh.corner(s, i / 3) == mesh.corner(t, i));
  }
}
