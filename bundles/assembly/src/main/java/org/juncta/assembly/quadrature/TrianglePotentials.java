package org.juncta.assembly.quadrature;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Integrals over a triangle, seen from a point x at any distance: ∫ G, ∫ G (y − x) and ∫ grad G.
 * They reduce to integrals along the edges: in closed form for κ = 0, and otherwise by quadrature,
 * which needs |κ| times the triangle's size to be of order 1 or more.
 */
final class TrianglePotentials {
  private static final GaussLegendre PANEL_RULE = new GaussLegendre(7);
  private static final double PANEL_LENGTH = 1.5;

  /** Real parts of the seven integrals, then imaginary parts, all without the factor 1 / 4π. */
  final double[] values = new double[14];

  private final Triangle triangle;
  private final Complex minusIk;
  private final Complex overIk;
  private final Vector3 normal;
  private final Vector3[] along = new Vector3[3];
  private final Vector3[] outward = new Vector3[3];
  private final double tiny;

  TrianglePotentials(Triangle triangle, Complex wavenumber) {
    this.triangle = triangle;
    minusIk = Complex.I.times(wavenumber).negated();
    overIk = wavenumber.equals(Complex.ZERO) ? Complex.ZERO : minusIk.negated().reciprocal();
    normal = triangle.normal();
    for (int k = 0; k < 3; k++) {
      along[k] = triangle.corner(k + 1).minus(triangle.corner(k)).unit();
      outward[k] = along[k].cross(normal);
    }
    tiny = 1e-12 * triangle.longestEdge();
  }

  void evaluate(Vector3 point) {
    Arrays.fill(values, 0);
    double height = point.minus(triangle.a()).dot(normal);
    for (int k = 0; k < 3; k++) {
      Vector3 start = triangle.corner(k).minus(point);
      double inset = start.dot(outward[k]);
      double from = start.dot(along[k]);
      double to = triangle.corner(k + 1).minus(point).dot(along[k]);
      double nearest = Math.max(tiny, Math.sqrt(inset * inset + height * height));
      if (overIk.equals(Complex.ZERO)) {
        addStaticEdge(k, height, inset, nearest, from, to);
      } else {
        addWaveEdge(k, height, inset, nearest, from, to);
      }
    }
  }

  private void addStaticEdge(
      int edge, double height, double inset, double nearest, double from, double to) {
    double squared = nearest * nearest;
    double toStart = Math.sqrt(from * from + squared);
    double toEnd = Math.sqrt(to * to + squared);
    double line =
        Math.log(
            (to > 0 ? toEnd + to : squared / (toEnd - to))
                / (from > 0 ? toStart + from : squared / (toStart - from)));
    double angle =
        Math.atan(inset * to / (squared + Math.abs(height) * toEnd))
            - Math.atan(inset * from / (squared + Math.abs(height) * toStart));
    add(
        0,
        edge,
        height,
        inset * line - Math.abs(height) * angle,
        (squared * line + to * toEnd - from * toStart) / 2,
        line,
        -Math.signum(height) * angle);
  }

  /** Substitutes s = nearest · sinh w, and stops where the wave has died away. */
  private void addWaveEdge(
      int edge, double height, double inset, double nearest, double from, double to) {
    double reach =
        minusIk.re() < 0 ? -Radial.NEGLIGIBLE_EXPONENT / minusIk.re() : Double.POSITIVE_INFINITY;
    double low = Math.max(from, Math.min(to, -reach));
    double high = nearest > reach ? low : Math.min(to, Math.max(from, reach));
    Complex overhead = minusIk.times(Math.abs(height)).exp();
    double deadAngle =
        Math.abs(inset) < tiny
            ? 0
            : Math.atan(to / inset)
                - Math.atan(high / inset)
                + Math.atan(low / inset)
                - Math.atan(from / inset);
    Complex radial = overhead.times(deadAngle);
    Complex upward = radial.times(-Math.signum(height));
    Complex wave = Complex.ZERO;
    Complex line = Complex.ZERO;
    double first = asinh(low / nearest);
    double span = asinh(high / nearest) - first;
    int panels = (int) Math.ceil(span / PANEL_LENGTH + Math.abs(minusIk.im()) * (high - low) / 8);
    for (int sample = 0; sample < panels * PANEL_RULE.size(); sample++) {
      int panel = sample / PANEL_RULE.size();
      int node = sample % PANEL_RULE.size();
      double growth = Math.exp(first + span * (panel + PANEL_RULE.point(node)) / panels);
      double s = nearest * (growth - 1 / growth) / 2;
      double distance = nearest * (growth + 1 / growth) / 2;
      double step = span * PANEL_RULE.weight(node) / panels;
      double turn = inset * distance * step / (s * s + inset * inset + tiny * tiny);
      Complex phase = minusIk.times(distance).exp();
      line = line.plus(phase.times(step));
      wave = wave.plus(phase.times(distance * step));
      radial = radial.plus(overhead.minus(phase).times(turn));
      upward =
          upward.plus(
              phase
                  .times(height / distance)
                  .minus(overhead.times(Math.signum(height)))
                  .times(turn));
    }
    Complex potential = radial.times(overIk);
    Complex moment = wave.times(overIk).negated();
    add(0, edge, height, potential.re(), moment.re(), line.re(), upward.re());
    add(7, edge, height, potential.im(), moment.im(), line.im(), upward.im());
  }

  /**
   * One edge's share of ∫ G, of ∫ G (y − x) across it, and of ∫ grad G inward and along the normal.
   */
  private void add(
      int at,
      int edge,
      double height,
      double potential,
      double moment,
      double inward,
      double upward) {
    values[at] += potential;
    addVector(at + 1, outward[edge], moment, -height * potential);
    addVector(at + 4, outward[edge], -inward, upward);
  }

  private void addVector(int at, Vector3 across, double acrossPart, double normalPart) {
    values[at] += across.x() * acrossPart + normal.x() * normalPart;
    values[at + 1] += across.y() * acrossPart + normal.y() * normalPart;
    values[at + 2] += across.z() * acrossPart + normal.z() * normalPart;
  }

  private static double asinh(double value) {
    return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
  }
}
