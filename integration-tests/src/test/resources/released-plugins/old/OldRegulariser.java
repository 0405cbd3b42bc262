package com.example.old;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.osgi.service.component.annotations.Component;

/** S is the mass matrix of the duals, from the released layout of their fluxes. */
@Component
public final class OldRegulariser implements Regulariser {
  @Override
  public String name() {
    return "old-regulariser";
  }

  @Override
  public Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    problem.monitor().note("old-regulariser regularises");
    Basis shapes = Basis.shapes(test.basis().mesh());
    LinearOperator mass =
        test.basis()
            .fluxes()
            .times(new Basis(shapes.mesh(), shapes.fluxes()).products(triangle -> 1))
            .times(trial.basis().fluxes().transposed());
    LinearOperator half = test.gramInverseTransposed().times(mass).times(trial.gramInverse());
    return Optional.of(Operators.swap(half.rows(), half.rows()).times(Operators.twice(half)));
  }
}
