package org.juncta.formulation.ql;

import java.util.List;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.osgi.service.component.annotations.Component;

/** The quasi-local PMCHWT with any regulariser, scaled to hold far below the wavelength. */
@Component(service = Formulation.class, property = "service.ranking:Integer=100")
public final class QuasiLocalPmchwt extends QuasiLocal implements AnyElement {
  public QuasiLocalPmchwt() {
    this(List.of());
  }

  private QuasiLocalPmchwt(List<Settings> ranking) {
    super(ranking);
  }

  @Override
  public String name() {
    return "ql";
  }

  @Override
  Formulation ranking(List<Settings> domains) {
    return new QuasiLocalPmchwt(domains);
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    return unscaled(problem, regulariser, options)
        .rescaled(problem.starScaling(1), problem.starScaling(-1));
  }
}
