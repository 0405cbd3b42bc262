package org.juncta.api.space;

import org.juncta.api.mesh.Skeleton;
import org.osgi.annotation.versioning.ProviderType;

/** Makes the spaces of a skeleton. */
@ProviderType
public interface SpaceFactory {
  Spaces spaces(Skeleton skeleton);
}
