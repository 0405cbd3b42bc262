package org.juncta.formulation.ql;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** P Z R w = P b: the regulariser P tests every domain's extinction equation directly. */
@Component(property = "service.ranking:Integer=100")
public final class QuasiLocalPmchwt implements Formulation {
  @Override
  public String name() {
    return "ql";
  }

  @Override
  public Optional<String> objection(Scene scene, Regulariser regulariser) {
    return regulariser.isNone()
        ? Optional.of("its equations are made by the regulariser, so it needs one")
        : Optional.empty();
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    LinearOperator extinction = options.identity() ? problem.extinction() : problem.calderon();
    LinearOperator test =
        problem
            .monitor()
            .during(
                Phase.REGULARISER,
                "building the regulariser",
                () ->
                    regulariser.between(
                        testDuals(spaces, regulariser, options),
                        spaces.boundaryDuals(),
                        problem,
                        options))
            .orElseThrow();
    return new LinearSystem(test, extinction, spaces.embedding(), problem::excitation)
        .rescaled(problem.starScaling(1), problem.starScaling(-1));
  }

  private static DualSpace testDuals(
      Spaces spaces, Regulariser regulariser, RegulariserOptions options) {
    return switch (options.duals()) {
      case PREFERRED -> regulariser.preferredDuals(spaces);
      case SKELETON -> spaces.skeletonDuals();
      case REDUCED -> spaces.reducedDuals();
    };
  }
}
