package org.juncta.mesh;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Splits each triangle into four, on the quadratic patch through its corners and mid-sides.
 *
 * @param middle for each use of an edge, as {@link Edges} numbers them
 */
record Subdivision(TriangleMesh mesh, IntFunction<Vector3> middle) {

  /** Triangle t becomes 4t to 4t + 3, wound alike: one at each corner, and the middle one. */
  Subdivision split() {
    Edges edges = new Edges(mesh);
    int old = mesh.vertexCount();
    double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * (old + edges.count()));
    int[] corners = new int[12 * mesh.triangleCount()];
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int k = 0; k < 3; k++) {
        int vertex = old + edges.edgeOf(3 * t + k);
        middle.apply(3 * t + k).store(coordinates, vertex);
        corners[12 * t + 3 * k] = mesh.corner(t, k);
        corners[12 * t + 3 * ((k + 1) % 3) + 1] = vertex;
        corners[12 * t + 3 * ((k + 2) % 3) + 2] = vertex;
        corners[12 * t + 9 + k] = vertex;
      }
    }
    TriangleMesh fine = new TriangleMesh(coordinates, corners);
    return new Subdivision(fine, use -> childMiddle(fine, use));
  }

  private Vector3 childMiddle(TriangleMesh fine, int use) {
    int parent = use / 12;
    int child = use / 3 % 4;
    int edge = use % 3;
    // The parent's corner a is nearest. The edge either faces it, or runs from it towards b.
    int a = child == 3 ? edge : child;
    int b = child == 3 || edge == 0 ? (a + 1) % 3 : (a + 3 - edge) % 3;
    int c = 3 - a - b;
    Triangle corners = mesh.triangle(parent);
    Triangle facing = fine.triangle(4 * parent + 3);
    if (child == 3 || edge == 0) {
      return facing
          .corner(b)
          .plus(facing.corner(c))
          .times(0.5)
          .plus(facing.corner(a).times(0.25))
          .minus(corners.corner(b).plus(corners.corner(c)).times(0.125));
    }
    return corners
        .corner(a)
        .times(0.375)
        .plus(facing.corner(c).times(0.75))
        .minus(corners.corner(b).times(0.125));
  }
}
