package com.example.bare;

import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.osgi.service.component.annotations.Component;

/** The textbook PMCHWT, Rᵀ Z R w = Rᵀ b, with no preconditioner: a baseline for the others. */
@Component
public final class BareFormulation implements Formulation {
  @Override
  public String name() {
    return "bare";
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser unused, RegulariserOptions options) {
    SparseMatrix embedding = problem.spaces().embedding();
    return new LinearSystem(
        embedding.transposed(), problem.calderon(), embedding, problem::excitation);
  }
}
