package org.juncta.material;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Resonances: adds Δε ω₀²/(ω₀² − ω² + iγω) to ε. */
@Component(service = MaterialModel.class)
public final class Lorentz extends PoleModel {
  @Override
  public String name() {
    return "lorentz";
  }

  @Override
  Schema pole() {
    return Schema.MAP
        .needing("strength", Schema.NUMBER)
        .needing("resonance", Schema.QUANTITY)
        .needing("damping", Schema.QUANTITY);
  }

  @Override
  DoubleFunction<Complex> term(Settings pole) {
    double strength = pole.get("strength").number();
    double squared = Math.pow(Units.FREQUENCY.read(pole.get("resonance")), 2);
    double damping = Units.FREQUENCY.read(pole.get("damping"));
    return f -> Complex.real(strength * squared).over(new Complex(squared - f * f, damping * f));
  }
}
