package org.juncta.api.background;

import org.osgi.annotation.versioning.ProviderType;
import org.juncta.geometry.UnitCell;

/** Makes the backgrounds of lattices. */
@ProviderType
public interface Repeating {
  /** {@code bare} is free space or layers. */
  Background of(UnitCell cell, Background bare);
}
