package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.osgi.service.component.annotations.Component;

/** A constant ε, or ε∞ beside other terms. */
@Component
public final class Permittivity implements MaterialModel {
  @Override
  public String name() {
    return "epsilon";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(
        name(), Schema.COMPLEX.about("Relative permittivity; loss is a negative imaginary part."));
  }

  @Override
  public Stage stage() {
    return Stage.PERMITTIVITY;
  }

  @Override
  public Effect read(Settings material) {
    Complex epsilon = material.get(name()).complex();
    return (medium, frequency) -> new Medium(epsilon, medium.mu());
  }
}
