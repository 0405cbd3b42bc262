package org.juncta.api.feature;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A scene's handle on what surrounds its bodies. It is {@link #FREE_SPACE}, or else an
 * implementation of {@code org.juncta.api.background.Background}, which is built on scenes.
 */
@ConsumerType
public interface Surroundings {
  Surroundings FREE_SPACE = new Surroundings() {};

  /** What a provider must take to work in these. */
  default List<Feature> features() {
    return List.of();
  }

  /** Numbers that tell these from others with the same features. Stored work is named by them. */
  default List<Double> parameters() {
    return List.of();
  }
}
