package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Adds −iσ/(ωε₀) to ε. */
@Component
public final class Conductivity implements MaterialModel {
  @Override
  public String name() {
    return "conductivity";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(name(), Schema.QUANTITY.about("In S/m."));
  }

  @Override
  public Stage stage() {
    return Stage.TERM;
  }

  @Override
  public Effect read(Settings material) {
    double sigma = Units.CONDUCTIVITY.read(material.get(name()), 1);
    return (medium, frequency) ->
        new Medium(medium.epsilon().plus(susceptibility(sigma, frequency)), medium.mu());
  }

  static Complex susceptibility(double sigma, double frequency) {
    return new Complex(0, -sigma / (2 * Math.PI * frequency * Vacuum.PERMITTIVITY));
  }
}
