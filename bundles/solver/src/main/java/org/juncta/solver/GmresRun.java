package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.SolverOptions;

/** GMRES for one right side. It asks for products, so that several runs can share a pass. */
final class GmresRun {
  /** A cycle that leaves more than this share of the residual has met rounding, or stagnates. */
  private static final double LEAST_PROGRESS = 0.99;

  /** How far the norm of one right side may differ between machines. */
  private static final double SAME_SCALE = 1e-6;

  /** And between releases, whose Gram solves are rough in other ways. */
  private static final double LIKE_SCALE = 1e-2;

  /** The matrices with which a saved state begins: its numbers, the history and the solution. */
  static final int STATE = 3;

  private final ComplexMatrix rightSide;
  private final double scale;
  private final SolverOptions options;
  private final int cycleLength;
  private final ComplexMatrix solution;
  private final List<Double> history = new ArrayList<>();

  /** Null while the residual of the solution is being recomputed. */
  private @Nullable Arnoldi cycle;

  /** How many vectors of this cycle a checkpoint has. */
  private int savedVectors;

  private double residual;
  private boolean finished;

  GmresRun(ComplexMatrix rightSide, SolverOptions options, int cycleLength) {
    this.rightSide = rightSide;
    this.options = options;
    this.cycleLength = cycleLength;
    scale = rightSide.norm();
    solution = new ComplexMatrix(rightSide.rows(), 1);
    finished = scale == 0;
    residual = finished ? 0 : 1;
    cycle = finished ? null : new Arnoldi(rightSide);
  }

  /** Goes on from a guess, which took these iterations. Its residual is recomputed first. */
  void resume(ComplexMatrix guess, List<Double> iterations) {
    if (!finished) {
      solution.add(Complex.ONE, guess);
      history.addAll(iterations);
      residual = Double.POSITIVE_INFINITY;
      cycle = null;
    }
  }

  /** Those that it holds in its basis. */
  int vectors() {
    return cycle == null ? 0 : cycle.steps() + 1;
  }

  boolean hasSavedVectors() {
    return savedVectors > 0;
  }

  /** The state, without the solution and vectors that an earlier call in this cycle gave. */
  List<ComplexMatrix> takeUnsaved() {
    List<ComplexMatrix> state = new ArrayList<>();
    state.add(Reals.column(savedVectors, residual, solution.rows(), scale));
    state.add(Reals.column(history));
    state.add(hasSavedVectors() ? Reals.column() : solution);
    if (cycle != null) {
      state.addAll(cycle.vectorsFrom(savedVectors));
      savedVectors = cycle.steps() + 1;
    }
    return state;
  }

  /**
   * Takes on what {@link #takeUnsaved} gave; false if that builds on a state that was lost, or
   * belongs to a system that another release formed in another way.
   */
  boolean restore(List<ComplexMatrix> state, boolean isFinal) {
    double[] numbers = state.get(0).re(0);
    List<Double> iterations = Reals.of(state.get(1));
    List<ComplexMatrix> pairs = state.subList(STATE, state.size());
    if (numbers[2] != solution.rows() || Math.abs(numbers[3] - scale) > LIKE_SCALE * scale) {
      return false;
    }
    if (numbers[0] == 0) {
      solution.setRows(0, state.get(2));
      cycle = pairs.isEmpty() ? null : new Arnoldi();
      savedVectors = 0;
    } else if (numbers[0] != savedVectors
        || iterations.size() != history.size() + pairs.size() / 2) {
      return false;
    }
    if (cycle != null) {
      cycle.restore(pairs);
      savedVectors = cycle.steps() + 1;
    }
    // The residual of a system that is only alike has to be found again.
    boolean isSame = Math.abs(numbers[3] - scale) <= SAME_SCALE * scale;
    residual = isSame ? numbers[1] : Double.POSITIVE_INFINITY;
    history.clear();
    history.addAll(iterations);
    finished = isFinal && isSame;
    return true;
  }

  boolean isFinished() {
    return finished;
  }

  /** The vector whose image {@link #accept} takes next. */
  ComplexMatrix request() {
    return cycle == null ? solution : cycle.latest();
  }

  void accept(ComplexMatrix image) {
    if (cycle == null) {
      restartOrFinish(rightSide.minus(image));
      return;
    }
    history.add(cycle.extend(image) / scale);
    boolean goesOn = estimate() > options.tolerance() && history.size() < options.maxIterations();
    if (!goesOn || cycle.steps() == cycleLength) {
      cycle.correct(solution);
      cycle = null;
      savedVectors = 0;
    }
  }

  private void restartOrFinish(ComplexMatrix remainder) {
    double before = residual;
    residual = remainder.norm() / scale;
    boolean goesOn =
        residual > options.tolerance()
            && residual < LEAST_PROGRESS * before
            && history.size() < options.maxIterations();
    finished = !goesOn;
    cycle = goesOn ? new Arnoldi(remainder) : null;
  }

  double estimate() {
    return history.isEmpty() ? residual : history.get(history.size() - 1);
  }

  ComplexMatrix solution() {
    return solution;
  }

  Convergence convergence() {
    return new Convergence(residual <= options.tolerance(), residual, history);
  }
}
