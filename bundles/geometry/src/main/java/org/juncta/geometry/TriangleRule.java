package org.juncta.geometry;

import java.util.Arrays;
import org.juncta.algebra.GaussLegendre;

/** A quadrature rule for {@link Triangle#at}. The weights sum to 1. */
public final class TriangleRule {
  private static final double ROOT_15 = Math.sqrt(15);
  private static final TriangleRule DEGREE_1 = symmetric(1);
  private static final TriangleRule DEGREE_2 = symmetric(0, 1.0 / 6, 1.0 / 3);
  private static final TriangleRule DEGREE_4 =
      symmetric(
          0, 0.4459484909159649, 0.22338158967801147, 0.09157621350977074, 0.10995174365532187);
  private static final TriangleRule DEGREE_5 =
      symmetric(
          0.225,
          (6 + ROOT_15) / 21,
          (155 + ROOT_15) / 1200,
          (6 - ROOT_15) / 21,
          (155 - ROOT_15) / 1200);

  private final double[] triples;

  private TriangleRule(double[] triples) {
    this.triples = triples;
  }

  /** A rule that is exact for polynomials up to {@code degree}. */
  public static TriangleRule ofDegree(int degree) {
    return switch (degree) {
      case 0, 1 -> DEGREE_1;
      case 2 -> DEGREE_2;
      case 3, 4 -> DEGREE_4;
      case 5 -> DEGREE_5;
      default -> collapsedSquare(new GaussLegendre((degree + 3) / 2));
    };
  }

  public int size() {
    return triples.length / 3;
  }

  public double u(int point) {
    return triples[3 * point];
  }

  public double v(int point) {
    return triples[3 * point + 1];
  }

  public double weight(int point) {
    return triples[3 * point + 2];
  }

  /** The centroid, then three points (a, a, 1 − 2a) for each pair of a and weight. */
  private static TriangleRule symmetric(double centroidWeight, double... orbits) {
    int first = centroidWeight == 0 ? 0 : 3;
    double[] triples =
        Arrays.copyOf(
            new double[] {1.0 / 3, 1.0 / 3, centroidWeight}, first + 9 * orbits.length / 2);
    for (int i = 0; i < orbits.length; i += 2) {
      double a = orbits[i];
      double w = orbits[i + 1];
      System.arraycopy(
          new double[] {a, a, w, a, 1 - 2 * a, w, 1 - 2 * a, a, w},
          0,
          triples,
          first + 9 * i / 2,
          9);
    }
    return new TriangleRule(triples);
  }

  private static TriangleRule collapsedSquare(GaussLegendre line) {
    double[] triples = new double[3 * line.size() * line.size()];
    int next = 0;
    for (int i = 0; i < line.size(); i++) {
      double rest = 1 - line.point(i);
      for (int k = 0; k < line.size(); k++) {
        triples[next++] = line.point(i);
        triples[next++] = rest * line.point(k);
        triples[next++] = 2 * rest * line.weight(i) * line.weight(k);
      }
    }
    return new TriangleRule(triples);
  }
}
