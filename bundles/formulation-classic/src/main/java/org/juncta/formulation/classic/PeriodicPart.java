package org.juncta.formulation.classic;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;

/**
 * A problem's equations for its traces over their Bloch phases, which are the same in every cell of
 * a lattice and so suit the real spaces. Without such phases they are the problem's own.
 */
record PeriodicPart(Problem problem) {
  LinearOperator singleTrace() {
    return turned(problem.singleTrace());
  }

  LinearOperator impedanceCondition() {
    return turned(problem.impedanceCondition());
  }

  ComplexMatrix excitation(List<? extends IncidentField> fields) {
    ComplexMatrix rows = problem.excitation(fields);
    return problem.phases(-1).map(back -> back.apply(rows)).orElse(rows);
  }

  private LinearOperator turned(LinearOperator onTraces) {
    return problem
        .phases(1)
        .map(phases -> problem.phases(-1).orElseThrow().times(onTraces).times(phases))
        .orElse(onTraces);
  }

  /** A system of these equations, as one whose embedding gives the problem's traces. */
  LinearSystem onTraces(LinearSystem system) {
    return problem
        .phases(1)
        .map(
            phases ->
                new LinearSystem(
                    system.left(),
                    system.operator().times(problem.phases(-1).orElseThrow()),
                    phases.times(system.embedding()),
                    system.rightSide(),
                    (solution, fields) -> phases.apply(system.traces().apply(solution, fields))))
        .orElse(system);
  }
}
