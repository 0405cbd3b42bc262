package org.juncta.assembly.quadrature;

import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Two triangles that touch or lie close, with shared corners first, and the rule that suits them.
 * The result does not depend on which is the test triangle: the two terms of T cancel on loops only
 * if every block sees the same numbers.
 */
final class NearPair {
  /** Whether {@code first} is the trial triangle. */
  final boolean swapped;

  final Triangle first;
  final Triangle second;

  /** The mesh's corner for each of the corners of {@code first}, then of {@code second}. */
  final int[] corners = {0, 1, 2, 0, 1, 2};

  /** May be {@link Rules#NONE}. */
  final int rule;

  /** The rule for a kernel without a singularity. */
  final int smoothRule;

  final boolean touches;

  NearPair(Support tests, int test, Support trials, int trial) {
    swapped = tests.triangle[test] < trials.triangle[trial];
    Support one = swapped ? trials : tests;
    Support other = swapped ? tests : trials;
    int s = swapped ? trial : test;
    int t = swapped ? test : trial;
    int shared = moveSharedCornersFirst(one.vertex, 3 * s, other.vertex, 3 * t);
    touches = shared > 0;
    first = reordered(one.geometry[s], 0);
    second = reordered(other.geometry[t], 3);
    if (touches) {
      int radial = Math.max(one.level[s], other.level[t]);
      rule =
          Rules.number(
              shared, radial, Math.max(radial, Rules.levelOfClearance(shared, clearance(shared))));
      smoothRule = Rules.number(shared, radial, Math.max(radial, rule == Rules.NONE ? 3 : 1));
    } else {
      Vector3 axis = second.centroid().minus(first.centroid()).unit();
      double gap =
          gap(axis, Rules.NARROW_GAP * Math.max(one.radius(s), other.radius(t)))
              - one.mesh.bulge(one.triangle[s], axis)
              - one.mesh.bulge(other.triangle[t], axis.times(-1));
      rule =
          Rules.number(
              0,
              Math.max(one.level[s], Rules.levelOfGap(gap / one.radius(s))),
              Math.max(other.level[t], Rules.levelOfGap(gap / other.radius(t))));
      int least = rule == Rules.NONE ? 4 : 1;
      smoothRule = Rules.number(0, Math.max(one.level[s], least), Math.max(other.level[t], least));
    }
  }

  /** The places of the corners of {@code first}, or else of {@code second}. */
  Triangle places(boolean ofFirst) {
    int from = ofFirst ? 0 : 3;
    Triangle places = CurvedTriangle.PLACES;
    return new Triangle(
        places.corner(corners[from]),
        places.corner(corners[from + 1]),
        places.corner(corners[from + 2]));
  }

  private int moveSharedCornersFirst(int[] vertices, int from, int[] otherVertices, int otherFrom) {
    int shared = 0;
    for (int i = 0; i < 3; i++) {
      for (int k = shared; k < 3; k++) {
        if (vertices[from + corners[i]] == otherVertices[otherFrom + corners[3 + k]]) {
          exchange(shared, i);
          exchange(3 + shared++, 3 + k);
          break;
        }
      }
    }
    return shared;
  }

  private void exchange(int i, int k) {
    int moved = corners[i];
    corners[i] = corners[k];
    corners[k] = moved;
  }

  private Triangle reordered(Triangle triangle, int from) {
    return new Triangle(
        triangle.corner(corners[from]),
        triangle.corner(corners[from + 1]),
        triangle.corner(corners[from + 2]));
  }

  /**
   * The gap along the line of centroids, which is a lower bound; the true gap if that is narrow.
   */
  private double gap(Vector3 axis, double narrow) {
    double reach =
        Math.max(axis.dot(first.a()), Math.max(axis.dot(first.b()), axis.dot(first.c())));
    double bound =
        Math.min(axis.dot(second.a()), Math.min(axis.dot(second.b()), axis.dot(second.c())))
            - reach;
    return bound > narrow ? bound : Distances.between(first, second, 0);
  }

  /** How near the singular rule's integrand comes to a pole, as a fraction of the longest edge. */
  private double clearance(int shared) {
    double least =
        2 * Math.min(first.area() / first.longestEdge(), second.area() / second.longestEdge());
    if (shared < 3) {
      double apart = Distances.between(first, second, shared);
      least = shared == 1 ? apart : Math.min(least, apart);
    }
    return least / Math.max(first.longestEdge(), second.longestEdge());
  }
}
