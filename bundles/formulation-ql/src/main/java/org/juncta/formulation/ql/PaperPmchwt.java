package org.juncta.formulation.ql;

import java.util.List;
import java.util.Optional;
import org.juncta.api.Doubt;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Scene;
import org.osgi.service.component.annotations.Component;

/** The quasi-local PMCHWT as Cools states it: with his regulariser, and with no scaling. */
@Component(service = Formulation.class, property = "service.ranking:Integer=-100")
public final class PaperPmchwt extends QuasiLocal {
  private static final String REGULARISER = "galerkin";

  /** Below this κh, the residual hardly weighs the currents that radiate. */
  private static final double LEAST_PHASE = 0.015;

  public PaperPmchwt() {
    this(List.of());
  }

  private PaperPmchwt(List<Settings> ranking) {
    super(ranking);
  }

  @Override
  public String name() {
    return "ql-paper";
  }

  @Override
  Formulation ranking(List<Settings> domains) {
    return new PaperPmchwt(domains);
  }

  @Override
  public Optional<String> preferredRegulariser() {
    return Optional.of(REGULARISER);
  }

  @Override
  public Optional<String> objection(Scene scene, Regulariser regulariser) {
    return regulariser.name().equals(REGULARISER)
        ? super.objection(scene, regulariser)
        : Optional.of("the paper's regulariser is " + REGULARISER + "; ql takes the others");
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Scene scene = problem.scene();
    if (scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength() < LEAST_PHASE) {
      String cause =
          "the triangles are so far below the wavelength that the paper's unscaled residual says little";
      problem.monitor().doubt(new Doubt(cause, Doubt.ALL, "use ql, which scales it"));
    }
    return unscaled(problem, regulariser, options);
  }
}
