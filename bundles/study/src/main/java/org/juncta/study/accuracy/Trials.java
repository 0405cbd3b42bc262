package org.juncta.study.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Prolongation;
import org.juncta.api.refine.Refinement;
import org.juncta.api.strategy.Gauge;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.strategy.Witness;
import org.juncta.geometry.TriangleMesh;
import org.juncta.settings.Relay;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.FrequencyStep;
import org.juncta.study.sweep.PlannedSweep;
import org.juncta.study.workers.Placement;

/**
 * Solves a case on one discretisation after another, and gauges the results. Nothing is recorded,
 * but all is stored.
 */
public final class Trials {
  private final Function<Skeleton, Placement> placer;
  private final List<Gauge> gauges;
  private final Function<Scene, WorkStore> stores;

  /** What holds for the discretisation that is kept is said when its stored work is recorded. */
  private final Monitor quiet;

  /** Tells what the workers do, but keeps what they say of a trial out of the summary. */
  private final Monitor ofWorkers;

  private final List<Output.Recorder> recorders;
  private final Optional<Consumer<Sweep>> strategy;
  private final DoubleFunction<Skeleton> mesher;
  private final Function<TriangleMesh, IntToDoubleFunction> shrinkage;

  /**
   * @param shrinkage see {@link ShapeError#of}
   * @param placer refuses a discretisation that does not fit
   * @param mesher meshes the model again with so many edges to a turn
   * @param strategy the case's, if it has one
   */
  public Trials(
      Function<TriangleMesh, IntToDoubleFunction> shrinkage,
      Function<Skeleton, Placement> placer,
      DoubleFunction<Skeleton> mesher,
      List<Output.Recorder> recorders,
      Function<Scene, WorkStore> stores,
      Optional<Consumer<Sweep>> strategy,
      Monitor monitor) {
    this.strategy = strategy;
    this.recorders = recorders.stream().filter(recorder -> !(recorder instanceof Witness)).toList();
    this.placer = placer;
    ofWorkers =
        new Relay(
            monitor,
            monitor::note,
            monitor::note,
            (key, value) -> {
              if (key.startsWith("cluster_")) {
                monitor.measured(key, value);
              }
            });
    this.mesher = mesher;
    this.shrinkage = shrinkage;
    this.stores = stores;
    gauges = recorders.stream().filter(Gauge.class::isInstance).map(Gauge.class::cast).toList();
    quiet = new Relay(monitor, warning -> {}, note -> {}, (key, value) -> {});
  }

  /** One discretisation, with the trials that are still needed of it. */
  final class TrialLevel {
    final Placement placement;
    private final ShapeError shape;

    /** By the number of the frequency, one for each source. */
    final Map<Integer, List<Trial>> done = new HashMap<>();

    private TrialLevel(Placement placement, ShapeError shape) {
      this.placement = placement;
      this.shape = shape;
    }

    Skeleton skeleton() {
      return placement.plan().model().skeleton();
    }

    /** The same mesh at another order. */
    TrialLevel at(int order) {
      return new TrialLevel(placer.apply(skeleton().withOrder(order)), shape);
    }

    TrialLevel on(Refinement refinement) {
      return new TrialLevel(
          placer.apply(refinement.fine().withOrder(skeleton().order())), shape.on(refinement));
    }

    /**
     * A new mesh whose error of shape is about a share of this one's; none if the shape is not
     * known.
     */
    Optional<TrialLevel> remeshed(double share) {
      Skeleton finer = mesher.apply(shape.edgesPerTurn() / Math.pow(share, 1.0 / 6));
      ShapeError error = shapeError(finer);
      return error.plain() < shape.plain()
          ? Optional.of(new TrialLevel(placer.apply(finer.withOrder(skeleton().order())), error))
          : Optional.empty();
    }

    /**
     * Solves at those frequencies where it has not, from the solutions of an earlier level if that
     * has them.
     *
     * @param refinement from that level's mesh, or null if that is this one's
     */
    void solve(
        List<Integer> frequencies, @Nullable TrialLevel earlier, @Nullable Refinement refinement) {
      Plan plan = placement.plan();
      List<Integer> open = frequencies.stream().filter(i -> !done.containsKey(i)).toList();
      if (strategy.isPresent() && open.size() > Adaptation.AT_ONCE) {
        fitAll(strategy.get());
        return;
      }
      List<Scene> scenes = open.stream().map(plan.model().scenes()::get).toList();
      Lazy<Optional<LinearOperator>> prolongation =
          new Lazy<>(
              () ->
                  Optional.ofNullable(earlier)
                      .map(
                          from ->
                              Prolongation.ofTraces(
                                  plan.assembler().spaces(from.skeleton()),
                                  refinement == null ? Lattice.of(skeleton(), 1) : refinement,
                                  plan.assembler().spaces(skeleton()))));
      int[] next = {0};
      placement.inTurn(
          scenes,
          stores,
          ofWorkers,
          (scene, store) -> {
            int number = open.get(next[0]++);
            List<Trial> last = earlier == null ? null : earlier.done.get(number);
            plan.assembler().clearCache();
            Frequency frequency = Frequency.of(plan, scene, store, quiet);
            List<Solution> solutions =
                frequency.solveSources(
                    plan.fieldsIn(scene),
                    () ->
                        last == null
                            ? Optional.empty()
                            : prolongation.get().map(map -> map.apply(traces(last))));
            frequency.keepAbsorption();
            done.put(number, gauged(new FrequencyStep(frequency, solutions), shape));
          });
    }

    private void fitAll(Consumer<Sweep> fitting) {
      int[] next = {0};
      fitting.accept(
          new PlannedSweep(
              placement,
              wavenumber -> {
                throw new IllegalStateException("a trial has the listed frequencies only");
              },
              stores,
              step -> done.put(next[0]++, gauged(step, shape)),
              recorders,
              quiet));
    }

    /** How many frequencies are best asked for together. */
    int batchSize() {
      return strategy.isPresent() ? Integer.MAX_VALUE / 2 : Adaptation.AT_ONCE;
    }
  }

  TrialLevel of(Placement placement) {
    return new TrialLevel(placement, shapeError(placement.plan().model().skeleton()));
  }

  private ShapeError shapeError(Skeleton skeleton) {
    return ShapeError.of(skeleton, shrinkage.apply(skeleton.mesh()));
  }

  private static ComplexMatrix traces(List<Trial> trials) {
    return ComplexMatrix.sideBySide(
        trials.stream().map(trial -> trial.solution().traces()).toList());
  }

  private List<Trial> gauged(FrequencyStep step, ShapeError shape) {
    List<Trial> trials = new ArrayList<>();
    for (Solution solution : step.solutions()) {
      List<Trial.GaugeReading> quantities = new ArrayList<>();
      for (Gauge gauge : gauges) {
        gauge
            .quantities(step, trials.size())
            .forEach(
                (name, values) ->
                    quantities.add(new Trial.GaugeReading(name, values, gauge.focus())));
      }
      Complex work = work(step, solution);
      // At the peak of a resonance that has shifted, only a phase changes.
      if (quantities.isEmpty() || solution.incident() instanceof PlaneWave) {
        quantities.add(
            new Trial.GaugeReading(
                "the source's complex power", new double[] {work.re(), work.im()}, List.of()));
      }
      trials.add(
          new Trial(
              solution,
              quantities,
              shape.in(solution, work.abs()),
              step.absorptionError(solution)));
    }
    return trials;
  }

  private static Complex work(Step step, Solution solution) {
    int size = solution.spaces().size();
    ComplexMatrix currents = Operators.swap(size, size).apply(solution.traces());
    return currents.innerProduct(step.problem().excitation(List.of(solution.incident())));
  }
}
