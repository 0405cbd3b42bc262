package org.juncta.api.background;

import org.juncta.geometry.UnitCell;
import org.osgi.annotation.versioning.ProviderType;

/** Makes the backgrounds of lattices. */
@ProviderType
public interface Repeating {
  /** {@code bare} is free space or layers. */
  Background of(UnitCell cell, Background bare);
}
