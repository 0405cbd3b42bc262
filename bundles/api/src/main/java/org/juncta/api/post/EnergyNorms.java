package org.juncta.api.post;

import java.util.List;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Measures solutions in the energy norm, whose square is κ₀ ∬ Y u·ū + κ₀⁻¹ ∬ Y div u div ū with Y =
 * exp(−κ₀R) / 4πR, summed over m and j on every domain's boundary.
 */
@ProviderType
public interface EnergyNorms {
  /** In volts. */
  double norm(Solution solution, Monitor monitor);

  /**
   * The norm of each solution's difference from {@code reference}, over the norm of that. Their
   * meshes may differ: each difference is taken on the finer of its two.
   *
   * @throws org.juncta.api.BadInputException if a solution is of another body
   */
  List<Double> errors(List<Solution> solutions, Solution reference, Monitor monitor);
}
