package org.juncta.api.post;

import org.osgi.annotation.versioning.ProviderType;

/** Radiates solutions into a lossless background. */
@ProviderType
public interface FarFields {
  /** What the body sends out. That includes the field of a dipole inside it. */
  FarField of(Solution solution);

  /** That, and the own field of each dipole in the background. */
  FarField total(Solution solution);
}
