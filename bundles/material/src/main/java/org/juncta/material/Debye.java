package org.juncta.material;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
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
  DoubleFunction<Complex> term(Settings pole) {
    pole.allowOnly("strength", "time");
    double strength = pole.get("strength").number();
    double time = Units.TIME.read(pole.get("time"), 1);
    return f -> Complex.real(strength).over(new Complex(1, 2 * Math.PI * f * time));
  }
}
