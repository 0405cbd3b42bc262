package org.juncta.post.field;

import java.util.Arrays;

/** Chebyshev nodes on an interval, enough of them to interpolate a wave along it. */
final class ChebyshevAxis {
  private final double[] nodes;
  private final double[] barycentricWeights;

  ChebyshevAxis(double low, double high, int size) {
    nodes = new double[size];
    barycentricWeights = new double[size];
    for (int i = 0; i < size; i++) {
      double angle = Math.PI * (i + 0.5) / size;
      nodes[i] = (low + high) / 2 + (high - low) / 2 * Math.cos(angle);
      barycentricWeights[i] = i % 2 == 0 ? Math.sin(angle) : -Math.sin(angle);
    }
  }

  /**
   * How many nodes hold exp(ix) within {@code tolerance} over {@code phase} radians. It stops
   * counting after {@code most}.
   */
  static int sizeFor(double phase, double tolerance, int most) {
    int size = 1;
    for (double error = phase / 2; error > tolerance && size <= most; error *= phase / 4 / size) {
      size++;
    }
    return size;
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  /** The value of each node's Lagrange polynomial at {@code x}. */
  double[] weightsAt(double x) {
    double[] weights = new double[nodes.length];
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (Math.abs(x - nodes[i]) < 1e-200) {
        Arrays.fill(weights, 0);
        weights[i] = 1;
        return weights;
      }
      weights[i] = barycentricWeights[i] / (x - nodes[i]);
      sum += weights[i];
    }
    for (int i = 0; i < nodes.length; i++) {
      weights[i] /= sum;
    }
    return weights;
  }

  /** {@link #weightsAt} each node of {@code other}. */
  double[][] weightsAt(ChebyshevAxis other) {
    double[][] weights = new double[other.size()][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weightsAt(other.nodes[i]);
    }
    return weights;
  }

  /** exp(i·wavenumber·x) at each node, as pairs of real and imaginary part. */
  double[] wave(double wavenumber) {
    double[] wave = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      wave[2 * i] = Math.cos(wavenumber * nodes[i]);
      wave[2 * i + 1] = Math.sin(wavenumber * nodes[i]);
    }
    return wave;
  }
}
