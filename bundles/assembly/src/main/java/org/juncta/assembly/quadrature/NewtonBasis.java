package org.juncta.assembly.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.IntList;

/**
 * Interpolates the fields of distant sources in the unit ball, from their values at a few
 * <em>nodes</em> among given points. A pivoted Cholesky factorisation of those fields' covariance
 * picks the nodes, so a flat, curved or folded cell gets as many as it needs. Constants are exact,
 * which conserves charge.
 */
final class NewtonBasis {
  /** The sources lie at least this far from the centre. */
  static final double CLEARANCE = 2.8;

  /** For each node, a function's values at all points. It is zero at the earlier nodes. */
  final List<double[]> functions = new ArrayList<>();

  final IntList nodes = new IntList();
  private final double[] points;
  private final double phase;

  /**
   * @param points x, y and z of each
   * @param weights of the points, which sum to 1
   * @param phase |κ| times the ball's radius
   * @param tolerance the relative error, in the mean over the points and the sources
   */
  NewtonBasis(double[] points, double[] weights, double phase, double tolerance) {
    this.points = points;
    this.phase = phase;
    int first = 0;
    for (int p = 0; p < weights.length; p++) {
      first = dot(p, p) < dot(first, first) ? p : first;
    }
    double[] constant = new double[weights.length];
    Arrays.fill(constant, 1);
    nodes.add(first);
    functions.add(constant);
    double[] withFirst = new double[weights.length];
    double[] variance = new double[weights.length];
    for (int p = 0; p < weights.length; p++) {
      withFirst[p] = covariance(p, first);
      variance[p] = covariance(p, p) - 2 * withFirst[p] + covariance(first, first);
    }
    for (int node; (node = worst(variance, weights, tolerance)) >= 0; ) {
      add(node, withFirst, variance);
    }
  }

  /** Turns a source's integrals against the functions into its strengths at the nodes. */
  void toNodes(double[] integrals, int offset, int stride) {
    for (int k = nodes.size() - 1; k >= 0; k--) {
      double[] function = functions.get(k);
      double rest = integrals[offset + stride * k];
      for (int later = k + 1; later < nodes.size(); later++) {
        rest -= function[nodes.get(later)] * integrals[offset + stride * later];
      }
      integrals[offset + stride * k] = rest / function[nodes.get(k)];
    }
  }

  /** The point with the largest error, or −1 if the mean error is small enough. */
  private static int worst(double[] variance, double[] weights, double tolerance) {
    int worst = 0;
    double mean = 0;
    for (int p = 0; p < variance.length; p++) {
      mean += weights[p] * variance[p];
      worst = variance[p] > variance[worst] ? p : worst;
    }
    return mean > tolerance * tolerance ? worst : -1;
  }

  private void add(int node, double[] withFirst, double[] variance) {
    double[] function = new double[variance.length];
    double shift = withFirst[nodes.get(0)] - withFirst[node];
    for (int p = 0; p < function.length; p++) {
      function[p] = covariance(p, node) - withFirst[p] + shift;
    }
    for (int k = 1; k < functions.size(); k++) {
      subtract(functions.get(k)[node], functions.get(k), function);
    }
    double scale = 1 / Math.sqrt(variance[node]);
    for (int p = 0; p < function.length; p++) {
      function[p] *= scale;
      variance[p] -= function[p] * function[p];
    }
    variance[node] = 0;
    nodes.add(node);
    functions.add(function);
  }

  private static void subtract(double factor, double[] other, double[] function) {
    for (int p = 0; p < function.length; p++) {
      function[p] -= factor * other[p];
    }
  }

  /**
   * That of the static fields of the nearest sources, times nearly that of plane waves. Its
   * operations round alike on every machine, so all choose the same nodes.
   */
  private double covariance(int p, int q) {
    double both = dot(p, q);
    double first = dot(p, p);
    double second = dot(q, q);
    double unit = 1 / (CLEARANCE * CLEARANCE);
    double root = 1 + phase * phase * (first + second - 2 * both) / 48;
    double square = root * root;
    double fourth = square * square;
    return 1 / (fourth * fourth * Math.sqrt(1 - 2 * both * unit + first * second * unit * unit));
  }

  private double dot(int p, int q) {
    return points[3 * p] * points[3 * q]
        + points[3 * p + 1] * points[3 * q + 1]
        + points[3 * p + 2] * points[3 * q + 2];
  }
}
