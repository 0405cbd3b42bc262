package org.juncta.api.assembly;

import org.juncta.api.BadInputException;
import org.osgi.annotation.versioning.ProviderType;

/** Integrates basis functions against kernels, be their supports apart, close or touching. */
@ProviderType
public interface Integrator {
  /** To the default accuracy. */
  MatrixEntries entries(Form form);

  /**
   * To a relative accuracy, as {@link OperatorOptions#quadrature}.
   *
   * @throws BadInputException if this integrator has only the default, and that is too coarse
   */
  default MatrixEntries entries(Form form, double accuracy) {
    if (accuracy < OperatorOptions.DEFAULT_QUADRATURE) {
      throw new BadInputException(
          "operators.quadrature: the integrator " + getClass().getName() + " has only the default");
    }
    return entries(form);
  }
}
