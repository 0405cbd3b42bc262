package org.juncta.assembly.quadrature;

import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.PairKernels;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Integrates with the best kernels that are installed. */
@Component
public final class GalerkinIntegrator implements Integrator {
  private final Rules rules = new Rules(OperatorOptions.DEFAULT_QUADRATURE);
  private final PairKernels kernels;

  @Activate
  public GalerkinIntegrator(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) PairKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public MatrixEntries entries(Form form) {
    return new GalerkinEntries(form, rules, kernels);
  }

  @Override
  public MatrixEntries entries(Form form, double accuracy) {
    return accuracy == OperatorOptions.DEFAULT_QUADRATURE
        ? entries(form)
        : new GalerkinEntries(form, new Rules(accuracy), kernels);
  }
}
