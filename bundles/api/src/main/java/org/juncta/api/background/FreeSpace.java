package org.juncta.api.background;

import java.util.Map;
import java.util.function.Function;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;

/** One medium all around. Nothing is reflected, and all power leaves through one sphere. */
enum FreeSpace implements Background {
  INSTANCE;

  @Override
  public Green green(Scene scene, int domain) {
    return new Green.Homogeneous(scene.wavenumberIn(domain), scene.medium(domain).impedance());
  }

  @Override
  public IncidentField dress(Scene scene, IncidentField bare) {
    return bare;
  }

  @Override
  public FarField farField(
      Scene scene, MeshCurrents currents, Function<MeshCurrents, FarField> direct) {
    if (!scene.medium(0).isLossless() || scene.wavenumberIn(0).im() != 0) {
      throw new BadInputException(
          "there is no far field in a background that damps waves; make it lossless");
    }
    return direct.apply(currents);
  }

  @Override
  public Map<String, Double> outgoing(Solution solution, FarField field, Monitor monitor) {
    double squares =
        field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS
            ? Double.NaN
            : SphereRule.power(field.electricalRadius(), monitor, field::at);
    return Map.of("scattering", squares / solution.scene().medium(0).impedance().re());
  }
}
