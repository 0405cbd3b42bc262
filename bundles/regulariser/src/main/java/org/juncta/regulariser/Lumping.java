package org.juncta.regulariser;

import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseBuilder;
import org.juncta.algebra.SparseMatrix;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Turns fluxes on the barycentric refinement into a total current on each skeleton triangle and a
 * total charge in each cell, and back. Each method takes one real vector.
 */
final class Lumping {
  /**
   * The means of the three hat functions over a small triangle: that of its own corner, of the
   * corner beyond its edge's midpoint, and of the third.
   */
  private static final double[] HATS = {11.0 / 18, 5.0 / 18, 2.0 / 18};

  private static final double[] OWN_CELL = {1, 0, 0};

  private final Sites sites;
  private final int triangles;

  /** How {@link #lump} shares a small triangle's charge, in the order of {@link #HATS}. */
  private final double[] shares;

  /** The total current of each small shape function. */
  private final double[] arm;

  /** For each small triangle, what a unit charge adds to ∫ g·g, times the triangle's area. */
  private final double[] spread;

  Lumping(TriangleMesh refined, Sites sites, boolean sharesByHats) {
    this.sites = sites;
    shares = sharesByHats ? HATS : OWN_CELL;
    triangles = sites.triangleArea.length;
    arm = new double[9 * refined.triangleCount()];
    spread = new double[refined.triangleCount()];
    Parallel.forEachInRanges(spread.length, small -> measure(refined.triangle(small), small));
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
   * On some triangles, adds the fluxes' totals to the three components of {@code currents} and to
   * the {@code charges} of the corners, and replaces them by their products a ∫ (ψ − mean ψ)·(g −
   * mean g) with each shape function ψ: the finest scale, which lumping loses. Here a is the radius
   * of a disc as large as the skeleton triangle.
   */
  void lump(double[] fluxes, double[][] currents, double[] charges, int from, int to) {
    double[] total = new double[3];
    for (int t = from; t < to; t++) {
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
      for (int k = 0; k < 3; k++) {
        charges[corner(small, k)] += shares[k] * charge;
      }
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

  /** The corners around a small triangle, in the order of {@link #HATS}. */
  private static int corner(int small, int k) {
    return 3 * (small / 6) + (small / 2 + k * (1 + small % 2)) % 3;
  }

  /** One component of the currents of {@link #lump}, as a matrix. */
  SparseMatrix currents(int axis) {
    SparseBuilder matrix = new SparseBuilder(triangles, 18 * triangles);
    for (int shape = 0; shape < 18 * triangles; shape++) {
      matrix.add(shape / 18, shape, arm[3 * shape + axis]);
    }
    return matrix.build();
  }

  /** The charges of {@link #lump} or, on the test side, those of {@link #addTested}. */
  SparseMatrix charges(boolean isTrial) {
    double[] parts = isTrial ? shares : OWN_CELL;
    SparseBuilder matrix = new SparseBuilder(sites.cellArea.length, 18 * triangles);
    for (int shape = 0; shape < 18 * triangles; shape++) {
      for (int k = 0; k < 3 && parts[k] > 0; k++) {
        matrix.add(sites.cellOfCorner[corner(shape / 3, k)], shape, parts[k]);
      }
    }
    return matrix.build();
  }

  /** What {@link #lump} replaces the fluxes by, with a weight on each triangle. */
  SparseMatrix finestScale(double[] weights) {
    SparseBuilder matrix = new SparseBuilder(18 * triangles, 18 * triangles);
    for (int k = 0; k < 18; k++) {
      double[] fluxes = new double[18 * triangles];
      for (int t = 0; t < triangles; t++) {
        fluxes[18 * t + k] = weights[t];
      }
      lump(fluxes, new double[3][triangles], new double[3 * triangles], 0, triangles);
      for (int shape = 0; shape < fluxes.length; shape++) {
        matrix.add(shape, shape / 18 * 18 + k, fluxes[shape]);
      }
    }
    return matrix.build();
  }

  /**
   * Adds each shape function's products with vector potentials on triangles and scalar ones in
   * cells.
   */
  void addTested(double[][] vectors, double[] scalars, double[] products, int from, int to) {
    for (int corner = 3 * from; corner < 3 * to; corner++) {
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
