package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.DenseLu;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.study.Result;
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

  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return 16L * unknowns * unknowns;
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
    DenseLu factors = factorise(dense(matrix, monitor), monitor);
    return rightSides -> {
      try (Monitor.Task task = monitor.begin(Phase.SOLVE, "substituting", 1)) {
        ComplexMatrix solutions = factors.solve(rightSides);
        ComplexMatrix remainders = rightSides.minus(matrix.apply(solutions));
        List<Convergence> reports = new ArrayList<>();
        for (int c = 0; c < rightSides.columns(); c++) {
          double left = remainders.column(c).norm();
          double residual = left == 0 ? 0 : left / rightSides.column(c).norm();
          reports.add(new Convergence(residual <= options.tolerance(), residual, List.of()));
        }
        task.advance(1);
        return new Result(solutions, reports);
      }
    };
  }

  private static ComplexMatrix dense(LinearOperator matrix, Monitor monitor) {
    int size = matrix.columns();
    try (Monitor.Task task = monitor.begin(Phase.SOLVE, "forming the dense matrix", size)) {
      return Operators.dense(matrix, task::advance);
    }
  }

  private DenseLu factorise(ComplexMatrix dense, Monitor monitor) {
    try (Monitor.Task task = monitor.begin(Phase.SOLVE, "LU", dense.columns())) {
      return new DenseLu(dense, kernels, task::advance);
    }
  }
}
