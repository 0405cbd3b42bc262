package org.juncta.assembly.quadrature;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Integrals over a triangle, seen from a point x at any distance: ∫ G, ∫ G (y − x) and ∫ grad G.
 * They reduce to integrals along the edges: in closed form for each term of G's power series, and
 * by quadrature where the triangle reaches too many radians from x for that series.
 */
final class TrianglePotentials {
  private static final GaussLegendre PANEL_RULE = new GaussLegendre(7);
  private static final double PANEL_LENGTH = 1.5;

  /** The largest |κ| R for the series, whose terms then cancel all but seven digits. */
  private static final double SERIES_REACH = 24;

  private static final double NEGLIGIBLE_TERM = 1e-9;

  /** However small κ is, these carry the radiated power. */
  private static final int LEAST_TERMS = 5;

  private static final double[] RECIPROCALS = new double[128];

  static {
    Arrays.setAll(RECIPROCALS, n -> 1.0 / n);
  }

  /** Real parts of the seven integrals, then imaginary parts, all without the factor 1 / 4π. */
  final double[] values = new double[14];

  private final Triangle triangle;
  private final Complex minusIk;
  private final double rate;
  private final Vector3 normal;
  private final double[] coefficients = new double[2 * RECIPROCALS.length];
  private int known = 1;
  private final SeenEdge[] edges = new SeenEdge[3];
  private final double tiny;

  /** An edge as the current point sees it. */
  private static final class SeenEdge {
    final Vector3 start;
    final Vector3 along;
    final Vector3 outward;
    final double length;

    /** How far inside the edge the point's foot lies. */
    double inset;

    /** The distance to the edge's line. */
    double nearest;

    /** Where the edge starts and ends, from the nearest point of its line. */
    double from;

    double to;
    double toStart;
    double toEnd;

    SeenEdge(Vector3 start, Vector3 end, Vector3 normal) {
      this.start = start;
      length = start.distance(end);
      along = end.minus(start).unit();
      outward = along.cross(normal);
    }

    void seeFrom(Vector3 point, double height, double tiny) {
      Vector3 offset = start.minus(point);
      inset = offset.dot(outward);
      from = offset.dot(along);
      to = from + length;
      nearest = Math.max(tiny, Math.sqrt(inset * inset + height * height));
      toStart = Math.sqrt(from * from + nearest * nearest);
      toEnd = Math.sqrt(to * to + nearest * nearest);
    }

    /** ∫ 1 / R along the edge. */
    double logarithm() {
      double squared = nearest * nearest;
      return Math.log(
          (to > 0 ? toEnd + to : squared / (toEnd - to))
              / (from > 0 ? toStart + from : squared / (toStart - from)));
    }
  }

  TrianglePotentials(Triangle triangle, Complex wavenumber) {
    this.triangle = triangle;
    minusIk = Complex.I.times(wavenumber).negated();
    rate = wavenumber.abs();
    coefficients[0] = 1;
    normal = triangle.normal();
    Arrays.setAll(edges, k -> new SeenEdge(triangle.corner(k), triangle.corner(k + 1), normal));
    tiny = 1e-12 * triangle.longestEdge();
  }

  void evaluate(Vector3 point) {
    Arrays.fill(values, 0);
    double height = point.minus(triangle.a()).dot(normal);
    double farthest = 0;
    for (SeenEdge edge : edges) {
      edge.seeFrom(point, height, tiny);
      farthest = Math.max(farthest, edge.toStart);
    }
    if (rate * farthest <= SERIES_REACH) {
      int terms = rate == 0 ? 1 : termsFor(rate * farthest);
      // The solid angle belongs to no one edge, so the first takes it.
      double upward = -Math.signum(height) * Math.abs(triangle.solidAngle(point));
      for (int k = 0; k < 3; k++) {
        addSeriesEdge(edges[k], height, terms, k == 0 ? upward : 0);
      }
    } else {
      for (SeenEdge edge : edges) {
        addWaveEdge(edge, height);
      }
    }
  }

  /** How many terms serve up to this |κ| R. Makes their coefficients, (−iκ / |κ|)ᵐ / m!. */
  private int termsFor(double phase) {
    int terms = 1;
    for (double size = phase; size > NEGLIGIBLE_TERM || terms < LEAST_TERMS; ) {
      terms++;
      size *= phase * RECIPROCALS[terms];
    }
    for (; known < terms; known++) {
      Complex next =
          new Complex(coefficients[2 * known - 2], coefficients[2 * known - 1])
              .times(minusIk)
              .times(RECIPROCALS[known] / rate);
      coefficients[2 * known] = next.re();
      coefficients[2 * known + 1] = next.im();
    }
    return terms;
  }

  /**
   * Term m has the kernel Rᵐ⁻¹, whose integrals follow from those of term m − 2. Lengths are in
   * radians, so that no power overflows.
   */
  private void addSeriesEdge(SeenEdge edge, double height, int terms, double staticUpward) {
    double scale = rate == 0 ? 1 : rate;
    double lift = scale * height;
    double inset = scale * edge.inset;
    double squared = scale * edge.nearest * scale * edge.nearest;
    double toStart = scale * edge.toStart;
    double toEnd = scale * edge.toEnd;
    double atStart = scale * edge.from;
    double atEnd = scale * edge.to;
    double line = edge.logarithm();
    double nextLine = scale * edge.length;
    double upward = staticUpward;
    double nextUpward = 0;
    double potentialRe = 0;
    double potentialIm = 0;
    double momentRe = 0;
    double momentIm = 0;
    double lineRe = 0;
    double lineIm = 0;
    double upwardRe = 0;
    double upwardIm = 0;
    for (int m = 0; m < terms; m++) {
      atStart *= toStart;
      atEnd *= toEnd;
      double laterLine = (atEnd - atStart + (m + 1) * squared * line) * RECIPROCALS[m + 2];
      double surface = lift * upward + inset * line;
      double re = coefficients[2 * m];
      double im = coefficients[2 * m + 1];
      lineRe += re * line;
      lineIm += im * line;
      upwardRe += re * upward;
      upwardIm += im * upward;
      re *= RECIPROCALS[m + 1];
      im *= RECIPROCALS[m + 1];
      potentialRe += re * surface;
      potentialIm += im * surface;
      momentRe += re * laterLine;
      momentIm += im * laterLine;
      line = nextLine;
      nextLine = laterLine;
      upward = nextUpward;
      nextUpward = lift * surface;
    }
    double unit = 1 / scale;
    add(0, edge, height, potentialRe * unit, momentRe * unit * unit, lineRe, upwardRe);
    add(7, edge, height, potentialIm * unit, momentIm * unit * unit, lineIm, upwardIm);
  }

  /** Substitutes s = nearest · sinh w, and stops where the wave has died away. */
  private void addWaveEdge(SeenEdge edge, double height) {
    double inset = edge.inset;
    double nearest = edge.nearest;
    double from = edge.from;
    double to = edge.to;
    double reach =
        minusIk.re() < 0 ? -Radial.NEGLIGIBLE_EXPONENT / minusIk.re() : Double.POSITIVE_INFINITY;
    double low = Math.max(from, Math.min(to, -reach));
    double high = nearest > reach ? low : Math.min(to, Math.max(from, reach));
    Complex overhead = minusIk.times(Math.abs(height)).exp();
    double deadAngle =
        Math.abs(inset) < tiny || (low == from && high == to)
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
    Complex overIk = minusIk.negated().reciprocal();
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
      SeenEdge edge,
      double height,
      double potential,
      double moment,
      double inward,
      double upward) {
    values[at] += potential;
    addVector(at + 1, edge.outward, moment, -height * potential);
    addVector(at + 4, edge.outward, -inward, upward);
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
