package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.osgi.service.component.annotations.Component;

/** A constant μ. */
@Component
public final class Permeability implements MaterialModel {
  @Override
  public String name() {
    return "mu";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(name(), Schema.COMPLEX.about("Relative permeability."));
  }

  @Override
  public Stage stage() {
    return Stage.PERMEABILITY;
  }

  @Override
  public Effect read(Settings material) {
    Complex mu = material.get(name()).complex();
    return (medium, frequency) -> new Medium(medium.epsilon(), mu);
  }
}
