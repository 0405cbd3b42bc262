package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.study.Result;
import org.osgi.service.component.annotations.Component;

/** GMRES, restarted only when its basis would outgrow a fixed amount of memory. */
@Component(property = "service.ranking:Integer=100")
public final class Gmres implements Solver {
  private static final long BASIS_BYTES = 2L << 30;
  private static final int LEAST_CYCLE = 100;
  private static final int MOST_TOGETHER = 8;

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
