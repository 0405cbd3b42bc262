package org.juncta.regulariser;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.DualSpace;
import org.osgi.service.component.annotations.Component;

/** Leaves a system without a preconditioner. */
@Component(service = Regulariser.class, property = "service.ranking:Integer=-100")
public final class NoRegulariser implements Regulariser, AnyLattice {
  @Override
  public String name() {
    return NONE;
  }

  @Override
  public Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    return Optional.empty();
  }
}
