package org.juncta.multipole;

import org.juncta.algebra.Complex;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleRule;

/**
 * Where the expansions are cut off, for a medium and a tolerance. The constants are fitted to
 * spheres and boxes, so that a product has about half the tolerance as its error.
 */
record Truncation(Complex wavenumber, double tolerance) {
  static double tune(String name, double usual) {
    return Double.parseDouble(System.getProperty(name, "" + usual));
  }

  private static final double ROUNDING = 1e-16;

  /** Of the tolerance, for what is cheap to keep small. */
  private static final double SMALL_SHARE = 0.02;

  /** Beyond the four of the default. */
  private double furtherDigits() {
    return -Math.log10(tolerance) - 4;
  }

  /** Cubes far below the wavelength converge like a power of spread over distance. */
  private int leastDegree() {
    return (int) Math.round(tune("lmin", 11) + tune("ld", 2) * furtherDigits());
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
    // Where waves have taken over from the static field, the series converges sooner.
    double waves = Math.min(1, wavenumber.abs() * distance / tune("kd", 12));
    double ratio = (tune("eta", 0.66) + tune("etah", 0.17) * waves) * Math.pow(tune("ed", 0.88), furtherDigits());
    return distance > 1.9 * side && spread <= Math.min(0.9, ratio) * distance
        ? Octree.Range.FAR
        : Octree.Range.NEAR;
  }

  /** The degree that holds the plane waves across a length. */
  int degree(double length) {
    double phase = wavenumber.abs() * length;
    double excess = Math.hypot(tune("l0", 5), tune("l1", 1.5) * Math.cbrt(phase)) * (1 + furtherDigits() * tune("xd", 0.25));
    return Math.max(leastDegree(), (int) Math.round(phase + excess));
  }

  /** Moments of a far lower degree than the translators' would converge much more slowly. */
  int momentDegree(int ofPatterns) {
    return ofPatterns - (int) tune("pm", 3);
  }

  TriangleRule rule(Basis basis, int triangle) {
    double phase = wavenumber.abs() * basis.mesh().triangle(triangle).radius();
    int forLinear = (int) (tune("q0", 3) + 2 * phase + Math.max(0, furtherDigits()));
    return TriangleRule.leanOfDegree(forLinear + basis.extraDegree());
  }
}
