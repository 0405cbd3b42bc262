package org.juncta.study.accuracy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Run;
import org.juncta.study.workers.Placement;

/**
 * The discretisation on which a case is recorded, and what is known of its errors.
 *
 * @param byWavenumber an estimate for each source; empty if the case asks for none
 */
public record Estimates(Placement placement, Map<Double, List<Estimate>> byWavenumber) {
  /** The run with its estimate, or without any that stored figures brought along. */
  public Run added(Run run) {
    Solution solution = run.solution();
    List<Estimate> estimates = byWavenumber.get(solution.scene().wavenumber());
    Map<String, Double> figures = new LinkedHashMap<>(run.figures());
    figures.remove(ErrorEstimate.ESTIMATED);
    if (estimates == null) {
      return new Run(run.source(), solution, figures);
    }
    Estimate estimate = estimates.get(run.source());
    figures.put(ErrorEstimate.ESTIMATED, estimate.error());
    return new Run(
        run.source(),
        solution.with(solution.error().withOrigins(estimate.origins(), estimate.quantity())),
        figures);
  }
}
