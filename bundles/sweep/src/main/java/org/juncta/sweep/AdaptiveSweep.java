package org.juncta.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.strategy.Sweep;
import org.osgi.service.component.annotations.Component;

/** Solves at few frequencies, chosen one after another, and fits the others. */
@Component(service = Strategy.class)
public final class AdaptiveSweep implements Strategy, AnyLattice {
  private static final double FINEST = 1e-5;
  private static final double COARSEST = 0.1;

  /** A coarser fit may miss a weak resonance. */
  private static final double FOR_POLES = 1e-3;

  /** The share of a case's accuracy that the fit may take. */
  private static final double OF_ACCURACY = 0.2;

  /** A search for poles may solve at about so many frequencies, however few are listed. */
  private static final int GRID = 128;

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(
        name(),
        Schema.number(FINEST, COARSEST)
            .about("Solve at few frequencies, and give the others to this relative error."));
  }

  @Override
  public boolean isAskedFor(Settings root) {
    Settings given = root.get("sweep").get(name());
    if (given.isPresent() && !(given.number() >= FINEST && given.number() <= COARSEST)) {
      throw given.error("is a relative error, and must be from 1e-5 to 0.1");
    }
    return given.isPresent();
  }

  @Override
  public void run(Settings root, Sweep sweep) {
    if (sweep.outputsSolve() && !sweep.isWitnessed()) {
      sweep
          .monitor()
          .note(
              "solving each frequency, since an output such as monostatic, force or t-matrix needs solves of its own there");
      sweep.solve(sweep.scenes(), sweep::record);
      return;
    }
    Settings accuracy = root.get("accuracy");
    double asked =
        Math.min(
            root.get("sweep").get(name()).number(),
            accuracy.isPresent() ? OF_ACCURACY * accuracy.number() : 1);
    NavigableMap<Double, Scene> scenes = new TreeMap<>();
    sweep.scenes().forEach(scene -> scenes.put(scene.wavenumber(), scene));
    if (sweep.isWitnessed() && 2 * scenes.size() < GRID) {
      fillIn(sweep, scenes);
    }
    List<Subband> bands =
        subbands(sweep, scenes, sweep.isWitnessed() ? Math.min(asked, FOR_POLES) : asked);
    try (Monitor.Task task = sweep.monitor().begin(Phase.SOLVE, "Fitting the sweep", 0)) {
      while (advance(sweep, scenes, bands)) {
        bands = bands.stream().flatMap(band -> band.divided().stream()).toList();
        task.advance(1);
      }
    }
    if (bands.stream().anyMatch(Subband::isPlain)) {
      sweep.monitor().note("solving each frequency where no fit was confirmed");
    }
    record(sweep, bands);
  }

  private static void fillIn(Sweep sweep, NavigableMap<Double, Scene> scenes) {
    double step = (scenes.lastKey() - scenes.firstKey()) / GRID;
    for (int i = 1; i < GRID && step > 0; i++) {
      double wavenumber = scenes.firstKey() + i * step;
      if (scenes.subMap(wavenumber - step / 2, wavenumber + step / 2).isEmpty()) {
        scenes.put(wavenumber, sweep.sceneAt(wavenumber));
      }
    }
  }

  private static List<Subband> subbands(
      Sweep sweep, NavigableMap<Double, Scene> scenes, double tolerance) {
    List<Scene> candidates = List.copyOf(scenes.values());
    SortedSet<Integer> ends = new TreeSet<>(Kinks.in(candidates, tolerance));
    Anomalies anomalies = new Anomalies(candidates, sweep::sources);
    ends.addAll(anomalies.cuts());
    ends.add(candidates.size());
    List<Subband> bands = new ArrayList<>();
    int from = 0;
    for (int end : ends) {
      bands.add(
          new Subband(
              sweep, candidates.subList(from, end), anomalies.unfolding(from, end), tolerance, 0));
      from = end;
    }
    return bands;
  }

  /** Solves what all subbands want at once, which workers can share. False if they want nothing. */
  private static boolean advance(
      Sweep sweep, NavigableMap<Double, Scene> scenes, List<Subband> bands) {
    List<Scene> wanted =
        bands.stream().flatMap(band -> band.wanted().stream()).map(scenes::get).toList();
    List<Snapshot> fresh = new ArrayList<>();
    sweep.solve(wanted, step -> fresh.add(snapshot(sweep, step)));
    fresh.forEach(snapshot -> holder(bands, snapshot.wavenumber()).confirm(snapshot));
    return !wanted.isEmpty();
  }

  private static Snapshot snapshot(Sweep sweep, Step step) {
    List<Solution> solutions = step.solutions();
    List<ComplexMatrix> parts = new ArrayList<>(solutions.stream().map(Solution::traces).toList());
    solutions.forEach(solution -> parts.add(sweep.reaction(step, solution)));
    return new Snapshot(
        solutions,
        parts,
        IntStream.range(0, solutions.size())
            .mapToObj(source -> sweep.gauged(step, source))
            .toList());
  }

  private static Subband holder(List<Subband> bands, double wavenumber) {
    return bands.stream().filter(band -> band.holds(wavenumber)).findFirst().orElseThrow();
  }

  private static void record(Sweep sweep, List<Subband> bands) {
    List<Scene> unsolved = new ArrayList<>();
    try (Monitor.Task task =
        sweep.monitor().begin(Phase.OUTPUT, "Frequencies", sweep.scenes().size())) {
      for (Scene scene : sweep.scenes()) {
        Subband band = holder(bands, scene.wavenumber());
        if (band.isPlain() && !band.isSolvedAt(scene.wavenumber())) {
          unsolved.add(scene);
        } else {
          sweep.solve(List.copyOf(unsolved), sweep::record);
          unsolved.clear();
          sweep.record(band.stepAt(scene));
        }
        task.advance(1);
      }
      sweep.solve(unsolved, sweep::record);
    }
  }
}
