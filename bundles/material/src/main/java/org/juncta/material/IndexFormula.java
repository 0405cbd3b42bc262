package org.juncta.material;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** The dispersion formulas of refractiveindex.info, in the order of their numbers there. */
enum IndexFormula {
  SELLMEIER(1, 2, 2, 2, 2, 2, 2, 2, 2),
  SELLMEIER_2(1, 2, 2, 2, 2, 2, 2, 2, 2),
  POLYNOMIAL(1, 2, 2, 2, 2, 2, 2, 2, 2),
  GENERAL(1, 4, 4, 2, 2, 2, 2),
  CAUCHY(1, 2, 2, 2, 2, 2),
  GASES(1, 2, 2, 2, 2, 2),
  HERZBERGER(1, 1, 1, 1, 1, 1),
  RETRO(1, 2, 1),
  EXOTIC(1, 2, 3);

  /** The coefficients of a term, from its factor up to but not including {@code end}. */
  record FormulaTerm(int factor, int end) {}

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final int[] termLengths;

  IndexFormula(int... termLengths) {
    this.termLengths = termLengths;
  }

  int coefficientCount() {
    return Arrays.stream(termLengths).sum();
  }

  /**
   * The term in which the coefficients break off, unless its factor of zero makes that harmless.
   */
  Optional<FormulaTerm> incompleteTerm(double[] c) {
    int factor = 0;
    for (int length : termLengths) {
      if (factor < c.length && c.length < factor + length && c[factor] != 0) {
        return Optional.of(new FormulaTerm(factor, factor + length));
      }
      factor += length;
    }
    return Optional.empty();
  }

  /** n at a wavelength {@code w} in micrometres, from all coefficients; NaN where n² < 0. */
  double index(double[] c, double w) {
    double w2 = w * w;
    DoubleBinaryOperator power = (factor, exponent) -> factor * Math.pow(w, exponent);
    return switch (this) {
      case SELLMEIER -> Math.sqrt(1 + c[0] + pairs(c, 1, (b, pole) -> b * w2 / (w2 - pole * pole)));
      case SELLMEIER_2 -> Math.sqrt(1 + c[0] + pairs(c, 1, (b, pole) -> b * w2 / (w2 - pole)));
      case POLYNOMIAL -> Math.sqrt(c[0] + pairs(c, 1, power));
      case GENERAL ->
          Math.sqrt(c[0] + resonance(c, 1, w) + resonance(c, 5, w) + pairs(c, 9, power));
      case CAUCHY -> c[0] + pairs(c, 1, power);
      case GASES -> 1 + c[0] + pairs(c, 1, (b, pole) -> b / (pole - 1 / w2));
      case HERZBERGER -> {
        double l = 1 / (w2 - 0.028);
        yield c[0] + l * (c[1] + l * c[2]) + w2 * (c[3] + w2 * (c[4] + w2 * c[5]));
      }
      case RETRO -> {
        double refraction = c[0] + c[1] * w2 / (w2 - c[2]) + c[3] * w2;
        yield Math.sqrt((1 + 2 * refraction) / (1 - refraction));
      }
      case EXOTIC -> {
        double offset = w - c[4];
        yield Math.sqrt(c[0] + c[1] / (w2 - c[2]) + c[3] * offset / (offset * offset + c[5]));
      }
    };
  }

  /** Skips unused terms, whose zeros would give 0/0 at 1 µm. */
  private static double resonance(double[] c, int from, double w) {
    return c[from] == 0
        ? 0
        : c[from] * Math.pow(w, c[from + 1]) / (w * w - Math.pow(c[from + 2], c[from + 3]));
  }

  private static double pairs(double[] c, int from, DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = from; i + 1 < c.length; i += 2) {
      sum += c[i] == 0 ? 0 : term.applyAsDouble(c[i], c[i + 1]);
    }
    return sum;
  }
}
