package org.juncta.mesh.gmsh.child;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** The edges of a mesh of higher order. */
final class Curves {
  /** Gmsh's numbers of the triangles, by degree. */
  private static final int[] TYPES = {0, 2, 9, 21, 23};

  /**
   * The length of an arc of 70°, over its chord's, less 1. Triangles with longer arcs are poor, and
   * may fold.
   */
  private static final double MOST_EXCESS = 0.065;

  private Curves() {}

  /** Gmsh makes some edges twice as long as it was asked to. */
  static boolean turnTooFar(Gmsh gmsh, int degree) {
    return Arrays.stream(gmsh.entities(2)).anyMatch(surface -> turnTooFar(gmsh, surface, degree));
  }

  private static boolean turnTooFar(Gmsh gmsh, int surface, int degree) {
    Map<Long, double[]> nodes = gmsh.nodes(surface);
    long[] all = gmsh.elementNodes(TYPES[degree], surface);
    for (int first = 0; first < all.length; first += (degree + 1) * (degree + 2) / 2) {
      for (int edge = 0; edge < 3; edge++) {
        long last = all[first + edge];
        long end = all[first + (edge + 1) % 3];
        double chord = distance(nodes, last, end);
        double arc = 0;
        for (int step = 1; step <= degree; step++) {
          long next = step < degree ? all[first + 2 + edge * (degree - 1) + step] : end;
          arc += distance(nodes, last, next);
          last = next;
        }
        // The pieces are chords too.
        if (arc / chord - 1 > MOST_EXCESS * (1 - 1.0 / (degree * degree))) {
          return true;
        }
      }
    }
    return false;
  }

  private static double distance(Map<Long, double[]> nodes, long from, long to) {
    double[] one = Objects.requireNonNull(nodes.get(from));
    double[] other = Objects.requireNonNull(nodes.get(to));
    return Math.hypot(one[0] - other[0], Math.hypot(one[1] - other[1], one[2] - other[2]));
  }
}
