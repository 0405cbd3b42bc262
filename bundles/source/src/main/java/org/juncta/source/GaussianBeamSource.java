package org.juncta.source;

import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** A focused beam from afar. */
@Component(service = Source.class)
public final class GaussianBeamSource implements Source, AnyElement {
  @Override
  public String name() {
    return "gaussian-beam";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .needing("waist", Schema.QUANTITY)
        .with("focus", Schema.VECTOR)
        .with("direction", Schema.VECTOR)
        .with("polarisation", Schema.VECTOR)
        .with("amplitude", Schema.COMPLEX);
  }

  @Override
  public Excitation read(Settings settings) {
    schema().checkKeys(settings);
    double waist = settings.get("waist").length();
    if (!(waist > 1e-20 && waist < 1e20)) {
      throw settings.get("waist").error("must be a positive length: the radius at the focus");
    }
    Vector3 focus =
        settings.get("focus").isPresent() ? settings.get("focus").position() : Vector3.ZERO;
    Vector3 direction = Vectors.direction(settings.get("direction"));
    ComplexVector3 field =
        Vectors.scaled(Vectors.polarisation(settings.get("polarisation"), direction), settings);
    return scene -> new GaussianBeam(PlaneWave.in(scene, direction, field), focus, waist);
  }
}
