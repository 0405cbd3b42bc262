package org.juncta.material;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Relaxations: adds Δε/(1 + iωτ) to ε. */
@Component(service = MaterialModel.class)
public final class Debye extends PoleModel {
  @Override
  public String name() {
    return "debye";
  }

  @Override
  Schema pole() {
    return Schema.MAP.needing("strength", Schema.NUMBER).needing("time", Schema.QUANTITY);
  }

  @Override
  DoubleFunction<Complex> term(Settings pole) {
    double strength = pole.get("strength").number();
    double time = Units.TIME.read(pole.get("time"), 1);
    return f -> Complex.real(strength).over(new Complex(1, 2 * Math.PI * f * time));
  }
}
