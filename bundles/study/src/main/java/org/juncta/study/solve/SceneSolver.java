package org.juncta.study.solve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Doubt;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feed.Feed;
import org.juncta.api.feed.Load;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Equations;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.study.doubts.GalerkinDistance;
import org.juncta.study.doubts.Residual;
import org.juncta.study.plan.Method;

/**
 * Solves fields in one scene by the chosen formulation. Where {@code auto} chose one that only
 * nears the Galerkin solution and it turns out too far off, its fallback solves them again.
 */
public final class SceneSolver {
  private static final double SHIELDED_AIM = 1e-3;

  /** About what rounding leaves. */
  private static final double LEAST_AIM = 1e-13;

  private final Problem problem;
  private final Method method;
  private Formulation formulation;
  private @Nullable Formulation fallback;

  /** Only one is kept, since each holds a regulariser or a factorisation. */
  private @Nullable Discretisation latest;

  private @Nullable Formulation latestBy;

  /** That of the latest fields, which on a lattice have one Bloch vector. */
  private Problem posed;

  public SceneSolver(Problem problem, Formulation formulation, Method method) {
    this.problem = problem;
    posed = problem;
    this.method = method;
    this.formulation = formulation;
    fallback = method.fallback(formulation, problem.scene()).orElse(null);
  }

  /** Of this scene's problem, or of any other. */
  LinearSystem system(Problem of) {
    return (of == problem ? by(formulation) : new Discretisation(of, formulation, method)).system();
  }

  Equations equations(List<IncidentField> fields) {
    return by(formulation).equations(fields);
  }

  /** Of the system that solved last. */
  int unknowns() {
    return (latest == null ? by(formulation) : latest).system().unknowns();
  }

  /** The case's own sources, whose formulation the summary names. */
  List<Solution> solveSources(
      List<? extends IncidentField> fields, Optional<ComplexMatrix> guess, Checkpoint checkpoint) {
    List<Solution> solutions = solve(formulation, fields, guess, checkpoint);
    Optional<Double> distance = excessiveDistance(solutions);
    if (Method.hasRevisions(formulation, problem.scene())) {
      problem.monitor().measured(Method.REVISION, method.regulariserOptions().revision());
    }
    if (fallback == null || distance.isEmpty()) {
      return solutions;
    }
    problem.monitor().measured(Method.REJECTED_DISTANCE, distance.get());
    return solveByFallback(fallback, fields, checkpoint);
  }

  /** Where the sources needed the fallback, now or in stored work, further fields start with it. */
  public void follow(List<Solution> sources) {
    if (fallback != null && !sources.isEmpty() && !isApproximate(sources)) {
      formulation = fallback;
      fallback = null;
    }
  }

  List<Solution> solveFurther(List<? extends IncidentField> fields, Checkpoint checkpoint) {
    List<Solution> solutions = solve(formulation, fields, Optional.empty(), checkpoint);
    return fallback == null || excessiveDistance(solutions).isEmpty()
        ? solutions
        : solveByFallback(fallback, fields, checkpoint);
  }

  /** Whether {@link #settle} could do better than these. */
  boolean canImprove(List<Solution> solutions, double residual) {
    return solutions.stream().allMatch(solution -> solution.convergence().converged())
        && (isAbove(residual, solutions)
            || (isApproximate(solutions) && (fallback != null || !nearsGalerkin())));
  }

  /** Whether some solver might do better than these. */
  static boolean fallShort(List<Solution> solutions, double residual) {
    return isAbove(residual, solutions) || isApproximate(solutions);
  }

  private static boolean isAbove(double residual, List<Solution> solutions) {
    return solutions.stream().anyMatch(solution -> solution.convergence().residual() > residual);
  }

  private boolean nearsGalerkin() {
    return formulation.nearsGalerkin(problem.scene());
  }

  List<Solution> settle(
      List<? extends IncidentField> fields, double residual, Checkpoint checkpoint) {
    pose(fields);
    return by(fallback == null ? formulation : fallback).solve(fields, residual, checkpoint);
  }

  private List<Solution> solveByFallback(
      Formulation galerkin, List<? extends IncidentField> fields, Checkpoint checkpoint) {
    String reason = formulation.name() + " may be over 1 % from the Galerkin solution on this mesh";
    problem.monitor().note("using " + galerkin.name() + " for the solves where " + reason);
    return solve(
        galerkin, fields, Optional.empty(), new PrefixedCheckpoint("fallback-", checkpoint));
  }

  /**
   * Solves once more, and further, if a weak field or a port's voltage has drowned in the residual.
   */
  private List<Solution> solve(
      Formulation chosen,
      List<? extends IncidentField> fields,
      Optional<ComplexMatrix> guess,
      Checkpoint checkpoint) {
    pose(fields);
    List<Solution> solutions =
        guess.isPresent()
            ? by(chosen).solveFrom(guess.get(), fields, checkpoint)
            : by(chosen).solve(fields, 1, checkpoint);
    double aim = 1;
    for (Solution solution : solutions) {
      Double shielded = solution.error().indicators().get(Residual.SHIELDED);
      if (shielded != null && solution.convergence().converged()) {
        aim = Math.min(aim, solution.convergence().residual() * SHIELDED_AIM / shielded);
      }
      double ofLoads = SHIELDED_AIM * leastVoltageLeft(solution);
      if (solution.convergence().converged()
          && solution.convergence().residual() > ofLoads
          && !method.solver().isDirect()) {
        aim = Math.min(aim, ofLoads / 10);
      }
    }
    List<Solution> last =
        aim == 1
            ? solutions
            : by(chosen)
                .solve(
                    fields, Math.max(LEAST_AIM, aim), new PrefixedCheckpoint("again-", checkpoint));
    if (last.stream()
        .anyMatch(
            own ->
                own.convergence().converged()
                    && own.convergence().residual() > 10 * SHIELDED_AIM * leastVoltageLeft(own))) {
      problem
          .monitor()
          .doubt(
              new Doubt(
                  "a port or a load leaves the antenna so little of its source's voltage that it drowns in the solver's residual",
                  Doubt.ALL,
                  "give the port an impedance near the antenna's, or add the load's to the result by hand"));
    }
    return last;
  }

  /** The share of a source's voltage that the ports and loads in its gap leave for the antenna. */
  private static double leastVoltageLeft(Solution solution) {
    double least = Double.POSITIVE_INFINITY;
    for (Feed feed : solution.incident().feeds()) {
      Optional<Complex> series =
          solution.scene().loads().stream()
              .filter(load -> load.isAt(feed))
              .map(Load::impedance)
              .reduce(Complex::plus);
      if (series.isPresent()) {
        least =
            Math.min(
                least,
                Complex.ONE
                    .minus(series.get().times(solution.current(feed)).over(feed.voltage()))
                    .abs());
      }
    }
    return least;
  }

  private void pose(List<? extends IncidentField> fields) {
    if (Bloch.groups(problem.scene(), fields).size() > 1) {
      throw new IllegalArgumentException("the fields have different Bloch vectors");
    }
    Problem own = fields.isEmpty() ? posed : problem.under(fields.get(0));
    if (!own.equals(posed)) {
      posed = own;
      latest = null;
    }
  }

  private Discretisation by(Formulation chosen) {
    if (latest == null || !chosen.equals(latestBy)) {
      latest = new Discretisation(posed, chosen, method);
      latestBy = chosen;
    }
    return latest;
  }

  private static boolean isApproximate(List<Solution> solutions) {
    return solutions.stream().anyMatch(GalerkinDistance::isMeasured);
  }

  private static Optional<Double> excessiveDistance(List<Solution> solutions) {
    return solutions.stream()
        .filter(s -> GalerkinDistance.isExcessive(s.error().indicators(), s.convergence()))
        .map(solution -> solution.error().indicators().get(ErrorEstimate.GALERKIN_DISTANCE))
        .max(Double::compare);
  }
}
