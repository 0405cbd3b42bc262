package org.juncta.api.post;

import org.osgi.annotation.versioning.ProviderType;

/** Draws currents that are no run's. */
@ProviderType
public interface ModePictures {
  /** A VTU file, as the output {@code currents} writes. */
  ResultFolder.Content of(Solution mode);
}
