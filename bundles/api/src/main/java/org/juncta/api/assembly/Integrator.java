package org.juncta.api.assembly;

import org.osgi.annotation.versioning.ProviderType;

/** Integrates basis functions against kernels, be their supports apart, close or touching. */
@ProviderType
public interface Integrator {
  MatrixEntries entries(Form form);
}
