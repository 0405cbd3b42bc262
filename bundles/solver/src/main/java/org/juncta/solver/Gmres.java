package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.study.Result;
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
  private static final long BASIS_BYTES = 2L << 30;
  private static final int LEAST_CYCLE = 100;
  private static final int MOST_TOGETHER = 8;

  /** Past this, keeping a shared space orthogonal costs more than it saves. */
  private static final int MOST_SHARED_DIRECTIONS = 2400;

  private static final int USUAL_DIRECTIONS_EACH = 24;

  private final DenseKernels kernels;

  @Activate
  public Gmres(@Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "gmres";
  }

  /** Counts the vectors of a usual solve; a long one grows to {@code BASIS_BYTES}. */
  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return 16L * unknowns * Math.min(options.maxIterations(), LEAST_CYCLE);
  }

  @Override
  public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
    return rightSides -> {
      int cycleLength = (int) Math.max(LEAST_CYCLE, BASIS_BYTES / (16L * matrix.rows()));
      int together = Math.min(MOST_TOGETHER, cycleLength / LEAST_CYCLE);
      List<GmresRun> runs = new ArrayList<>();
      for (int c = 0; c < rightSides.columns(); c++) {
        runs.add(new GmresRun(rightSides.column(c), options, cycleLength));
      }
      try (Monitor.Task task = monitor.begin(Phase.SOLVE, "GMRES", 0)) {
        share(matrix, rightSides, runs, options, task);
        while (advance(
            runs.stream().filter(run -> !run.isFinished()).limit(together).toList(),
            matrix,
            task)) {
          task.advance(1);
        }
      }
      return new Result(
          ComplexMatrix.sideBySide(runs.stream().map(GmresRun::solution).toList()),
          runs.stream().map(GmresRun::convergence).toList());
    };
  }

  /** Gives the runs their guesses from shared spaces, if there are many and memory allows. */
  private void share(
      LinearOperator matrix,
      ComplexMatrix rightSides,
      List<GmresRun> runs,
      SolverOptions options,
      Monitor.Task task) {
    long bytes = Math.min(BASIS_BYTES, Runtime.getRuntime().maxMemory() / 8);
    int capacity = (int) Math.min(MOST_SHARED_DIRECTIONS, bytes / (32L * matrix.rows()));
    int mostInGroup = capacity / USUAL_DIRECTIONS_EACH;
    if (Math.min(runs.size(), mostInGroup) <= MOST_TOGETHER) {
      return;
    }
    int groups = (runs.size() + mostInGroup - 1) / mostInGroup;
    for (int group = 0; group < groups; group++) {
      int from = (int) ((long) group * runs.size() / groups);
      int to = (int) ((group + 1L) * runs.size() / groups);
      SharedSpace space = new SharedSpace(matrix, rightSides.columnRange(from, to), kernels);
      space.grow(options, capacity, task);
      Parallel.forEach(
          to - from, c -> runs.get(from + c).resume(space.solution(c), space.history(c)));
    }
  }

  /** One product for all the runs; false if there are none. */
  private static boolean advance(List<GmresRun> runs, LinearOperator matrix, Monitor.Task task) {
    if (runs.isEmpty()) {
      return false;
    }
    ComplexMatrix images =
        matrix.apply(ComplexMatrix.sideBySide(runs.stream().map(GmresRun::request).toList()));
    Parallel.forEach(runs.size(), i -> runs.get(i).accept(images.column(i)));
    task.status("residual " + (float) runs.get(0).estimate());
    return true;
  }
}
