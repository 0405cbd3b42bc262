package org.juncta.api.background;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;

/** One medium all around. Nothing is reflected, and all power leaves through one sphere. */
enum FreeSpace implements Background {
  INSTANCE;

  @Override
  public Green green(Scene scene, int domain) {
    return new Green.Homogeneous(scene.medium(domain));
  }

  @Override
  public IncidentField dress(Scene scene, IncidentField bare) {
    return bare;
  }

  @Override
  public FarField farField(Scene scene, MeshCurrents currents, DirectWaves direct) {
    if (!scene.medium(0).isLossless() || scene.wavenumberIn(0).im() != 0) {
      throw new BadInputException(
          "there is no far field in a background that damps waves; make it lossless");
    }
    return direct.farField(currents, scene.medium(0), scene.wavenumber());
  }

  @Override
  public FarField withDipoles(Scene scene, FarField scattered, List<Dipole> dipoles) {
    return TotalFarField.of(scene, scattered, dipoles);
  }

  /** The optical theorem: −(4π / κη) Im(F·Ē) in the forward direction. */
  @Override
  public double extinguished(Solution solution, FarField field) {
    PlaneWave wave = (PlaneWave) solution.incident();
    ComplexVector3 forward = field.at(List.of(wave.direction())).get(0);
    double shadow = -forward.dot(wave.polarisation().conjugate()).im();
    return 4 * Math.PI / wave.wavenumber() * shadow / wave.impedance();
  }

  @Override
  public Outflow outgoing(Solution solution, FarField field, Monitor monitor) {
    double squares =
        field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS
            ? Double.NaN
            : SphereRule.power(field.electricalRadius(), monitor, field::at);
    return new Outflow(
        squares / solution.scene().medium(0).impedance().re(), Map.of(), OptionalDouble.of(0));
  }

  @Override
  public Map<String, Double> collected(Scene scene, FarField field, double aperture) {
    double angle = Math.asin(Math.min(1, aperture / Math.abs(scene.medium(0).index().re())));
    Map<String, Double> powers = new TreeMap<>();
    for (Cone cone : Cone.values()) {
      powers.put(
          cone.key(),
          cone.power(field, angle, List.of(), any -> true) / scene.medium(0).impedance().re());
    }
    return powers;
  }
}
