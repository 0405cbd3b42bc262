package org.juncta.study.doubts;

import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * About how far a solution's figures are from the Galerkin solution's, from its residual in the
 * Galerkin equation, Rᵀ (Z u − b). docs/validation.md has the scan that the factors come from.
 */
public record GalerkinDistance(Scene scene, Spaces spaces) {
  private static final double LARGEST = 0.01;

  /** A distance within this many residuals is the solver's doing, and not the formulation's. */
  private static final double OVER_RESIDUAL = 20;

  private static final double OVER_AMPLITUDE = 5;
  private static final double OVER_NORM = 0.85;

  /** Whether a formulation that only nears the Galerkin solution found this one. */
  public static boolean isMeasured(Solution solution) {
    return solution.error().indicators().containsKey(ErrorEstimate.GALERKIN_DISTANCE);
  }

  /** Whether these indicators show a solution that may be over 1 % from the Galerkin one. */
  public static boolean isExcessive(Map<String, Double> indicators, Convergence convergence) {
    return convergence.converged()
        && indicators.getOrDefault(ErrorEstimate.GALERKIN_DISTANCE, 0.0)
            > Math.max(LARGEST, OVER_RESIDUAL * convergence.residual());
  }

  /**
   * @param currents (j; −m) of the traces
   */
  double of(
      ComplexMatrix traces,
      ComplexMatrix currents,
      ComplexMatrix excitation,
      ComplexMatrix defect) {
    double norm =
        Math.max(
            spaces.embedding().transposed().apply(defect).norm() / excitation.norm(),
            inLossyDomains(traces, defect));
    // The first is the error in the power balance. By reciprocity the second is that in the echo.
    double amplitude =
        Math.max(currents.innerProduct(defect).abs(), bilinear(currents, defect).abs())
            / currents.innerProduct(excitation).abs();
    return Math.max(OVER_NORM * norm, OVER_AMPLITUDE * amplitude);
  }

  /**
   * The residual over a lossy domain's own fields, which may be far below the incident ones and yet
   * decide its absorption. What only the other side of its boundary leaves does not count.
   */
  double inLossyDomains(ComplexMatrix traces, ComplexMatrix defect) {
    ComplexMatrix galerkin =
        spaces.embedding().apply(spaces.embedding().transposed().apply(defect));
    double largest = 0;
    for (int d = 1; d < scene.media().size(); d++) {
      Boundary boundary = spaces.boundaries().get(d);
      for (int half = 0; half < 2 && !scene.medium(d).isLossless(); half++) {
        int from = half * spaces.size() + boundary.offset();
        int to = from + boundary.size();
        double field = traces.rowRange(from, to).norm();
        double left =
            Math.min(galerkin.rowRange(from, to).norm(), defect.rowRange(from, to).norm());
        largest = Math.max(largest, field == 0 ? 0 : left / field);
      }
    }
    return largest;
  }

  private static Complex bilinear(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix conjugate = a.copy();
    double[] im = conjugate.im(0);
    for (int i = 0; i < im.length; i++) {
      im[i] = -im[i];
    }
    return conjugate.innerProduct(b);
  }
}
