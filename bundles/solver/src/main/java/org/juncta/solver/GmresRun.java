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

  private final ComplexMatrix rightSide;
  private final double scale;
  private final SolverOptions options;
  private final int cycleLength;
  private final ComplexMatrix solution;
  private final List<Double> history = new ArrayList<>();

  /** Null while the residual of the solution is being recomputed. */
  private @Nullable Arnoldi cycle;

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
