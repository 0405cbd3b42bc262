package org.juncta.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.study.Run;

/** Some runs, and which of them the page keeps if it has no room for all. */
record RunChoice(List<RunFigures> runs) {
  /** A source is best shown where the first of these figures that it has is greatest. */
  private static final List<ToDoubleFunction<RunFigures>> MERITS =
      List.of(
          run -> -run.figure("s11_db"),
          run -> run.figure("realised_gain_dbi"),
          run -> run.figure("extinction_m2"),
          // A lattice that passes nothing is a mirror or an absorber.
          run -> run.figure(run.figure("transmittance") > 0 ? "reflectance" : "absorptance"),
          run -> run.figure("decay_enhancement"),
          run -> run.figure("radiated_w"),
          run -> 0);

  static RunChoice of(List<Run> runs) {
    return new RunChoice(
        IntStream.range(0, runs.size()).mapToObj(i -> RunFigures.of(i, runs.get(i))).toList());
  }

  RunChoice where(Predicate<RunFigures> holds) {
    return new RunChoice(runs.stream().filter(holds).toList());
  }

  /** One run for each frequency, for tables without sources: that of the source which opens. */
  RunChoice byFrequency() {
    int source = peaks().get(0).source();
    return where(run -> run.source() == source);
  }

  /** Each source's best match or peak, with the antennas first. The page opens on the first. */
  List<RunFigures> peaks() {
    Map<Integer, List<RunFigures>> bySource = new LinkedHashMap<>();
    runs.forEach(run -> bySource.computeIfAbsent(run.source(), any -> new ArrayList<>()).add(run));
    return bySource.values().stream()
        .map(RunChoice::peak)
        .sorted(Comparator.comparing(run -> !run.isDriven()))
        .toList();
  }

  private static RunFigures peak(List<RunFigures> sweep) {
    List<RunFigures> converged =
        sweep.stream().filter(run -> run.figure("converged") == 1).toList();
    return MERITS.stream()
        .flatMap(merit -> greatest(converged.isEmpty() ? sweep : converged, merit).stream())
        .findFirst()
        .orElseThrow();
  }

  private static Optional<RunFigures> greatest(
      List<RunFigures> among, ToDoubleFunction<RunFigures> value) {
    return among.stream()
        .filter(run -> !Double.isNaN(value.applyAsDouble(run)))
        .max(Comparator.comparingDouble(value));
  }

  /**
   * At most {@code most} but at least one, in their order: the run that the page opens on, the
   * least accurate one, the other sources' peaks, and then evenly spread ones.
   */
  List<RunFigures> keep(long most) {
    if (runs.size() <= Math.max(1, most)) {
      return runs;
    }
    List<RunFigures> peaks = peaks();
    List<RunFigures> wanted = new ArrayList<>(peaks.subList(0, 1));
    greatest(runs, run -> run.figure(ErrorEstimate.ESTIMATED)).ifPresent(wanted::add);
    Arrays.stream(Picks.evenly(peaks.size(), most)).mapToObj(peaks::get).forEach(wanted::add);
    BitSet kept = new BitSet();
    wanted.stream()
        .mapToInt(RunFigures::index)
        .distinct()
        .limit(Math.max(1, most))
        .forEach(kept::set);
    List<RunFigures> others = runs.stream().filter(run -> !kept.get(run.index())).toList();
    long left = most - kept.cardinality();
    if (left > 0) {
      Arrays.stream(Picks.evenly(others.size(), left))
          .forEach(i -> kept.set(others.get(i).index()));
    }
    return runs.stream().filter(run -> kept.get(run.index())).toList();
  }

  /** The page's data on as many runs as it keeps. */
  Map<String, Object> describe(long most, Function<RunFigures, Map<String, Object>> details) {
    List<Object> entries = new ArrayList<>();
    for (RunFigures run : keep(most)) {
      Map<String, Object> entry = run.label();
      entry.putAll(details.apply(run));
      entries.add(entry);
    }
    return holding(entries);
  }

  /** Entries for some of these runs, with how many there could have been. */
  Map<String, Object> holding(List<Object> entries) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("entries", entries);
    data.put("total", runs.size());
    return data;
  }
}
