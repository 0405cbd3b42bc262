package org.juncta.api.formulation;

import java.util.List;

/**
 * How a solve went.
 *
 * @param residual relative, and recomputed from the solution
 * @param history the solver's own estimate of it after each iteration
 */
public record Convergence(boolean converged, double residual, List<Double> history) {
  public Convergence {
    history = List.copyOf(history);
  }

  public int iterations() {
    return history.size();
  }
}
