package org.juncta.formulation.classic;

import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** Rᵀ Z R w = Rᵀ b, preconditioned by the regulariser between skeleton duals. Rᵀ N R is zero. */
@Component(property = "service.ranking:Integer=50")
public final class ClassicPmchwt implements Formulation {
  @Override
  public String name() {
    return "classic";
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    SparseMatrix embedding = spaces.embedding();
    LinearOperator calderon = problem.calderon();
    LinearOperator preconditioner =
        problem
            .monitor()
            .during(
                Phase.REGULARISER,
                "building the regulariser",
                () ->
                    regulariser.between(
                        spaces.skeletonDuals(), spaces.skeletonDuals(), problem, options))
            .orElse(Operators.identity(embedding.columns()));
    return new LinearSystem(
            preconditioner.times(embedding.transposed()), calderon, embedding, problem::excitation)
        .rescaled(problem.starScaling(1), problem.starScaling(-1));
  }
}
