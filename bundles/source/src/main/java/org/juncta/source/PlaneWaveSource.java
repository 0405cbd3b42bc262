package org.juncta.source;

import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** A plane wave of any direction and complex polarisation. */
@Component(service = Source.class)
public final class PlaneWaveSource implements Source, AnyElement {
  @Override
  public String name() {
    return "plane-wave";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("direction", Schema.VECTOR.about("Of travel."))
        .with(
            "polarisation", Schema.VECTOR.about("The field at the origin in V/m; may be complex."))
        .with("amplitude", Schema.COMPLEX);
  }

  @Override
  public Excitation read(Settings settings) {
    schema().checkKeys(settings);
    Vector3 direction = Vectors.direction(settings.get("direction"));
    ComplexVector3 field =
        Vectors.scaled(Vectors.polarisation(settings.get("polarisation"), direction), settings);
    return scene -> PlaneWave.in(scene, direction, field);
  }
}
