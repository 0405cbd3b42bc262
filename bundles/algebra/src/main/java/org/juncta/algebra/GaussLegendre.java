package org.juncta.algebra;

/** The Gauss-Legendre rule on [0, 1]; exact for polynomials of degree below twice its size. */
public final class GaussLegendre {
  private final double[] points;
  private final double[] weights;

  public GaussLegendre(int size) {
    points = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 1;
      for (int newtonStep = 0; newtonStep < 6; newtonStep++) {
        double previous = 1;
        double legendre = x;
        for (int n = 2; n <= size; n++) {
          double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
          previous = legendre;
          legendre = next;
        }
        slope = size * (x * legendre - previous) / (x * x - 1);
        x -= legendre / slope;
      }
      points[i] = (x + 1) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  public int size() {
    return points.length;
  }

  public double point(int index) {
    return points[index];
  }

  public double weight(int index) {
    return weights[index];
  }
}
