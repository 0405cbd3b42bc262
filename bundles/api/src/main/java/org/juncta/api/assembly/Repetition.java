package org.juncta.api.assembly;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.physics.Bloch;
import org.juncta.api.space.Basis;
import org.juncta.geometry.UnitCell;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a lattice adds to one domain's Green function, at one Bloch vector. The domain's {@link
 * Remainder} then has a finite reach, and acts from each copy too.
 */
@ConsumerType
public interface Repetition {
  /** A reduced one. */
  UnitCell cell();

  Bloch bloch();

  /** Those of the direct field within a region. */
  Neighbours neighbours(int region);

  /**
   * The rest, which is a sum of plane waves, from (j; m) to an E row and an H row. It holds only
   * between currents that go on across the walls.
   */
  Optional<LinearOperator> orders(Basis basis);

  /** What that and the tables take. */
  long estimateBytes(Basis basis);
}
