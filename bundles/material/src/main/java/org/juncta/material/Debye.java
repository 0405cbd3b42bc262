package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Relaxations: adds Δε/(1 + iωτ) to ε. */
@Component
public final class Debye implements MaterialModel {
  @Override
  public String name() {
    return "debye";
  }

  @Override
  public Stage stage() {
    return Stage.TERM;
  }

  @Override
  public Effect read(Settings material) {
    return Terms.addingEach(material.get(name()), Debye::term);
  }

  private static Terms.Term term(Settings pole) {
    pole.allowOnly("strength", "time");
    double strength = pole.get("strength").number();
    double time = Units.TIME.read(pole.get("time"), 1);
    return f -> Complex.real(strength).over(new Complex(1, 2 * Math.PI * f * time));
  }
}
