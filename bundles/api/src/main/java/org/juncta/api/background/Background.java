package org.juncta.api.background;

import java.util.Map;
import java.util.function.Function;
import org.juncta.api.Monitor;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What surrounds the bodies. Its fields are those of a medium that fills all space, which are
 * called <em>direct</em> and are handed to it, and whatever it adds: images, or a smooth remainder.
 */
@ConsumerType
public interface Background extends Surroundings {
  static Background of(Scene scene) {
    return scene.surroundings().equals(FREE_SPACE)
        ? FreeSpace.INSTANCE
        : (Background) scene.surroundings();
  }

  Green green(Scene scene, int domain);

  /** A source's field with its reflections, as it is without the bodies. */
  IncidentField dress(Scene scene, IncidentField bare);

  /**
   * What currents on the boundary of domain 0 send to infinity.
   *
   * @throws org.juncta.api.BadInputException if nothing gets there
   */
  FarField farField(Scene scene, MeshCurrents currents, Function<MeshCurrents, FarField> direct);

  /**
   * The power in V² that leaves by each channel, under names such as {@code scattering_up}. It is
   * not a number where the model is too large for that to be found.
   *
   * @param field the solution's, with or without that of its sources
   */
  Map<String, Double> outgoing(Solution solution, FarField field, Monitor monitor);
}
