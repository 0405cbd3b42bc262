package org.juncta.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.juncta.api.study.Run;

/**
 * A run without its solution, which may be on disk.
 *
 * @param index its place among the result's runs
 * @param figures its numbers in summary.json, with {@code converged} as 1 or 0
 */
record RunFigures(int index, double frequency, int source, Map<String, Double> figures) {
  static RunFigures of(int index, Run run) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("converged", run.convergence().converged() ? 1.0 : 0.0);
    figures.put("iterations", (double) run.convergence().iterations());
    figures.put("residual", run.convergence().residual());
    figures.put("extinction_residual", run.solution().extinctionResidual());
    figures.putAll(run.figures());
    return new RunFigures(index, run.frequency(), run.source(), figures);
  }

  /** NaN if the run has none. */
  double figure(String key) {
    return figures.getOrDefault(key, Double.NaN);
  }

  /** Whether gaps alone drive it. */
  boolean isDriven() {
    return figures.containsKey("input_w");
  }

  /** The start of the page's data on this run, by which the page finds it. */
  Map<String, Object> label() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("frequency", frequency);
    data.put("source", source);
    return data;
  }
}
