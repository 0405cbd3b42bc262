package org.juncta.api.background;

import org.juncta.algebra.GaussLegendre;

/**
 * Keeps the plane waves up to one level, and ever less of them up to another. Its slope is Kaiser's
 * window, so what it leaves of a smooth spectrum has a short reach.
 *
 * @param exponent by which that has fallen at the {@link #reach}
 */
public record Taper(double from, double to, double exponent) {
  private static final GaussLegendre RULE = new GaussLegendre(16);

  /** In metres. */
  public double reach() {
    return 2 * exponent / (to - from);
  }

  /** About the wavenumber with which the rest varies. */
  public double rate() {
    return (from + to) / 2;
  }

  /** From 1 to 0. */
  public double kept(double level) {
    if (level <= from || level >= to) {
      return level <= from ? 1 : 0;
    }
    double place = 2 * (level - from) / (to - from) - 1;
    double sum = 0;
    for (int q = 0; q < RULE.size(); q++) {
      double x = place * RULE.point(q);
      double square = exponent * exponent * (1 - x * x) / 4;
      // The series of I₀.
      double term = RULE.weight(q);
      for (int n = 1; term > 1e-12; n++) {
        sum += term;
        term *= square / (n * n);
      }
    }
    return 0.5 - place * sum * exponent / (2 * Math.sinh(exponent));
  }
}
