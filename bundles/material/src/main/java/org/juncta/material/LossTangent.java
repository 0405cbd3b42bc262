package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.osgi.service.component.annotations.Component;

/** Turns a real ε into ε (1 − i tan δ). */
@Component
public final class LossTangent implements MaterialModel {
  @Override
  public String name() {
    return "loss-tangent";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(name(), Schema.NUMBER);
  }

  @Override
  public Stage stage() {
    return Stage.FACTOR;
  }

  @Override
  public Effect read(Settings material) {
    Settings tangent = material.get(name());
    Complex factor = new Complex(1, -tangent.number());
    return (medium, frequency) -> {
      if (medium.epsilon().im() != 0 || medium.epsilon().re() < 0) {
        throw tangent.error("needs a permittivity that is real and positive");
      }
      return new Medium(medium.epsilon().times(factor), medium.mu());
    };
  }
}
