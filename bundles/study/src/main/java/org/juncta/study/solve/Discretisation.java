package org.juncta.study.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Equations;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.study.doubts.Residual;
import org.juncta.study.files.Answer;
import org.juncta.study.plan.Method;

/** One scene's problem and system. Each part is made when first needed, and then shared. */
final class Discretisation {
  /** Most plump bodies need fewer iterations. */
  private static final int LEAST_PATIENCE = 60;

  /** LU costs about an iteration for each so many unknowns, and GMRES may spend as much. */
  private static final double UNKNOWNS_PER_ITERATION = 28;

  /** Past so many unknowns, compression keeps an iteration's cost nearly linear. */
  private static final double DENSE_UNKNOWNS = 8000;

  /** What an antenna's resonance and its feed usually take. */
  private static final int FED_ITERATIONS = 160;

  private final Problem problem;
  private final Formulation formulation;
  private final Method method;
  private @Nullable LinearSystem system;
  private Solver.@Nullable Inverse inverse;
  private double preparedFor;
  private Solver solver;

  Discretisation(Problem problem, Formulation formulation, Method method) {
    this.problem = problem;
    this.formulation = formulation;
    this.method = method;
    solver = method.solver();
  }

  LinearSystem system() {
    if (system == null) {
      Supplier<LinearSystem> work =
          () -> formulation.system(problem, method.regulariser(), method.regulariserOptions());
      system = problem.monitor().during(Phase.ASSEMBLY, "Setting up", work);
    }
    return system;
  }

  Equations equations(List<IncidentField> fields) {
    return new Equations(
        system(),
        formulation.factors(problem, method.regulariser(), method.regulariserOptions()),
        formulation.unknowns(problem.spaces()),
        invert(fields, 1, Checkpoint.NONE).solutions());
  }

  private Solver.Result invert(
      List<? extends IncidentField> fields, double aim, Checkpoint checkpoint) {
    if (isFed() && directCost() < FED_ITERATIONS) {
      direct()
          .ifPresent(lu -> changeTo(lu, " solves so small an antenna faster than iterating would"));
    }
    LinearSystem equations = solver.isDirect() ? system().withoutPreconditioner() : system();
    Solver.Result result =
        inverse(equations, Math.min(aim, method.solverOptions().tolerance()))
            .solve(equations.load(fields), checkpoint);
    if (givesWay(result)) {
      Solver.Result direct = invert(fields, aim, Checkpoint.NONE);
      List<Convergence> outcomes =
          IntStream.range(0, fields.size())
              .mapToObj(
                  i ->
                      new Convergence(
                          direct.convergence().get(i).converged(),
                          direct.convergence().get(i).residual(),
                          result.convergence().get(i).history()))
              .toList();
      return new Solver.Result(direct.solutions(), outcomes);
    }
    return result;
  }

  /** Changes to the direct solver, if there is one and the iterations have run out. */
  private boolean givesWay(Solver.Result result) {
    Optional<Solver> direct = direct();
    if (direct.isEmpty() || result.convergence().stream().allMatch(Convergence::converged)) {
      return false;
    }
    changeTo(direct.get(), " takes over where " + patience() + " iterations are not enough");
    return true;
  }

  private void changeTo(Solver direct, String reason) {
    problem.monitor().note(direct.name() + reason);
    problem.monitor().measured("lu_fallback", 1);
    solver = direct;
    inverse = null;
  }

  private boolean isFed() {
    Skeleton skeleton = problem.scene().skeleton();
    return IntStream.range(0, skeleton.mesh().vertexCount())
        .anyMatch(skeleton.conductors()::isOnGap);
  }

  /** In iterations. */
  private double directCost() {
    int unknowns = system().unknowns();
    return unknowns / UNKNOWNS_PER_ITERATION * Math.max(1, unknowns / DENSE_UNKNOWNS);
  }

  /** Thin strips, wires and cavities carry waves that no local regulariser sees. */
  private Optional<Solver> direct() {
    return method
        .direct()
        .filter(any -> !solver.isDirect() && !problem.spaces().isUncut())
        .filter(
            lu ->
                3 * lu.estimateBytes(system().unknowns(), method.solverOptions())
                    < Runtime.getRuntime().maxMemory());
  }

  private int patience() {
    int most = method.solverOptions().maxIterations();
    return direct().isEmpty() ? most : (int) Math.min(most, Math.max(LEAST_PATIENCE, directCost()));
  }

  private Solver.Inverse inverse(LinearSystem equations, double tolerance) {
    if (inverse == null || (!solver.isDirect() && preparedFor != tolerance)) {
      inverse = null;
      inverse =
          solver.prepare(
              equations.matrix(), new SolverOptions(tolerance, patience()), problem.monitor());
      preparedFor = tolerance;
    }
    return inverse;
  }

  /**
   * Solves for what continuous traces lack, where the unknowns are such traces and the guess is
   * better than none.
   */
  List<Solution> solveFrom(
      ComplexMatrix guess, List<? extends IncidentField> fields, Checkpoint checkpoint) {
    Optional<SparseMatrix> unknowns = formulation.unknowns(problem.spaces());
    if (solver.isDirect()
        || problem.phases(1).isPresent()
        || !unknowns.equals(Optional.of(problem.spaces().embedding()))) {
      return solve(fields, 1, checkpoint);
    }
    LinearSystem equations = system();
    try (Monitor.Task task = problem.monitor().begin(Phase.SOLVE, "Solving", 0)) {
      ComplexMatrix load = equations.load(fields);
      ComplexMatrix rest = load.minus(equations.left().apply(equations.operator().apply(guess)));
      double[] shares =
          IntStream.range(0, fields.size())
              .mapToDouble(i -> rest.column(i).norm() / load.column(i).norm())
              .toArray();
      double largest = Arrays.stream(shares).max().orElseThrow();
      if (!(largest < 1)) {
        return solve(fields, 1, checkpoint);
      }
      double tolerance = Math.min(0.5, method.solverOptions().tolerance() / largest);
      Solver.Result result =
          inverse(equations, tolerance).solve(rest, new PrefixedCheckpoint("rest-", checkpoint));
      if (givesWay(result)) {
        return solve(fields, 1, checkpoint);
      }
      task.advance(1);
      List<Convergence> outcomes =
          IntStream.range(0, shares.length)
              .mapToObj(i -> scaled(result.convergence().get(i), shares[i]))
              .toList();
      return solutions(
          fields, guess.plus(equations.traces().apply(result.solutions(), fields)), outcomes);
    }
  }

  private static Convergence scaled(Convergence outcome, double share) {
    return new Convergence(
        outcome.converged(),
        share * outcome.residual(),
        outcome.history().stream().map(residual -> share * residual).toList());
  }

  /**
   * @param aim the residual to go on to, if it is below the case's tolerance. That tolerance alone
   *     decides whether a solve has converged
   */
  List<Solution> solve(List<? extends IncidentField> fields, double aim, Checkpoint checkpoint) {
    if (fields.isEmpty()) {
      return List.of();
    }
    LinearSystem equations = system();
    try (Monitor.Task task = problem.monitor().begin(Phase.SOLVE, "Solving", 0)) {
      Solver.Result result = invert(fields, aim, checkpoint);
      task.advance(1);
      return solutions(
          fields, equations.traces().apply(result.solutions(), fields), result.convergence());
    }
  }

  private List<Solution> solutions(
      List<? extends IncidentField> fields, ComplexMatrix traces, List<Convergence> outcomes) {
    double tolerance = method.solverOptions().tolerance();
    ComplexMatrix excitation = problem.excitation(fields);
    ComplexMatrix defect = problem.extinction().apply(traces).minus(excitation);
    Residual residual = new Residual(problem, formulation);
    UnaryOperator<ComplexMatrix> periodic =
        x -> problem.phases(-1).map(back -> back.apply(x)).orElse(x);
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Convergence outcome = outcomes.get(i);
      boolean converged = outcome.converged() || outcome.residual() <= tolerance;
      ErrorEstimate error =
          residual.estimate(
              fields.get(i),
              outcome,
              periodic.apply(traces.column(i)),
              periodic.apply(excitation.column(i)),
              periodic.apply(defect.column(i)));
      Answer answer =
          new Answer(
              traces.column(i),
              new Convergence(converged, outcome.residual(), outcome.history()),
              error);
      solutions.add(answer.to(problem.scene(), problem.spaces(), fields.get(i)));
    }
    return solutions;
  }
}
