package org.juncta.api;

import org.juncta.api.feature.AnyElement;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.feature.Feature;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that users pick by name. Of several with one name, the highest ranked serves. */
@ConsumerType
public interface Provider {
  /** The name in case files and the shell: lower case, with hyphens. */
  String name();

  /**
   * Whether it is right in a scene with this feature. Otherwise the case is refused before any
   * work, so a provider never meets a feature that is newer than itself.
   */
  default boolean takes(Feature feature) {
    return feature.equals(Feature.CONDUCTORS)
        || (this instanceof AnyElement && feature.isOfElements())
        || (this instanceof AnyLayers && feature.equals(Feature.LAYERS))
        || (this instanceof AnyLattice && feature.equals(Feature.LATTICE));
  }

  /**
   * Its settings in a case. For a source or an output that is what follows its name; for others, a
   * map with the keys that it adds to their section.
   */
  default Schema schema() {
    return Schema.ANY;
  }
}
