package org.juncta.study.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.refine.Refinement;
import org.juncta.settings.Numbers;
import org.juncta.study.accuracy.Trials.TrialLevel;
import org.juncta.study.model.Creases;
import org.juncta.study.model.Fineness;
import org.juncta.study.model.Hazards;
import org.juncta.study.workers.Placement;

/**
 * Raises the order and then refines the mesh, at a sweep's hardest frequencies, until all are
 * accurate enough.
 */
public final class Adaptation {
  /** The frequencies of a first look, and of each batch after it. */
  static final int AT_ONCE = 8;

  private static final int MOST_REFINEMENTS = 12;

  /** Before the order is raised, which costs far more where a few triangles cause the error. */
  private static final int MOST_LOCAL_REFINEMENTS = 3;

  private static final int MOST_REMESHINGS = 3;

  /** The shape may cause this share of the error that is allowed. A new mesh aims at half of it. */
  private static final double SHAPE_SHARE = 0.5;

  /** An error that two refinements bring no lower than this share has stalled. */
  private static final double STALLED = 0.7;

  private final TrialLevel first;
  private final boolean mayRefine;
  private final Monitor monitor;
  private final List<Scene> scenes;

  /** The numbers of the frequencies at which the discretisation is chosen. */
  private final List<Integer> hardest = new ArrayList<>();

  /** At those, for each mesh of the highest order. */
  private final List<Double> errors = new ArrayList<>();

  private int localRefinements;
  private int remeshings;

  public Adaptation(Trials trials, Placement first, boolean mayRefine, Monitor monitor) {

    this.first = trials.of(first);
    this.mayRefine = mayRefine;
    this.monitor = monitor;
    scenes = first.plan().model().scenes();
  }

  public Estimates run(Fineness fineness) {
    if (fineness.accuracy().isEmpty()) {
      return completed(
          fineness.order() == Hierarchy.HIGHEST_ORDER
              ? new OrderPair(first.at(fineness.order() - 1), first, true)
              : new OrderPair(first, fineness.order() == 1 ? aboveLinear() : first.at(3), false));
    }
    double accuracy = fineness.accuracy().getAsDouble();
    OrderPair pair;
    try {
      TrialLevel higher = fineness.order() == Hierarchy.HIGHEST_ORDER ? first : aboveLinear();
      pair = new OrderPair(firstAt(higher.skeleton().order() - 1), higher, true);
    } catch (LimitException e) {
      doubt(accuracy, "no error could be estimated", Obstacle.ofMemory(e));
      return new Estimates(first.placement, Map.of());
    }
    return adapted(pair, accuracy);
  }

  /**
   * The lowest order that shows the error of order 1. Across one cell, order 2 adds only a tilt,
   * which symmetry may forbid; only order 3 has the current that gathers at both creases.
   */
  private TrialLevel aboveLinear() {
    IntPredicate singular = Hazards.gathering(first.placement.plan().model());
    if (new Creases(first.skeleton()).areBridgedBy(singular)) {
      try {
        return first.at(3);
      } catch (LimitException e) {
        monitor.doubt(
            new Doubt(
                "a strip or face is one cell wide, and order 3, which would show its error, does not fit",
                List.of("estimated_error"),
                "allow more memory, or mesh it with at least two cells across"));
      }
    }
    return firstAt(2);
  }

  private TrialLevel firstAt(int order) {
    return order == first.skeleton().order() ? first : first.at(order);
  }

  private Estimates adapted(OrderPair start, double accuracy) {
    OrderPair pair = start;
    List<Integer> sample =
        IntStream.range(0, AT_ONCE)
            .map(i -> i * (scenes.size() - 1) / (AT_ONCE - 1))
            .distinct()
            .boxed()
            .toList();
    pair.estimate(sample, null, null);
    addHardest(pair, sample);
    while (true) {
      tell(pair);
      Optional<Obstacle> obstacle;
      try {
        if (pair.converged()
            && pair.error(hardest) <= accuracy
            && holdsEverywhere(pair, accuracy)) {
          return completed(pair);
        }
        pair.keepOnly(hardest);
        Optional<OrderPair> remeshed = remeshed(pair, accuracy);
        if (remeshed.isPresent()) {
          pair = remeshed.get();
          continue;
        }
        obstacle = obstacle(pair, accuracy);
        if (obstacle.isEmpty()) {
          OrderPair next = next(pair, accuracy);
          if (next.converged() || !pair.converged()) {
            pair = next;
            continue;
          }
          obstacle = Optional.of(Obstacle.SOLVER);
        }
      } catch (LimitException e) {
        obstacle = Optional.of(Obstacle.ofMemory(e));
      } catch (OutOfMemoryError e) {
        // The forecast fell short. What the step held is free again, and the last one is stored.
        obstacle =
            Optional.of(new Obstacle("the next step ran out of memory", Obstacle.MORE_MEMORY));
      } catch (BadInputException e) {
        obstacle =
            Optional.of(
                new Obstacle(
                    "the refined mesh is refused: " + e.getMessage(),
                    "mend that, or ask for less"));
      }
      Estimates best = completed(pair);
      doubt(
          accuracy,
          "the estimated error is " + Numbers.format(pair.error(all()), 2),
          obstacle.orElseThrow());
      return best;
    }
  }

  /** The same orders on a new mesh, if the shape's error calls for one and the model gives it. */
  private Optional<OrderPair> remeshed(OrderPair pair, double accuracy) {
    double excess = ofShape(pair) / (SHAPE_SHARE * accuracy);
    if (excess <= 1 || !mayRefine || remeshings == MOST_REMESHINGS || !pair.converged()) {
      return Optional.empty();
    }
    Optional<TrialLevel> higher;
    try {
      higher = pair.higher.remeshed(Math.max(0.01, 0.5 / excess));
    } catch (BadInputException | LimitException e) {
      monitor.note("keeping the mesh, since a finer one is refused: " + e.getMessage());
      higher = Optional.empty();
    }
    if (higher.isEmpty()) {
      remeshings = MOST_REMESHINGS;
      return Optional.empty();
    }
    OrderPair finer =
        new OrderPair(higher.get().at(pair.lower.skeleton().order()), higher.get(), true);
    finer.estimate(hardest, null, null);
    remeshings++;
    localRefinements = 0;
    errors.clear();
    return finer.converged() ? Optional.of(finer) : Optional.empty();
  }

  private double ofShape(OrderPair pair) {
    return pair.at(hardest).stream().mapToDouble(Estimate::ofShape).max().orElse(0);
  }

  private OrderPair next(OrderPair pair, double accuracy) {
    Skeleton skeleton = pair.higher.skeleton();
    boolean isLocal =
        mayRefine
            && localRefinements < MOST_LOCAL_REFINEMENTS
            && Marking.isConcentrated(pair.at(hardest));
    localRefinements += isLocal ? 1 : 0;
    if (skeleton.order() < Hierarchy.HIGHEST_ORDER && !isLocal) {
      OrderPair raised = new OrderPair(pair.higher, pair.higher.at(skeleton.order() + 1), true);
      raised.estimate(hardest, null, null);
      return raised;
    }
    Refinement refinement =
        Marking.refined(
            skeleton,
            pair.creases,
            pair.at(hardest),
            hardest.stream().map(scenes::get).toList(),
            accuracy);
    TrialLevel higher = pair.higher.on(refinement);
    OrderPair refined = new OrderPair(higher.at(skeleton.order() - 1), higher, true);
    refined.estimate(hardest, pair.higher, refinement);
    return refined;
  }

  /**
   * Checks the other frequencies, and stops at the first batch that has one which is not accurate
   * enough.
   */
  private boolean holdsEverywhere(OrderPair pair, double accuracy) {
    for (List<Integer> batch : batches()) {
      pair.estimate(batch, null, null);
      if (pair.error(batch) > accuracy) {
        addHardest(pair, batch);
        errors.clear();
        return false;
      }
      pair.keepOnly(hardest);
    }
    return true;
  }

  private void addHardest(OrderPair pair, List<Integer> among) {
    hardest.add(Collections.max(among, Comparator.comparingDouble(i -> pair.error(List.of(i)))));
  }

  private Estimates completed(OrderPair pair) {
    for (List<Integer> batch : batches()) {
      pair.estimate(batch, null, null);
      pair.keepOnly(List.of());
    }
    if (!pair.converged()) {
      monitor.doubt(
          new Doubt(
              "a solve for the error estimate did not converge",
              List.of("estimated_error"),
              Obstacle.SOLVER.remedy));
    }
    return pair.result();
  }

  private List<Integer> all() {
    return IntStream.range(0, scenes.size()).boxed().toList();
  }

  private List<List<Integer>> batches() {
    List<Integer> all = all();
    return IntStream.iterate(0, from -> from < all.size(), from -> from + first.batchSize())
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + first.batchSize())))
        .toList();
  }

  /** Why there is no next step, if there is none. */
  private Optional<Obstacle> obstacle(OrderPair pair, double accuracy) {
    Skeleton skeleton = pair.higher.skeleton();
    if (!pair.converged()) {
      return Optional.of(Obstacle.SOLVER);
    }
    double ofLoss = pair.at(hardest).stream().mapToDouble(Estimate::ofLoss).max().orElse(0);
    if (ofLoss > STALLED * accuracy && pair.error(hardest) < 2 * ofLoss) {
      return Optional.of(
          new Obstacle(
              "so weak a loss gives its absorption only to " + Numbers.format(ofLoss, 2),
              "ask for less, or turn off cross-sections and absorption, or leave the operators' tolerance and quadrature to Juncta"));
    }
    if (skeleton.order() < Hierarchy.HIGHEST_ORDER) {
      return Optional.empty();
    }
    if (ofShape(pair) > accuracy) {
      return Optional.of(
          new Obstacle(
              "the curved triangles follow the shape too loosely",
              "make the mesh finer at its source, or of higher order; mesh.refine keeps the shape"));
    }
    if (!mayRefine) {
      return Optional.of(
          new Obstacle(
              "a mesh from memory keeps its triangles", "give a finer mesh, or set mesh.refine"));
    }
    errors.add(pair.error(hardest));
    int steps = errors.size() - 1;
    Estimate worst = Collections.max(pair.at(hardest), Comparator.comparingDouble(Estimate::error));
    int place =
        Collections.max(
            IntStream.range(0, worst.origins().length).boxed().toList(),
            Comparator.comparingDouble(t -> worst.origins()[t]));
    boolean hasStalled =
        steps >= 2
            && errors.get(steps) > STALLED * errors.get(steps - 2)
            && !Marking.isCoarseForWaves(place, skeleton, scenes);
    if (!hasStalled && steps < MOST_REFINEMENTS) {
      return Optional.empty();
    }
    String where =
        "refining no longer settles "
            + worst.quantity()
            + ", whose error comes most from "
            + Hazards.place(skeleton, place);
    return Optional.of(
        pair.creases.touch(place)
            ? new Obstacle(
                where + ", at a sharp edge or corner where the field is singular",
                "round that edge, give a metal its real loss, or ask for less")
            : new Obstacle(where, "ask for less, or leave out a result that is nearly zero"));
  }

  private record Obstacle(String cause, String remedy) {
    static final String MORE_MEMORY = "allow more memory, or ask for less";
    static final Obstacle SOLVER =
        new Obstacle(
            "the solver does not converge on the finer discretisation",
            "raise solver.max-iterations, or set solver: lu");

    static Obstacle ofMemory(LimitException limit) {
      return new Obstacle("the next step does not fit: " + limit.getMessage(), MORE_MEMORY);
    }
  }

  private void tell(OrderPair pair) {
    Skeleton skeleton = pair.higher.skeleton();
    monitor.note(
        "order %d on %d triangles, %d unknowns: the estimated error is %s"
            .formatted(
                skeleton.order(),
                skeleton.mesh().triangleCount(),
                pair.higher.placement.plan().unknowns(),
                Numbers.format(pair.error(hardest), 2)));
  }

  private void doubt(double accuracy, String finding, Obstacle obstacle) {
    monitor.doubt(
        new Doubt(
            "the accuracy of "
                + Numbers.format(accuracy, 3)
                + " was not reached ("
                + finding
                + "), since "
                + obstacle.cause,
            Doubt.ALL,
            obstacle.remedy));
  }
}
