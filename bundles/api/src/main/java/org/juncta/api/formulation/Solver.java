package org.juncta.api.formulation;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves square systems. */
@ConsumerType
public interface Solver extends Provider {
  /** Does the work that all right sides share, such as a factorisation. */
  Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor);

  /** The bytes that a system of this size needs, beyond its operators. */
  long estimateBytes(int unknowns, SolverOptions options);

  /**
   * Whether it solves as far as rounding allows, whatever the tolerance. It then gains nothing from
   * being prepared again, and is best given {@link LinearSystem#withoutPreconditioner}.
   */
  default boolean isDirect() {
    return false;
  }

  /** A matrix made ready for right sides. */
  @FunctionalInterface
  interface Inverse {
    Result solve(ComplexMatrix rightSides);

    /** The same, going on from what the checkpoint holds, and saving to it on the way. */
    default Result solve(ComplexMatrix rightSides, Checkpoint checkpoint) {
      return solve(rightSides);
    }
  }

  /**
   * A column and a report for each right side. A column that did not converge is the best found.
   */
  record Result(ComplexMatrix solutions, List<Convergence> convergence) {}
}
