package org.juncta.formulation.singlesource;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/**
 * One electric current on each bounded domain radiates in the background. Its traces, taken in the
 * gap between the domains, must satisfy the E row of each domain's extinction equation.
 */
@Component
public final class SingleSource implements Formulation {
  @Override
  public String name() {
    return "single-source";
  }

  @Override
  public String preconditioner(Regulariser regulariser) {
    return regulariser.isNone() ? regulariser.name() : "calderon";
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(spaces.bounded().multiply(Operators.half(spaces.size(), 1)).transposed());
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    problem
        .monitor()
        .warn(
            "single-source fails near the resonances of a cavity shaped like one of the domains; confirm its result with ql");
    Spaces spaces = problem.spaces();
    SparseMatrix bounded = spaces.bounded();
    Basis duals = spaces.boundaryDuals().basis();
    Basis rwg = problem.boundedRwg();
    SparseMatrix electricRow = Operators.half(rwg.size(), 0);
    SparseMatrix asElectricCurrent = Operators.half(rwg.size(), 1).transposed();

    LinearOperator project = Operators.twice(spaces.boundaryDuals().gramInverseTransposed());
    LinearOperator jump =
        Operators.twice(spaces.pairing(duals).times(bounded.transposed())).times(-0.5);
    LinearOperator traces =
        project
            .times(problem.maxwell(duals, spaces.refined(rwg), 0).plus(jump))
            .times(asElectricCurrent);
    LinearOperator calderon =
        spaces.byBoundedDomain(problem::calderon).times(Operators.twice(bounded));
    // N m / 2 is −∫ f·E / 2. Taken through the projection, it would be blind to some currents on
    // interfaces.
    LinearOperator identityTerm = problem.maxwell(rwg, rwg, 0).times(asElectricCurrent).times(-0.5);
    LinearOperator preconditioner =
        regulariser.isNone()
            ? Operators.identity(rwg.size())
            : Operators.quarter(
                spaces.byBoundedDomain(domain -> problem.dualCalderon(domain, 0)), 0, 1);

    Function<List<? extends IncidentField>, ComplexMatrix> incident =
        fields -> project.times(-1).apply(problem.tested(duals, 0, fields));
    return new LinearSystem(
        preconditioner.times(electricRow),
        calderon.times(traces).plus(identityTerm),
        Operators.identity(rwg.size()),
        fields ->
            Operators.twice(bounded)
                .apply(problem.excitation(fields))
                .minus(calderon.apply(incident.apply(fields)))
                .plus(Complex.real(-0.5), problem.tested(rwg, 0, fields)),
        (currents, fields) -> traces.apply(currents).plus(incident.apply(fields)));
  }
}
