package org.juncta.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.post.Solution;

/**
 * One source at one frequency.
 *
 * @param source its place in the case, from 0
 * @param figures what the outputs reported, such as {@code scattering_m2}
 */
public record Run(int source, Solution solution, Map<String, Double> figures) {
  public Run {
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
  }

  /** In hertz. */
  public double frequency() {
    return solution.scene().frequency();
  }

  public Convergence convergence() {
    return solution.convergence();
  }
}
