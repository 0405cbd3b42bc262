package org.juncta.geometry;

import java.util.Arrays;
import java.util.List;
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

  /** Dunavant's, of the degrees 6, 8, 10 and 12. */
  private static final List<TriangleRule> LEAN =
      List.of(
          symmetric(0, 0.249286745170910, 0.116786275726379, 0.063089014491502, 0.050844906370207)
              .with(0.053145049844817, 0.310352451033784, 0.082851075618374),
          symmetric(
                  0.144315607677787,
                  0.459292588292723,
                  0.095091634267285,
                  0.170569307751760,
                  0.103217370534718,
                  0.050547228317031,
                  0.032458497623198)
              .with(0.008394777409958, 0.263112829634638, 0.027230314174435),
          symmetric(
                  0.090817990382754,
                  0.485577633383657,
                  0.036725957756467,
                  0.109481575485037,
                  0.045321059435528)
              .with(0.141707219414880, 0.307939838764121, 0.072757916845420)
              .with(0.025003534762686, 0.246672560639903, 0.028327242531057)
              .with(0.009540815400299, 0.066803251012200, 0.009421666963733),
          symmetric(
                  0,
                  0.488217389773805,
                  0.025731066440455,
                  0.439724392294460,
                  0.043692544538038,
                  0.271210385012116,
                  0.062858224217885,
                  0.127576145541586,
                  0.034796112930709,
                  0.021317350453210,
                  0.006166261051559)
              .with(0.115343494534698, 0.275713269685514, 0.040371557766381)
              .with(0.022838332222257, 0.281325580989940, 0.022356773202303)
              .with(0.025734050548330, 0.116251915907597, 0.017316231108659));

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

  /** The same with the fewest points that are known here. */
  public static TriangleRule leanOfDegree(int degree) {
    return degree < 6 || degree > 12 ? ofDegree(degree) : LEAN.get((degree - 5) / 2);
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

  /** This and the six points that have a and b among their barycentric coordinates. */
  private TriangleRule with(double a, double b, double w) {
    double c = 1 - a - b;
    double[] more = Arrays.copyOf(triples, triples.length + 18);
    System.arraycopy(
        new double[] {a, b, w, b, a, w, a, c, w, c, a, w, b, c, w, c, b, w},
        0,
        more,
        triples.length,
        18);
    return new TriangleRule(more);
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
