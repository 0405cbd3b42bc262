package org.juncta.api.formulation;

import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Provider;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.osgi.annotation.versioning.ConsumerType;

/** Composes a problem's operators into a linear system. Knows nothing of their storage. */
@ConsumerType
public interface Formulation extends Provider {
  /** Why this formulation cannot take the case, if so; asked before any work is done. */
  default Optional<String> objection(Scene scene, Regulariser regulariser) {
    return Optional.empty();
  }

  /** Whether its solution in this scene is that of Rᵀ Z R w = Rᵀ b, however coarse the mesh. */
  default boolean isGalerkin(Scene scene) {
    return false;
  }

  /**
   * Whether its solution has the Galerkin one's unknowns, but in this scene only nears it as the
   * mesh is refined. The study then measures the distance in each run. The answer may depend on the
   * skeleton alone.
   */
  default boolean nearsGalerkin(Scene scene) {
    return false;
  }

  /** Why that distance is likely to be large, so that {@code auto} need not try. */
  default Optional<String> reservation(Scene scene) {
    return Optional.empty();
  }

  /** Whether it takes a skeleton with conductors. */
  default boolean takesConductors() {
    return false;
  }

  /** Whether it follows {@link Problem#loopSplit}. If not, results that need that are in doubt. */
  default boolean splitsLoops() {
    return false;
  }

  @Override
  default boolean takes(Feature feature) {
    return feature.equals(Feature.CONDUCTORS) ? takesConductors() : Provider.super.takes(feature);
  }

  /** What the summary calls the preconditioner, which some formulations bring along. */
  default String preconditioner(Regulariser regulariser) {
    return regulariser.name();
  }

  /** The name of the regulariser for a case that names this formulation and no regulariser. */
  default Optional<String> preferredRegulariser() {
    return Optional.empty();
  }

  LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options);

  /**
   * The numbering of its unknowns, for the output {@code matrices}: column i marks the traces whose
   * functions unknown i weighs.
   */
  default Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.empty();
  }

  /** Sparse parts of its system for that output, by names that are fit for files. */
  default Map<String, LinearOperator> factors(
      Problem problem, Regulariser regulariser, RegulariserOptions options) {
    return Map.of();
  }
}
