package org.juncta.post.power;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.background.Outflow;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;

/**
 * Two routes to the power that a source gives up, in V².
 *
 * @param given from the field at the source, or in a wave's shadow. It is the real part of a sum
 *     whose terms, for a small or lossless body, are mostly reactive or cancel
 * @param spent what is radiated and absorbed: a sum of positive terms
 */
public record Balance(double given, double spent) {

  /** Routes that agree this well both stand, and so go on checking each other. */
  private static final double AGREEMENT = 1e-3;

  /** Of the operators, which quadrature and compression leave whatever the residual. */
  private static final double LEAST_ERROR = 2e-4;

  private static final double ERROR_OVER_RESIDUAL = 3;

  /** With all that leaves the bodies, and what they absorb. */
  public static Balance of(double given, Outflow outflow, double lost) {
    return new Balance(given, outflow.total(() -> given - lost) + lost);
  }

  /** The given power, or the spent one where the first has drowned in the solution's error. */
  public double resolved(Step step, Solution solution) {
    boolean agree = Math.abs(given - spent) <= AGREEMENT * Math.abs(spent);
    return !agree && differsByNoise(step, solution) ? spent : given;
  }

  /** Whether the solution's error explains the difference, which then says nothing. */
  public boolean differsByNoise(Step step, Solution solution) {
    return solution.convergence().converged() && Math.abs(given - spent) <= noise(step, solution);
  }

  /**
   * Reports how much of the given power may be noise, if what lossy layers take is found from it.
   */
  public void reportNoise(
      Step step, Solution solution, Outflow outflow, ObjDoubleConsumer<String> figures) {
    if (outflow.guided().isEmpty()) {
      figures.accept("balance_noise", noise(step, solution) / spent);
    }
  }

  private static double noise(Step step, Solution solution) {
    double distance =
        solution.error().indicators().getOrDefault(ErrorEstimate.GALERKIN_DISTANCE, 0.0);
    double error = LEAST_ERROR + ERROR_OVER_RESIDUAL * solution.convergence().residual() + distance;
    return error * terms(step, solution);
  }

  /** The sum of the sizes of the terms in the work that the sources do on the currents. */
  private static double terms(Step step, Solution solution) {
    ComplexMatrix tested = step.problem().excitation(List.of(solution.incident()));
    int size = solution.spaces().size();
    double sum = 0;
    for (int row = 0; row < 2 * size; row++) {
      sum += tested.get(row, 0).abs() * solution.traces().get((row + size) % (2 * size), 0).abs();
    }
    return sum;
  }
}
