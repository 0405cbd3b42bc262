package org.juncta.regulariser;

import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Turns fluxes on the barycentric refinement into a total current on each skeleton triangle and a
 * total charge in each cell, and back. Each method takes one real vector.
 */
final class Lumping {
  private final Sites sites;
  private final int triangles;

  /** The total current of each small shape function. */
  private final double[] arm;

  /** For each small triangle, what a unit charge adds to ∫ g·g, times the triangle's area. */
  private final double[] spread;

  Lumping(TriangleMesh refined, Sites sites) {
    this.sites = sites;
    triangles = sites.triangleArea.length;
    arm = new double[9 * refined.triangleCount()];
    spread = new double[refined.triangleCount()];
    for (int small = 0; small < spread.length; small++) {
      measure(refined.triangle(small), small);
    }
  }

  private void measure(Triangle triangle, int small) {
    Vector3 centroid = triangle.centroid();
    for (int k = 0; k < 3; k++) {
      Vector3 total = centroid.minus(triangle.corner(k)).times(0.5);
      total.store(arm, 3 * small + k);
      spread[small] += total.dot(total) / 12;
    }
  }

  /**
   * Adds the fluxes' totals to the three components of {@code currents} and to {@code charges}, and
   * replaces them by their products a ∫ (ψ − mean ψ)·(g − mean g) with each shape function ψ: the
   * finest scale, which lumping loses. Here a is the radius of a disc as large as the skeleton
   * triangle.
   */
  void lump(double[] fluxes, double[][] currents, double[] charges) {
    double[] total = new double[3];
    for (int t = 0; t < triangles; t++) {
      lumpTriangle(t, fluxes, total, charges);
      for (int axis = 0; axis < 3; axis++) {
        currents[axis][t] = total[axis];
      }
    }
  }

  private void lumpTriangle(int t, double[] fluxes, double[] total, double[] charges) {
    double meanX = 0;
    double meanY = 0;
    double meanZ = 0;
    for (int shape = 18 * t; shape < 18 * t + 18; shape++) {
      meanX += fluxes[shape] * arm[3 * shape];
      meanY += fluxes[shape] * arm[3 * shape + 1];
      meanZ += fluxes[shape] * arm[3 * shape + 2];
    }
    total[0] = meanX;
    total[1] = meanY;
    total[2] = meanZ;
    double scale = 6 / Math.sqrt(Math.PI * sites.triangleArea[t]);
    for (int small = 6 * t; small < 6 * t + 6; small++) {
      double x = -meanX / 6;
      double y = -meanY / 6;
      double z = -meanZ / 6;
      double charge = 0;
      for (int shape = 3 * small; shape < 3 * small + 3; shape++) {
        x += fluxes[shape] * arm[3 * shape];
        y += fluxes[shape] * arm[3 * shape + 1];
        z += fluxes[shape] * arm[3 * shape + 2];
        charge += fluxes[shape];
      }
      charges[sites.cellOfCorner[small / 2]] += charge;
      for (int shape = 3 * small; shape < 3 * small + 3; shape++) {
        fluxes[shape] =
            scale
                * (x * arm[3 * shape]
                    + y * arm[3 * shape + 1]
                    + z * arm[3 * shape + 2]
                    + charge * spread[small]);
      }
    }
  }

  /**
   * Adds each shape function's products with vector potentials on triangles and scalar ones in
   * cells.
   */
  void addTested(double[][] vectors, double[] scalars, double[] products) {
    for (int corner = 0; corner < 3 * triangles; corner++) {
      double x = vectors[0][corner / 3];
      double y = vectors[1][corner / 3];
      double z = vectors[2][corner / 3];
      double scalar = scalars[sites.cellOfCorner[corner]];
      for (int shape = 6 * corner; shape < 6 * corner + 6; shape++) {
        products[shape] +=
            x * arm[3 * shape] + y * arm[3 * shape + 1] + z * arm[3 * shape + 2] + scalar;
      }
    }
  }
}
