package org.juncta.post.power;

import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.post.field.SphereRule;

/** The total cross sections in square metres, each by a route of its own. */
public final class CrossSections {
  private CrossSections() {}

  /** ∮ |F|² dΩ / |E|². */
  public static double scattering(FarField field, PlaneWave wave, Monitor monitor) {
    return SphereRule.power(field.electricalRadius(), monitor, field::at)
        / wave.polarisation().absSquared();
  }

  /** The optical theorem: −(4π / κ) Im(F·Ē) / |E|² in the forward direction. */
  static double extinction(FarField field, PlaneWave wave) {
    ComplexVector3 forward = field.at(List.of(wave.direction())).get(0);
    double shadow = -forward.dot(wave.polarisation().conjugate()).im();
    return 4 * Math.PI / wave.wavenumber() * shadow / wave.polarisation().absSquared();
  }

  /** The power that lossy domains and conductors take, over the incident |E|² / η. */
  static double absorption(Step step, Solution solution, PlaneWave wave) {
    double power = Work.lost(step, solution);
    return power * wave.impedance() / wave.polarisation().absSquared();
  }
}
