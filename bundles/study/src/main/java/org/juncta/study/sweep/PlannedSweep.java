package org.juncta.study.sweep;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.juncta.api.Monitor;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Sweep;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.FrequencyStep;
import org.juncta.study.solve.Recording;
import org.juncta.study.workers.Placement;

/**
 * Gives a strategy its steps, whether their work was stored, comes from workers or is done here.
 */
public final class PlannedSweep implements Sweep {
  private final Placement placement;
  private final Plan plan;
  private final DoubleFunction<Scene> unlisted;
  private final Function<Scene, WorkStore> stores;
  private final Recording recording;
  private final Monitor monitor;
  private boolean hasOperators;
  private int recorded;
  private int unknowns;

  public PlannedSweep(
      Placement placement,
      DoubleFunction<Scene> unlisted,
      Function<Scene, WorkStore> stores,
      Recording recording,
      Monitor monitor) {
    this.placement = placement;
    this.plan = placement.plan();
    this.unlisted = unlisted;
    this.stores = stores;
    this.recording = recording;
    this.monitor = monitor;
  }

  @Override
  public List<Scene> scenes() {
    return plan.model().scenes();
  }

  @Override
  public Scene sceneAt(double wavenumber) {
    return unlisted.apply(wavenumber);
  }

  @Override
  public List<IncidentField> sources(Scene scene) {
    return plan.fieldsIn(scene);
  }

  @Override
  public void solve(List<Scene> scenes, Consumer<Step> taker) {
    placement.inTurn(
        scenes,
        stores,
        monitor,
        (scene, store) -> {
          Frequency frequency = open(scene, store);
          taker.accept(new FrequencyStep(frequency, frequency.solveSources(sources(scene))));
          unknowns = frequency.unknowns();
        });
  }

  @Override
  public Step fitted(List<Solution> solutions, List<double[]> absorbed) {
    // Nothing of it is stored, or it would later pass for a solved frequency.
    Frequency frequency = open(solutions.get(0).scene(), new WorkStore.InMemory());
    frequency.absorption().know(solutions, absorbed);
    return new FrequencyStep(frequency, solutions);
  }

  /** Only one frequency's operators are kept. */
  private Frequency open(Scene scene, WorkStore store) {
    if (hasOperators) {
      plan.assembler().clearCache();
    }
    hasOperators = true;
    return Frequency.of(plan, scene, store, monitor);
  }

  @Override
  public void record(Step step) {
    double wavenumber = step.problem().scene().wavenumber();
    if (recorded == scenes().size() || scenes().get(recorded++).wavenumber() != wavenumber) {
      throw new IllegalArgumentException("the step is not at the next listed frequency");
    }
    recording.add((FrequencyStep) step);
  }

  /** Refuses an incomplete sweep, and gives the unknowns of the system that was solved last. */
  public int finish() {
    if (recorded < scenes().size()) {
      throw new IllegalStateException("the strategy has left listed frequencies unrecorded");
    }
    return unknowns;
  }
}
