package org.juncta.api.background;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.Repetition;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Medium;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The Green function of one domain of a scene. Within each of its <em>regions</em> there is the
 * direct field of one medium, and a remainder joins all of them.
 */
@ConsumerType
public interface Green {
  /** The region of a point that no direct field reaches. */
  int NOWHERE = -1;

  /** One for each region. */
  List<Medium> media();

  default int region(int triangle) {
    return 0;
  }

  default int region(Vector3 point) {
    return 0;
  }

  /** Whether a triangle lies on a perfect ground, where j radiates nothing. */
  default boolean isGrounded(int triangle) {
    return false;
  }

  /** As {@link Remainder#cutEdges}. */
  default int cutEdges(int triangle) {
    return 0;
  }

  /** {@code accuracy} is that of the operators' quadrature. */
  default Optional<Remainder> remainder(double accuracy) {
    return Optional.empty();
  }

  /** Empty unless the domain goes on through the cells of a lattice. */
  default Optional<Repetition> repetition(double accuracy) {
    return Optional.empty();
  }

  /** Its plane waves; empty if it has no interfaces. */
  default Optional<Strata> strata() {
    return Optional.empty();
  }

  /**
   * Refuses points at which it cannot give a field.
   *
   * @throws org.juncta.api.LimitException if they are too far
   */
  default void requireInReach(List<Vector3> points) {}

  /** The field of the domain's currents, but for the direct one in each point's region. */
  default List<Field> added(MeshCurrents currents, List<Vector3> points, Monitor monitor) {
    return Collections.nCopies(points.size(), Field.ZERO);
  }

  /** That of a medium that fills all space. */
  record Homogeneous(Medium medium) implements Green {
    @Override
    public List<Medium> media() {
      return List.of(medium);
    }
  }
}
