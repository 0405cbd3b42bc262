package org.juncta.regulariser;

import static org.juncta.algebra.DenseKernels.STRIP;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.GroupedRows;
import org.juncta.algebra.IntList;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.geometry.Cluster;

/** The kernel exp(−R²/δ²) / 4πR between points that each stand for a patch of surface. */
final class PointCloud {
  private static final GaussLegendre DISC_RULE = new GaussLegendre(8);

  /** The density of distances in a disc, in diameters, over the distance. */
  private static final double[] DISC_WEIGHTS = new double[DISC_RULE.size()];

  static {
    for (int q = 0; q < DISC_WEIGHTS.length; q++) {
      double u = DISC_RULE.point(q);
      DISC_WEIGHTS[q] =
          16 / Math.PI * (Math.acos(u) - u * Math.sqrt(1 - u * u)) * DISC_RULE.weight(q);
    }
  }

  private final double[] points;
  private final double[] range;
  private final double cutoffOverRange;

  /** The distance at which the bare kernel equals its mean over the patch. */
  private final double[] core;

  private PointCloud(double[] points, double[] area, double[] range, double cutoffOverRange) {
    this.cutoffOverRange = cutoffOverRange;
    this.points = points;
    this.range = range;
    core = new double[area.length];
    Arrays.setAll(core, i -> 1 / meanOverDisc(Math.sqrt(area[i] / Math.PI), range[i]));
  }

  /** The matrix for x, y, z triples, each with its area and its own δ. */
  static LinearOperator matrix(
      double[] points,
      double[] area,
      double[] range,
      double cutoffOverRange,
      DenseKernels kernels) {
    PointCloud cloud = new PointCloud(points, area, range, cutoffOverRange);
    double[] reach = new double[area.length];
    Arrays.setAll(reach, i -> cutoffOverRange * range[i] / 2);
    Cluster tree = Cluster.packed(points, reach, STRIP);
    List<Cluster> tiles = tree.leaves();
    return new GroupedRows(
        Parallel.map(tiles.size(), i -> cloud.group(tiles.get(i), tree)), kernels);
  }

  private GroupedRows.Group group(Cluster tile, Cluster tree) {
    int[] rows = tile.members();
    IntList near = new IntList();
    tree.visit(
        other -> other.distance(tile) == 0,
        other -> {
          for (int i = 0; i < other.size(); i++) {
            if (reachesAny(other.member(i), rows)) {
              near.add(other.offset() + i);
            }
          }
        });
    int[] columns = near.toArray();
    float[] entries = new float[STRIP * columns.length];
    for (int c = 0; c < columns.length; c++) {
      for (int r = 0; r < rows.length; r++) {
        entries[STRIP * c + r] = (float) entry(rows[r], tree.member(columns[c]));
      }
    }
    return new GroupedRows.Group(rows, columns, entries);
  }

  private boolean reachesAny(int point, int[] others) {
    for (int other : others) {
      if (isWithinCutoff(point, other, distanceSquared(point, other))) {
        return true;
      }
    }
    return false;
  }

  private boolean isWithinCutoff(int i, int k, double squared) {
    double cutoff = cutoffOverRange * (range[i] + range[k]) / 2;
    return squared <= cutoff * cutoff;
  }

  private double distanceSquared(int i, int k) {
    double dx = points[3 * i] - points[3 * k];
    double dy = points[3 * i + 1] - points[3 * k + 1];
    double dz = points[3 * i + 2] - points[3 * k + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  private double entry(int i, int k) {
    double squared = distanceSquared(i, k);
    if (!isWithinCutoff(i, k, squared)) {
      return 0;
    }
    // The overlap of two Gaussians of different widths, which keeps the matrix positive definite.
    double meanSquare = (range[i] * range[i] + range[k] * range[k]) / 2;
    double likeness = range[i] * range[k] / meanSquare;
    double bell = likeness * Math.sqrt(likeness) * Math.exp(-squared / meanSquare);
    // Across a thin layer points lie closer than their patches are wide. This follows parallel
    // discs.
    double distance = Math.sqrt(squared);
    double soft = (core[i] + core[k]) / 2;
    double depth = distance / soft;
    return bell
        / (4
            * Math.PI
            * (depth > 4 ? distance : distance + soft * Math.exp(-depth * (0.31 + depth / 2))));
  }

  /** The mean of exp(−R²/δ²) / R over all pairs of points in a disc. */
  private static double meanOverDisc(double radius, double range) {
    double mean = 0;
    for (int q = 0; q < DISC_RULE.size(); q++) {
      double distance = 2 * radius * DISC_RULE.point(q);
      mean += DISC_WEIGHTS[q] * Math.exp(-distance * distance / (range * range));
    }
    return mean / (2 * radius);
  }
}
