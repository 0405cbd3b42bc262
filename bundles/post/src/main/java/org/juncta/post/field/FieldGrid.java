package org.juncta.post.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.interpolation.InterpolationAxis;
import org.juncta.geometry.Cluster;

/** The field of distant sources on a box, held at Chebyshev nodes. */
final class FieldGrid {
  /** Sources are this many diameters of the box away from it, or more. */
  static final double SEPARATION = 0.75;

  private static final double TOLERANCE = 1e-5;

  private final double[] low = new double[3];
  private final InterpolationAxis[] axes = new InterpolationAxis[3];

  /** A row for each node, with z varying fastest. */
  private final ComplexMatrix values;

  private FieldGrid(Cluster points, double[] widths, int[] sizes) {
    points.box().low().store(low, 0);
    Arrays.setAll(axes, a -> InterpolationAxis.chebyshev(0, widths[a], sizes[a]));
    values = new ComplexMatrix(sizes[0] * sizes[1] * sizes[2], Radiation.COMPONENTS);
  }

  /** A grid of zeros on a cluster's box, or none if it would have nearly as many nodes as that. */
  static @Nullable FieldGrid around(Cluster points, double wavenumber) {
    double[] widths = new double[3];
    points.box().sides().store(widths, 0);
    int[] sizes = {1, 1, 1};
    for (int a = 0; a < 3; a++) {
      if (widths[a] > 1e-3 * TOLERANCE * points.diameter()) {
        // The Bernstein ellipse through the nearest source sets how fast the error falls.
        double reach = 2 * SEPARATION * points.diameter() / widths[a];
        double forDistance = -Math.log(TOLERANCE) / Math.log(reach + Math.hypot(reach, 1));
        int forWaves = InterpolationAxis.sizeFor(wavenumber * widths[a], TOLERANCE, 200);
        sizes[a] = forWaves > 200 ? points.size() : Math.max(forWaves, (int) forDistance + 1);
      }
    }
    return 1.3 * sizes[0] * sizes[1] * sizes[2] > points.size()
        ? null
        : new FieldGrid(points, widths, sizes);
  }

  void add(Radiation radiation, int[] triangles) {
    double[] nodes = new double[3 * values.rows()];
    for (int n = 0; n < values.rows(); n++) {
      int rest = n;
      for (int a = 2; a >= 0; a--) {
        nodes[3 * n + a] = low[a] + axes[a].node(rest % axes[a].size());
        rest /= axes[a].size();
      }
    }
    radiation.add(nodes, triangles, values);
  }

  /** Adds the field of a grid that holds this one. */
  void add(FieldGrid outer) {
    double[][][] weights = new double[3][][];
    for (int a = 0; a < 3; a++) {
      weights[a] = new double[axes[a].size()][];
      for (int i = 0; i < axes[a].size(); i++) {
        weights[a][i] = outer.axes[a].weightsAt(low[a] - outer.low[a] + axes[a].node(i));
      }
    }
    outer.interpolate(weights, values, 0);
  }

  /** Adds the field at each x, y, z triple to a row of {@code fields}. */
  void addTo(double[] points, ComplexMatrix fields) {
    for (int p = 0; p < fields.rows(); p++) {
      double[][][] weights = new double[3][][];
      for (int a = 0; a < 3; a++) {
        weights[a] = new double[][] {axes[a].weightsAt(points[3 * p + a] - low[a])};
      }
      interpolate(weights, fields, p);
    }
  }

  private void interpolate(double[][][] weights, ComplexMatrix target, int top) {
    for (int run = 0; run < 2 * Radiation.COMPONENTS; run++) {
      double[] data = run % 2 == 0 ? values.re(run / 2) : values.im(run / 2);
      for (int a = 2; a >= 0; a--) {
        data = contractLast(data, weights[a]);
      }
      double[] sum = run % 2 == 0 ? target.re(run / 2) : target.im(run / 2);
      for (int i = 0; i < data.length; i++) {
        sum[top + i] += data[i];
      }
    }
  }

  /** Interpolates along the fastest axis, which becomes the slowest. */
  private static double[] contractLast(double[] data, double[][] weights) {
    int length = weights[0].length;
    int lines = data.length / length;
    double[] result = new double[weights.length * lines];
    for (int i = 0; i < weights.length; i++) {
      for (int line = 0; line < lines; line++) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
          sum += weights[i][k] * data[line * length + k];
        }
        result[i * lines + line] = sum;
      }
    }
    return result;
  }
}
