package org.juncta.study.accuracy;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.refine.Refinement;
import org.juncta.study.accuracy.Trials.TrialLevel;
import org.juncta.study.model.Creases;

/** Two orders on one mesh, and the errors that their difference shows. */
final class OrderPair {
  final TrialLevel lower;
  final TrialLevel higher;
  final Creases creases;
  private final boolean keepsHigher;

  /** By the number of the frequency, one for each source. */
  private final Map<Integer, List<Estimate>> estimates = new HashMap<>();

  private boolean converged = true;

  /** {@code keepsHigher} picks the one that is recorded, and whose error is estimated. */
  OrderPair(TrialLevel lower, TrialLevel higher, boolean keepsHigher) {
    this.lower = lower;
    this.higher = higher;
    this.keepsHigher = keepsHigher;
    creases = new Creases(higher.skeleton());
  }

  TrialLevel kept() {
    return keepsHigher ? higher : lower;
  }

  /** Estimates at frequencies, starting from a coarser mesh's solutions if there are any. */
  void estimate(
      List<Integer> frequencies, @Nullable TrialLevel coarser, @Nullable Refinement refinement) {
    List<Integer> open = frequencies.stream().filter(i -> !estimates.containsKey(i)).toList();
    lower.solve(open, coarser, refinement);
    higher.solve(open, lower, null);
    for (int frequency : open) {
      List<Trial> low = lower.done.getOrDefault(frequency, List.of());
      List<Trial> high = higher.done.getOrDefault(frequency, List.of());
      converged &=
          Stream.concat(low.stream(), high.stream())
              .allMatch(trial -> trial.solution().convergence().converged());
      estimates.put(
          frequency,
          IntStream.range(0, low.size())
              .mapToObj(
                  source ->
                      Estimate.between(low.get(source), high.get(source), keepsHigher, creases))
              .toList());
    }
  }

  /** Lets go of the solutions that no later step starts from. */
  void keepOnly(Collection<Integer> frequencies) {
    lower.done.clear();
    higher.done.keySet().retainAll(frequencies);
  }

  /** Whether every solve so far has. */
  boolean converged() {
    return converged;
  }

  /** Those that have been estimated. */
  List<Estimate> at(Collection<Integer> frequencies) {
    return frequencies.stream()
        .flatMap(i -> estimates.getOrDefault(i, List.of()).stream())
        .toList();
  }

  double error(Collection<Integer> frequencies) {
    return at(frequencies).stream().mapToDouble(Estimate::error).max().orElse(0);
  }

  Estimates result() {
    Map<Double, List<Estimate>> byWavenumber = new HashMap<>();
    estimates.forEach(
        (i, own) ->
            byWavenumber.put(kept().placement.plan().model().scenes().get(i).wavenumber(), own));
    return new Estimates(kept().placement, byWavenumber);
  }
}
