package org.juncta.diagnostics;

import org.juncta.geometry.Balls;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;

/** Geometry of chosen triangles. */
final class Facets {
  private Facets() {}

  static Balls balls(TriangleMesh mesh, int[] triangles) {
    double[] centres = new double[3 * triangles.length];
    double[] radii = new double[triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      Triangle triangle = mesh.triangle(triangles[i]);
      triangle.centroid().store(centres, i);
      radii[i] = triangle.radius();
    }
    return new Balls(centres, radii);
  }
}
