package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;

/** GMRES on one set of right sides: which runs share each product, and when they are saved. */
final class GmresSolve {
  static final int LEAST_CYCLE = 100;

  /** What one run may take, unless that is less than the least cycle. */
  static final long BASIS_BYTES = 2L << 30;

  private static final int MOST_TOGETHER = 8;

  /** Past this, keeping a shared space orthogonal costs more than it saves. */
  private static final int MOST_SHARED_DIRECTIONS = 2400;

  private static final int USUAL_DIRECTIONS_EACH = 24;

  private final LinearOperator matrix;
  private final ComplexMatrix rightSides;
  private final SolverOptions options;
  private final Checkpoint checkpoint;
  private final List<GmresRun> runs = new ArrayList<>();
  private final RunLogs logs;
  private final long basisBytes;
  private final int together;

  /** Whoever sets the restart wants the counts of plain restarted GMRES. */
  private final boolean shares;

  GmresSolve(
      LinearOperator matrix,
      ComplexMatrix rightSides,
      SolverOptions options,
      OptionalInt restart,
      long basisBytes,
      Checkpoint checkpoint) {
    this.basisBytes = basisBytes;
    shares = restart.isEmpty();
    this.matrix = matrix;
    this.rightSides = rightSides;
    this.options = options;
    this.checkpoint = checkpoint;
    int cycleLength = (int) Math.max(LEAST_CYCLE, basisBytes / (16L * matrix.rows()));
    together = Math.min(MOST_TOGETHER, cycleLength / LEAST_CYCLE);
    for (int c = 0; c < rightSides.columns(); c++) {
      runs.add(new GmresRun(rightSides.column(c), options, restart.orElse(cycleLength)));
    }
    logs = new RunLogs(checkpoint, runs);
  }

  Solver.Result solve(DenseKernels kernels, Monitor.Task task) {
    share(kernels, task);
    for (List<Integer> active = active(); !active.isEmpty(); active = active()) {
      try {
        advance(active, task);
      } catch (CancellationException e) {
        logs.saveProgress(active);
        throw e;
      }
    }
    return new Solver.Result(
        ComplexMatrix.sideBySide(runs.stream().map(GmresRun::solution).toList()),
        runs.stream().map(GmresRun::convergence).toList());
  }

  private List<Integer> active() {
    return IntStream.range(0, runs.size())
        .filter(c -> !runs.get(c).isFinished())
        .limit(together)
        .boxed()
        .toList();
  }

  /** Once they fill half of the memory, the first run finishes alone, which frees its part. */
  private List<Integer> withRoom(List<Integer> active) {
    long vectors = active.stream().mapToLong(c -> runs.get(c).vectors()).sum();
    return 2 * 16 * vectors * matrix.rows() > basisBytes ? active.subList(0, 1) : active;
  }

  /** Gives the runs their guesses from shared spaces, if there are many and memory allows. */
  private void share(DenseKernels kernels, Monitor.Task task) {
    long bytes = Math.min(basisBytes, Runtime.getRuntime().maxMemory() / 8);
    int capacity = (int) Math.min(MOST_SHARED_DIRECTIONS, bytes / (32L * matrix.rows()));
    int mostInGroup = capacity / USUAL_DIRECTIONS_EACH;
    if (!shares || Math.min(runs.size(), mostInGroup) <= MOST_TOGETHER) {
      return;
    }
    int groups = (runs.size() + mostInGroup - 1) / mostInGroup;
    for (int group = 0; group < groups; group++) {
      int from = (int) ((long) group * runs.size() / groups);
      int to = (int) ((group + 1L) * runs.size() / groups);
      List<Integer> waiting = IntStream.range(from, to).filter(logs::isNew).boxed().toList();
      if (waiting.isEmpty()) {
        continue;
      }
      String log = "shared-" + group;
      SavedProducts products = new SavedProducts(matrix, checkpoint, log);
      LinearOperator logged = LinearOperator.of(matrix.rows(), matrix.columns(), products::apply);
      SharedSpace space = new SharedSpace(logged, rightSides.columnRange(from, to), kernels);
      try {
        space.grow(options, capacity, task);
      } catch (CancellationException e) {
        products.save();
        throw e;
      }
      Parallel.forEach(
          waiting.size(),
          i -> {
            int c = waiting.get(i);
            runs.get(c).resume(space.solution(c - from), space.history(c - from));
          });
      logs.saveGuesses(waiting);
      checkpoint.keepLast(log, 0);
    }
  }

  /** One product for all of these runs that have room. */
  private void advance(List<Integer> started, Monitor.Task task) {
    List<Integer> active = withRoom(started);
    ComplexMatrix images =
        matrix.apply(
            ComplexMatrix.sideBySide(active.stream().map(c -> runs.get(c).request()).toList()));
    Parallel.forEach(active.size(), i -> runs.get(active.get(i)).accept(images.column(i)));
    // The last to finish are the caller's to keep.
    if (!active().isEmpty()) {
      logs.saveFinished(active.stream().filter(c -> runs.get(c).isFinished()).toList());
      if (checkpoint.isDue()) {
        logs.saveProgress(started);
      }
      task.status("residual " + (float) runs.get(active.get(0)).estimate());
      task.advance(1);
    }
  }
}
