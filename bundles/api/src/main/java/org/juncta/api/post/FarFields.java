package org.juncta.api.post;

import org.osgi.annotation.versioning.ProviderType;

/** Radiates solutions into a lossless background. */
@ProviderType
public interface FarFields {
  FarField of(Solution solution);
}
