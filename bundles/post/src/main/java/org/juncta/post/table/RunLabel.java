package org.juncta.post.table;

import org.juncta.api.post.Solution;

/** What the files say of a run: its frequency in hertz, its source's number, and how it ended. */
public record RunLabel(double frequency, int source, boolean converged) {
  public static RunLabel of(Solution solution, int sourceIndex) {
    return new RunLabel(
        solution.scene().frequency(), sourceIndex, solution.convergence().converged());
  }
}
