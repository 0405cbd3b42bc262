package org.juncta.layers.table;

/**
 * Nodes from zero on, with so many to an octave above the finest length and so many to a unit of
 * length. Each cell is served by the cubic through the four nodes around it.
 */
record GradedAxis(double inverseFinest, double perOctave, double perLength) {
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** The four nodes, and then the reciprocals of their Lagrange polynomials' denominators. */
  static final int STENCIL = 8;

  /** The bits of a number are a logarithm that is straight within each octave. */
  private double place(double x) {
    return (double) (Double.doubleToRawLongBits(1 + x * inverseFinest) - ONE) * 0x1p-52 * perOctave
        + x * perLength;
  }

  /** The first of the four nodes that serve a point. */
  int first(double x) {
    return Math.max(0, (int) place(x) - 1);
  }

  double node(int number) {
    double low = 0;
    double high = Math.min(number / perLength, Math.pow(2, 1 + number / perOctave) / inverseFinest);
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (place(middle) < number) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  double[] stencil(int first) {
    double[] stencil = new double[STENCIL];
    for (int i = 0; i < 4; i++) {
      stencil[i] = node(first + i);
    }
    for (int i = 0; i < 4; i++) {
      stencil[4 + i] = 1;
      for (int k = 0; k < 4; k++) {
        stencil[4 + i] /= k == i ? 1 : stencil[i] - stencil[k];
      }
    }
    return stencil;
  }

  /** Writes the four nodes' weights, each times a factor. */
  static void weigh(double[] stencil, double x, double factor, float[] weights) {
    double a = x - stencil[0];
    double b = x - stencil[1];
    double c = x - stencil[2];
    double d = x - stencil[3];
    double early = a * b * factor;
    double late = c * d * factor;
    weights[0] = (float) (b * late * stencil[4]);
    weights[1] = (float) (a * late * stencil[5]);
    weights[2] = (float) (early * d * stencil[6]);
    weights[3] = (float) (early * c * stencil[7]);
  }
}
