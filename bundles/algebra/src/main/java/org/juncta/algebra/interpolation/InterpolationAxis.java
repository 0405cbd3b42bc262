package org.juncta.algebra.interpolation;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;

/** Nodes on an interval, and their Lagrange polynomials in barycentric form. */
public final class InterpolationAxis {
  private final double[] nodes;
  private final double[] barycentricWeights;

  private InterpolationAxis(int size) {
    nodes = new double[size];
    barycentricWeights = new double[size];
  }

  /** The nodes for the least error at any point. */
  public static InterpolationAxis chebyshev(double low, double high, int size) {
    InterpolationAxis axis = new InterpolationAxis(size);
    for (int i = 0; i < size; i++) {
      double angle = Math.PI * (i + 0.5) / size;
      axis.nodes[i] = (low + high) / 2 + (high - low) / 2 * Math.cos(angle);
      axis.barycentricWeights[i] = i % 2 == 0 ? Math.sin(angle) : -Math.sin(angle);
    }
    return axis;
  }

  /** The nodes for the least error in an integral. */
  public static InterpolationAxis gauss(double low, double high, GaussLegendre rule) {
    InterpolationAxis axis = new InterpolationAxis(rule.size());
    for (int i = 0; i < rule.size(); i++) {
      double weight = Math.sqrt(rule.point(i) * (1 - rule.point(i)) * rule.weight(i));
      axis.nodes[i] = low + (high - low) * rule.point(i);
      axis.barycentricWeights[i] = i % 2 == 0 ? weight : -weight;
    }
    return axis;
  }

  /**
   * How many Chebyshev nodes hold exp(ix) within {@code tolerance} over {@code phase} radians. It
   * stops counting after {@code most}.
   */
  public static int sizeFor(double phase, double tolerance, int most) {
    int size = 1;
    for (double error = phase / 2; error > tolerance && size <= most; error *= phase / 4 / size) {
      size++;
    }
    return size;
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  /** The value of each node's Lagrange polynomial at {@code x}. */
  public double[] weightsAt(double x) {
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
  public double[][] weightsAt(InterpolationAxis other) {
    double[][] weights = new double[other.size()][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weightsAt(other.nodes[i]);
    }
    return weights;
  }

  /** exp(i·wavenumber·x) at each node, as pairs of real and imaginary part. */
  public double[] wave(double wavenumber) {
    double[] wave = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      wave[2 * i] = Math.cos(wavenumber * nodes[i]);
      wave[2 * i + 1] = Math.sin(wavenumber * nodes[i]);
    }
    return wave;
  }

  /** The same for a complex wavenumber, with x from {@code origin}. */
  public double[] wave(Complex wavenumber, double origin) {
    double[] wave = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      Complex value = Complex.I.times(wavenumber).times(nodes[i] - origin).exp();
      wave[2 * i] = value.re();
      wave[2 * i + 1] = value.im();
    }
    return wave;
  }
}
