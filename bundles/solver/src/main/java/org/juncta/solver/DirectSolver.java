package org.juncta.solver;

import java.util.Locale;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SlabLu;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Dense LU with row pivoting: cubic in the unknowns, then cheap for each right side. */
@Component
public final class DirectSolver implements Solver {

  private final DenseKernels kernels;

  @Activate
  public DirectSolver(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "lu";
  }

  /** It sees only a matrix. */
  @Override
  public boolean takes(Feature feature) {
    return true;
  }

  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return SlabLu.bytes(unknowns);
  }

  @Override
  public boolean isDirect() {
    return true;
  }

  @Override
  public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
    long bytes = estimateBytes(matrix.rows(), options);
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "LU of %d unknowns needs %.3g GB, more than the heap; use solver.kind: gmres",
              matrix.rows(),
              bytes / 1e9));
    }
    SlabLu factors;
    try (Monitor.Task task = monitor.begin(Phase.SOLVE, "LU", matrix.columns())) {
      factors = new SlabLu(matrix, kernels, task::advance);
    }
    return rightSides -> {
      try (Monitor.Task task = monitor.begin(Phase.SOLVE, "substituting", 0)) {
        return new IterativeRefinement(matrix, factors, rightSides)
            .solve(options.tolerance(), task);
      }
    };
  }
}
