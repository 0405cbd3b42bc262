package org.juncta.api.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Doubt;
import org.juncta.api.Phase;

/**
 * What a study used and cost.
 *
 * @param formulation the one that ran; never {@code auto}
 * @param assemblies how many operators were assembled, and not taken from the cache
 * @param peakMemoryBytes of the whole process, since it started
 * @param measures what providers told {@link org.juncta.api.Monitor#measured}
 * @param simd whether the process that ran it had the SIMD kernels
 */
public record Summary(
    String formulation,
    String regulariser,
    String solver,
    int unknowns,
    long assemblies,
    long peakMemoryBytes,
    Map<Phase, Double> seconds,
    double totalSeconds,
    Map<String, Double> measures,
    List<String> warnings,
    boolean simd) {
  public Summary {
    seconds = Collections.unmodifiableMap(new TreeMap<>(seconds));
    measures = Collections.unmodifiableMap(new TreeMap<>(measures));
    warnings = List.copyOf(warnings);
  }

  /** The summary of a run without SIMD. */
  public Summary(
      String formulation,
      String regulariser,
      String solver,
      int unknowns,
      long assemblies,
      long peakMemoryBytes,
      Map<Phase, Double> seconds,
      double totalSeconds,
      Map<String, Double> measures,
      List<String> warnings) {
    this(
        formulation,
        regulariser,
        solver,
        unknowns,
        assemblies,
        peakMemoryBytes,
        seconds,
        totalSeconds,
        measures,
        warnings,
        false);
  }

  /** The same with these warnings in place of its own. */
  public Summary withWarnings(List<String> others) {
    return new Summary(
        formulation,
        regulariser,
        solver,
        unknowns,
        assemblies,
        peakMemoryBytes,
        seconds,
        totalSeconds,
        measures,
        others,
        simd);
  }

  /** Those of the warnings that put figures in doubt. */
  public List<Doubt> doubts() {
    return warnings.stream().flatMap(warning -> Doubt.in(warning).stream()).toList();
  }
}
