package org.juncta.study.sweep;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.api.strategy.SolvingRecorder;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.strategy.Witness;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.solve.Absorption;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.FrequencyStep;
import org.juncta.study.workers.Placement;

/**
 * Gives a strategy its steps, whether their work was stored, comes from workers or is done here.
 */
public final class PlannedSweep implements Sweep {
  private final Placement placement;
  private final Plan plan;
  private final DoubleFunction<Scene> unlisted;
  private final Function<Scene, WorkStore> stores;
  private final Consumer<FrequencyStep> recording;
  private final Collection<Output.Recorder> recorders;
  private final Set<Double> solved = new HashSet<>();
  private final Monitor monitor;
  private boolean hasOperators;
  private int recorded;
  private int unknowns;

  /** Of the recorders it uses the gauges and the witnesses; {@code recording} does the rest. */
  public PlannedSweep(
      Placement placement,
      DoubleFunction<Scene> unlisted,
      Function<Scene, WorkStore> stores,
      Consumer<FrequencyStep> recording,
      Collection<Output.Recorder> recorders,
      Monitor monitor) {
    this.recorders = recorders;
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
          Step step = new FrequencyStep(frequency, frequency.solveSources(sources(scene)));
          solved.add(scene.wavenumber());
          those(Witness.class).forEach(witness -> witness.solved(step));
          taker.accept(step);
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

  @Override
  public ComplexMatrix reaction(Step step, Solution solution) {
    Frequency frequency = ((FrequencyStep) step).frequency();
    if (solution.equals(step.solutions().get(0))) {
      frequency.keepReactions(step.solutions());
    }
    return frequency.absorption().reaction(solution);
  }

  @Override
  public double[] absorbed(Solution solution, ComplexMatrix reaction) {
    return Absorption.powers(solution, reaction);
  }

  @Override
  public Map<String, double[]> gauged(Step step, int source) {
    Map<String, double[]> quantities = new LinkedHashMap<>();
    those(Gauge.class).forEach(gauge -> quantities.putAll(gauge.quantities(step, source)));
    return quantities;
  }

  @Override
  public boolean outputsSolve() {
    return !those(SolvingRecorder.class).isEmpty();
  }

  @Override
  public boolean isWitnessed() {
    return !those(Witness.class).isEmpty();
  }

  @Override
  public Monitor monitor() {
    return monitor;
  }

  private <T> List<T> those(Class<T> kind) {
    return recorders.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Those whose work was stored count too. */
  public int solvedFrequencies() {
    return solved.size();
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
    recording.accept((FrequencyStep) step);
  }

  /** Refuses an incomplete sweep, and gives the unknowns of the system that was solved last. */
  public int finish() {
    if (recorded < scenes().size()) {
      throw new IllegalStateException("the strategy has left listed frequencies unrecorded");
    }
    return unknowns;
  }
}
