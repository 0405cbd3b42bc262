package org.juncta.multipole;

import org.juncta.algebra.Complex;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleRule;

/**
 * Where the expansions are cut off, for a medium and a tolerance. The constants are fitted to
 * spheres and boxes, so that a product errs by less than the tolerance.
 */
record Truncation(Complex wavenumber, double tolerance) {
  private static final double ROUNDING = 1e-16;

  /** Of the tolerance, for what is cheap to keep small. */
  private static final double SMALL_SHARE = 0.02;

  private static final int LEAST_DEGREE = 11;
  private static final int DEGREES_PER_DIGIT = 2;

  /** The most spread over distance: for static fields, and from the next phase on for waves. */
  private static final double STATIC_RATIO = 0.66;

  private static final double WAVE_RATIO = 0.83;
  private static final double WAVE_PHASE = 12;
  private static final double RATIO_PER_DIGIT = 0.88;

  /** The series diverges at 1, and a spread may be a tenth more than it is taken for. */
  private static final double MOST_RATIO = 0.89;

  /** The degrees beyond the phase grow with its cube root. */
  private static final double LEAST_EXCESS = 5;

  private static final double EXCESS_PER_ROOT = 1.5;

  /** Beyond the four of the default. */
  private double furtherDigits() {
    return Math.max(2, -Math.log10(tolerance)) - 4;
  }

  /** Cubes far below the wavelength converge like a power of spread over distance. */
  private int leastDegree() {
    return (int) Math.round(LEAST_DEGREE + DEGREES_PER_DIGIT * furtherDigits());
  }

  /** Between smaller cubes, the translators' huge terms would cancel down to their rounding. */
  double leastSide() {
    int degree = leastDegree();
    double largest = 1;
    for (int l = 1; l <= degree; l++) {
      largest *= 2 * l + 1;
    }
    return Math.pow(ROUNDING * largest / (SMALL_SHARE * tolerance), 1.0 / (degree + 1))
        / (2 * wavenumber.abs());
  }

  /** For cubes of this side, the distance between their centres, and their {@link Cube#spread}. */
  Octree.Range range(double side, double distance, double spread) {
    if (Math.exp(wavenumber.im() * (distance - spread)) < SMALL_SHARE * tolerance) {
      return Octree.Range.OUT_OF_REACH;
    }
    double waves = Math.min(1, wavenumber.abs() * distance / WAVE_PHASE);
    double ratio =
        (STATIC_RATIO + (WAVE_RATIO - STATIC_RATIO) * waves)
            * Math.pow(RATIO_PER_DIGIT, furtherDigits());
    // A cube between them keeps the centres as far apart as leastSide takes them.
    return distance > 1.9 * side && spread <= Math.min(MOST_RATIO, ratio) * distance
        ? Octree.Range.FAR
        : Octree.Range.NEAR;
  }

  /** The degree that holds the plane waves across a length, for cubes of a side. */
  int degree(double length, double side) {
    double phase = wavenumber.abs() * length;
    double excess =
        Math.hypot(LEAST_EXCESS, EXCESS_PER_ROOT * Math.cbrt(phase)) * (1 + furtherDigits() / 4);
    // The parents of about the least cubes have room for more, and their static fields need it.
    boolean hasRoom = side > 1.99 * leastSide() && side < 2.7 * leastSide();
    return Math.max(
        leastDegree() + (hasRoom ? DEGREES_PER_DIGIT : 0), (int) Math.round(phase + excess));
  }

  /** Moments of a far lower degree than the translators' would converge much more slowly. */
  int momentDegree(int ofPatterns) {
    return ofPatterns - 3;
  }

  TriangleRule rule(Basis basis, int triangle) {
    double phase = wavenumber.abs() * basis.mesh().triangle(triangle).radius();
    int forLinear = (int) (3 + 2 * phase + Math.max(0, furtherDigits()));
    return TriangleRule.leanOfDegree(forLinear + basis.extraDegree());
  }
}
