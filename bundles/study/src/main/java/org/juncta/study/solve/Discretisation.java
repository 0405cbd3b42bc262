package org.juncta.study.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Equations;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.study.doubts.Residual;
import org.juncta.study.files.Answer;
import org.juncta.study.plan.Method;

/** One scene's problem and system. Each part is made when first needed, and then shared. */
final class Discretisation {
  private final Problem problem;
  private final Formulation formulation;
  private final Method method;
  private @Nullable LinearSystem system;
  private Solver.@Nullable Inverse inverse;
  private double preparedFor;

  Discretisation(Problem problem, Formulation formulation, Method method) {
    this.problem = problem;
    this.formulation = formulation;
    this.method = method;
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
    boolean isDirect = method.solver().isDirect();
    LinearSystem equations = isDirect ? system().withoutPreconditioner() : system();
    SolverOptions given = method.solverOptions();
    SolverOptions options =
        new SolverOptions(Math.min(aim, given.tolerance()), given.maxIterations());
    if (inverse == null || (!isDirect && preparedFor != options.tolerance())) {
      inverse = null;
      inverse = method.solver().prepare(equations.matrix(), options, problem.monitor());
      preparedFor = options.tolerance();
    }
    return inverse.solve(equations.load(fields), checkpoint);
  }

  /**
   * @param aim the residual to go on to, if it is below the case's tolerance. That tolerance alone
   *     decides whether a solve has converged
   */
  List<Solution> solve(List<? extends IncidentField> fields, double aim, Checkpoint checkpoint) {
    if (fields.isEmpty()) {
      return List.of();
    }
    double tolerance = method.solverOptions().tolerance();
    LinearSystem equations = system();
    try (Monitor.Task task = problem.monitor().begin(Phase.SOLVE, "Solving", 0)) {
      Solver.Result result = invert(fields, aim, checkpoint);
      task.advance(1);
      ComplexMatrix traces = equations.traces().apply(result.solutions(), fields);
      ComplexMatrix excitation = problem.excitation(fields);
      ComplexMatrix defect = problem.extinction().apply(traces).minus(excitation);
      Residual residual = new Residual(problem, formulation);
      List<Solution> solutions = new ArrayList<>();
      for (int i = 0; i < fields.size(); i++) {
        Convergence outcome = result.convergence().get(i);
        boolean converged = outcome.converged() || outcome.residual() <= tolerance;
        ErrorEstimate error =
            residual.estimate(
                fields.get(i), outcome, traces.column(i), excitation.column(i), defect.column(i));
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
}
