package org.juncta.material;

import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Free carriers: adds −ωp²/(ω² − iγω) to ε. */
@Component
public final class Drude implements MaterialModel {
  @Override
  public String name() {
    return "drude";
  }

  @Override
  public Stage stage() {
    return Stage.TERM;
  }

  @Override
  public Effect read(Settings material) {
    return Terms.addingEach(material.get(name()), Drude::term);
  }

  private static Terms.Term term(Settings pole) {
    pole.allowOnly("plasma", "damping");
    double plasma = Units.FREQUENCY.read(pole.get("plasma"));
    double damping = Units.FREQUENCY.read(pole.get("damping"));
    return f -> Complex.real(-plasma * plasma).over(new Complex(f * f, -damping * f));
  }
}
