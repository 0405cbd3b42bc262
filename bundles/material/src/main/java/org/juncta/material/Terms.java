package org.juncta.material;

import java.util.List;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;

/** Effects that add to the permittivity. */
final class Terms {
  private Terms() {}

  /** A susceptibility, at a frequency in hertz. */
  @FunctionalInterface
  interface Term {
    Complex at(double frequency);
  }

  static MaterialModel.Effect adding(Term term) {
    return (medium, frequency) ->
        new Medium(medium.epsilon().plus(term.at(frequency)), medium.mu());
  }

  /** Adds a term for one pole, or for each of a list. */
  static MaterialModel.Effect addingEach(Settings poles, Function<Settings, Term> reader) {
    List<Term> terms = poles.items().stream().map(reader).toList();
    if (terms.isEmpty()) {
      throw poles.error("missing; expected a pole, or a list of them");
    }
    return adding(f -> terms.stream().map(term -> term.at(f)).reduce(Complex.ZERO, Complex::plus));
  }
}
