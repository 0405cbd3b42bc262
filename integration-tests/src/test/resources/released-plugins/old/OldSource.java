package com.example.old;

import org.juncta.api.Settings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** The default plane wave. */
@Component
public final class OldSource implements Source {
  @Override
  public String name() {
    return "old-wave";
  }

  @Override
  public Excitation read(Settings settings) {
    settings.allowOnly();
    return scene ->
        PlaneWave.in(scene, new Vector3(0, 0, 1), ComplexVector3.real(new Vector3(1, 0, 0)));
  }
}
