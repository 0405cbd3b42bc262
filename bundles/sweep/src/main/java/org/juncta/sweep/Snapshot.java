package org.juncta.sweep;

import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;

/**
 * What is kept of a solved frequency.
 *
 * @param parts the traces of each source, and then whatever else is to be fitted
 * @param gauged for each source, the results that a fit is judged by
 */
record Snapshot(
    List<Solution> solutions, List<ComplexMatrix> parts, List<Map<String, double[]>> gauged) {
  Scene scene() {
    return solutions.get(0).scene();
  }

  double wavenumber() {
    return scene().wavenumber();
  }

  boolean converged() {
    return solutions.stream().allMatch(solution -> solution.convergence().converged());
  }

  /** All parts as one vector, in which those of another snapshot would weigh alike. */
  ComplexMatrix vector(Snapshot measure) {
    ComplexMatrix[] scaled = new ComplexMatrix[parts.size()];
    for (int i = 0; i < scaled.length; i++) {
      double size = measure.parts.get(i).norm();
      scaled[i] = parts.get(i).times(Complex.real(size > 0 ? 1 / size : 1));
    }
    return ComplexMatrix.stacked(scaled);
  }
}
