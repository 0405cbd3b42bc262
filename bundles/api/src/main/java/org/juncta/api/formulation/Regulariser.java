package org.juncta.api.formulation;

import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Provider;
import org.juncta.api.assembly.Problem;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.osgi.annotation.versioning.ConsumerType;

/** A short-range operator that undoes the order of Z. */
@ConsumerType
public interface Regulariser extends Provider {
  /** The name of the regulariser that stands for none. */
  String NONE = "none";

  /**
   * G̃⁻ᵀ S G⁻¹ and the swap: from an E row and an H row, tested in the space that {@code trial} is
   * dual to, to updates of m and j in the space that {@code test} is dual to. Empty for the
   * regulariser that stands for none.
   */
  Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options);

  /** The sparse factors of {@link #between} by name, for {@link Formulation#factors}. */
  default Map<String, LinearOperator> factors(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    return Map.of();
  }

  /** Whether this stands for no preconditioning at all. */
  default boolean isNone() {
    return name().equals(NONE);
  }

  /** The test duals that this regulariser was designed for. */
  default DualSpace preferredDuals(Spaces spaces) {
    return spaces.skeletonDuals();
  }
}
