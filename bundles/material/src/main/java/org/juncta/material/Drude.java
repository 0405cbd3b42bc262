package org.juncta.material;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** Free carriers: adds −ωp²/(ω² − iγω) to ε. */
@Component(service = MaterialModel.class)
public final class Drude extends PoleModel {
  @Override
  public String name() {
    return "drude";
  }

  @Override
  Schema pole() {
    return Schema.MAP.needing("plasma", Schema.QUANTITY).needing("damping", Schema.QUANTITY);
  }

  @Override
  DoubleFunction<Complex> term(Settings pole) {
    double plasma = Units.FREQUENCY.read(pole.get("plasma"));
    double damping = Units.FREQUENCY.read(pole.get("damping"));
    return f -> Complex.real(-plasma * plasma).over(new Complex(f * f, -damping * f));
  }
}
