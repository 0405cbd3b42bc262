package org.juncta.layers.table;

import org.juncta.algebra.Complex;

/** Bessel functions near the positive real axis, to about ten digits. */
final class Bessel {
  private static final double SERIES_UP_TO = 12;

  private Bessel() {}

  /** Jₙ(z) / zⁿ for n = 0, 1 and 2. */
  static Complex[] reduced(Complex z) {
    if (z.absSquared() < SERIES_UP_TO * SERIES_UP_TO) {
      return series(z.times(z).times(-0.25));
    }
    Complex inverse = z.reciprocal();
    Complex zeroth = asymptotic(0, z);
    Complex first = asymptotic(1, z).times(inverse);
    return new Complex[] {
      zeroth, first, first.times(2).minus(zeroth).times(inverse).times(inverse)
    };
  }

  private static Complex[] series(Complex step) {
    double[] sums = new double[6];
    double re = 1;
    double im = 0;
    for (int k = 1; Math.abs(re) + Math.abs(im) > 1e-16; k++) {
      for (int n = 0; n < 3; n++) {
        double factor = n == 0 ? 1 : n == 1 ? 0.5 / k : 0.25 / (k * (k + 1));
        sums[2 * n] += factor * re;
        sums[2 * n + 1] += factor * im;
      }
      double next = (re * step.re() - im * step.im()) / (k * k);
      im = (re * step.im() + im * step.re()) / (k * k);
      re = next;
    }
    return new Complex[] {
      new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3]), new Complex(sums[4], sums[5])
    };
  }

  /** The mean of the two Hankel functions, whose series differ in the sign of the odd terms. */
  private static Complex asymptotic(int order, Complex z) {
    Complex step = Complex.I.over(z.times(8));
    Complex term = Complex.ONE;
    Complex outward = term;
    Complex inward = term;
    for (int k = 1; k < 2 * SERIES_UP_TO && term.absSquared() > 1e-24; k++) {
      term = term.times(step).times((4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / k);
      outward = outward.plus(term);
      inward = k % 2 == 0 ? inward.plus(term) : inward.minus(term);
    }
    Complex wave = new Complex(-z.im(), z.re() - (2 * order + 1) * Math.PI / 4).exp();
    return outward.times(wave).plus(inward.over(wave)).over(z.times(2 * Math.PI).sqrt());
  }
}
