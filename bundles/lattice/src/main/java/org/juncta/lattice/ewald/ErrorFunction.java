package org.juncta.lattice.ewald;

import java.util.stream.IntStream;
import org.juncta.algebra.Complex;

/** The complementary error function of a complex argument. */
final class ErrorFunction {
  private static final double STEP = 0.5;
  private static final int TERMS = 13;

  /** exp(−t²) at the multiples of half a step. */
  private static final double[] GAUSSIAN =
      IntStream.range(0, 2 * TERMS).mapToDouble(n -> Math.exp(-n * n * STEP * STEP / 4)).toArray();

  private ErrorFunction() {}

  /**
   * exp(z²) erfc(z) in the right half-plane, to about 14 digits. It is the trapezoidal rule for (z
   * / π) ∫ exp(−t²) / (z² + t²), on nodes that keep clear of the pole, and the pole's residue.
   */
  static Complex scaled(Complex z) {
    double place = Math.abs(z.im()) / STEP;
    boolean isShifted = Math.abs(place - Math.rint(place)) < 0.25;
    Complex square = z.times(z);
    double re = 0;
    double im = 0;
    for (int n = isShifted ? 1 : 0; n < 2 * TERMS; n += 2) {
      double x = square.re() + n * n * STEP * STEP / 4;
      double weight = (n == 0 ? 1 : 2) * GAUSSIAN[n] / (x * x + square.im() * square.im());
      re += weight * x;
      im -= weight * square.im();
    }
    Complex sum = new Complex(re, im).times(z).times(STEP / Math.PI);
    if (z.re() >= Math.PI / STEP) {
      return sum;
    }
    Complex turn = z.times(2 * Math.PI / STEP).exp().times(isShifted ? 1 : -1);
    return sum.plus(square.exp().times(2).over(Complex.ONE.plus(turn)));
  }
}
