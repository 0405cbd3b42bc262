package org.juncta.solver;

import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * GMRES, restarted only when its basis would outgrow a fixed amount of memory. Many right sides
 * first share a search space.
 */
@Component(property = "service.ranking:Integer=100")
public final class Gmres implements Solver {
  private final DenseKernels kernels;

  @Activate
  public Gmres(@Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "gmres";
  }

  /** Counts the vectors of a usual solve; a long one grows until it restarts. */
  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return 16L * unknowns * Math.min(options.maxIterations(), GmresSolve.LEAST_CYCLE);
  }

  @Override
  public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
    return new Inverse() {
      @Override
      public Result solve(ComplexMatrix rightSides) {
        return solve(rightSides, Checkpoint.NONE);
      }

      @Override
      public Result solve(ComplexMatrix rightSides, Checkpoint checkpoint) {
        try (Monitor.Task task = monitor.begin(Phase.SOLVE, "GMRES", 0)) {
          return new GmresSolve(matrix, rightSides, options, checkpoint).solve(kernels, task);
        }
      }
    };
  }
}
