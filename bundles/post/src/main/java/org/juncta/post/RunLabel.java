package org.juncta.post;

import org.juncta.api.post.Solution;

/** What the files say of a run: its frequency in hertz, its source's number, and how it ended. */
record RunLabel(double frequency, int source, boolean converged) {
  static RunLabel of(Solution solution, int sourceIndex) {
    return new RunLabel(
        solution.scene().frequency(), sourceIndex, solution.convergence().converged());
  }
}
