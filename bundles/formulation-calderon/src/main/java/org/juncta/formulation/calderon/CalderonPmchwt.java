package org.juncta.formulation.calderon;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** The classic PMCHWT, preconditioned by the same operator on Buffa-Christiansen functions. */
@Component
public final class CalderonPmchwt implements Formulation {
  @Override
  public boolean takes(Feature feature) {
    return feature.equals(Feature.CURVED) || Formulation.super.takes(feature);
  }

  @Override
  public String name() {
    return "calderon";
  }

  @Override
  public String preconditioner(Regulariser regulariser) {
    return name();
  }

  @Override
  public Optional<String> objection(Scene scene, Regulariser regulariser) {
    int junctions = scene.skeleton().junctionCount();
    return junctions == 0
        ? Optional.empty()
        : Optional.of(
            "three or more interfaces meet on "
                + junctions
                + " edges, where single-trace currents have no Buffa-Christiansen duals; use ql or classic");
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(spaces.embedding());
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    SparseMatrix embedding = problem.spaces().embedding();
    SparseMatrix test = embedding.transposed();
    LinearOperator onDuals =
        test.times(problem.spaces().byDomain(domain -> problem.dualCalderon(domain, domain)))
            .times(embedding);
    return new LinearSystem(
        onDuals.times(test), problem.calderon(), embedding, problem::excitation);
  }
}
