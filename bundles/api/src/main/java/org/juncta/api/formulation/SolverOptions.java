package org.juncta.api.formulation;

/** When to stop: at a relative residual of {@code tolerance}, or after {@code maxIterations}. */
public record SolverOptions(double tolerance, int maxIterations) {
  public static final SolverOptions DEFAULT = new SolverOptions(2e-5, 1000);
}
