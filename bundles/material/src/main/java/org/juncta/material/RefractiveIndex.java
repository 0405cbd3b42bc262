package org.juncta.material;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.osgi.service.component.annotations.Component;

/** A constant index n − ik, where a positive extinction k is loss. */
@Component
public final class RefractiveIndex implements MaterialModel {
  @Override
  public String name() {
    return "index";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with(name(), Schema.COMPLEX.about("Refractive index."))
        .with("extinction", Schema.NUMBER.about("The k of n - ik; positive for loss."));
  }

  @Override
  public Stage stage() {
    return Stage.PERMITTIVITY;
  }

  @Override
  public List<String> companions() {
    return List.of("extinction");
  }

  @Override
  public Effect read(Settings material) {
    Complex given = material.get(name()).complex();
    if (given.re() < 0) {
      throw material.get(name()).error("for a negative index, give epsilon and mu");
    }
    Settings extinction = material.get("extinction");
    if (extinction.isPresent() && given.im() != 0) {
      throw extinction.error("the index has an imaginary part already");
    }
    Complex index = extinction.isPresent() ? new Complex(given.re(), -extinction.number()) : given;
    return (medium, frequency) -> withIndex(index, medium.mu());
  }

  static Medium withIndex(Complex index, Complex mu) {
    return new Medium(index.times(index).over(mu), mu);
  }
}
