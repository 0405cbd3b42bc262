package org.juncta.material;

import java.util.List;
import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;

/** Adds a term to the permittivity for one pole, or for each of a list. */
abstract class PoleModel implements MaterialModel {
  /** One pole's susceptibility, by the frequency in hertz. */
  abstract DoubleFunction<Complex> term(Settings pole);

  abstract Schema pole();

  @Override
  public Schema schema() {
    return Schema.MAP.with(name(), pole().oneOrMore());
  }

  @Override
  public Stage stage() {
    return Stage.TERM;
  }

  @Override
  public Effect read(Settings material) {
    Settings poles = material.get(name());
    poles.items().forEach(pole()::checkKeys);
    List<DoubleFunction<Complex>> terms = poles.items().stream().map(this::term).toList();
    if (terms.isEmpty()) {
      throw poles.error("missing; expected a pole, or a list of them");
    }
    return (medium, frequency) -> {
      Complex sum =
          terms.stream().map(term -> term.apply(frequency)).reduce(Complex.ZERO, Complex::plus);
      return new Medium(medium.epsilon().plus(sum), medium.mu());
    };
  }
}
