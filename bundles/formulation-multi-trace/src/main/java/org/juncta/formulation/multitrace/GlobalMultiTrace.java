package org.juncta.formulation.multitrace;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** The PMCHWT of bodies with a gap of background between them, as that gap closes. */
@Component
public final class GlobalMultiTrace implements Formulation {
  @Override
  public boolean takes(Feature feature) {
    return feature.equals(Feature.CURVED) || Formulation.super.takes(feature);
  }

  @Override
  public String name() {
    return "multi-trace";
  }

  @Override
  public String preconditioner(Regulariser regulariser) {
    return regulariser.isNone() ? regulariser.name() : "calderon";
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(
        SparseMatrix.blockDiagonal(List.of(spaces.bounded(), spaces.bounded())).transposed());
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    Basis rwg = problem.boundedRwg();
    LinearOperator identity = Operators.identity(2 * rwg.size());
    SparseMatrix bounded = spaces.bounded();
    LinearOperator gaps =
        Operators.twice(bounded.times(spaces.interfaceIdentity()).times(bounded.transposed()));
    LinearOperator operator =
        problem
            .maxwell(rwg, rwg, 0)
            .plus(spaces.byBoundedDomain(problem::calderon))
            .plus(gaps.times(0.5));
    LinearOperator preconditioner =
        regulariser.isNone()
            ? identity
            : spaces.byBoundedDomain(
                domain ->
                    problem.dualCalderon(domain, 0).plus(problem.dualCalderon(domain, domain)));
    return new LinearSystem(
        preconditioner,
        operator,
        identity,
        fields ->
            Operators.twice(bounded)
                .apply(problem.excitation(fields))
                .minus(problem.tested(rwg, 0, fields)),
        (solution, fields) -> Operators.twice(spaces.completion()).apply(solution));
  }
}
