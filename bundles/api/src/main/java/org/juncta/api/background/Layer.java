package org.juncta.api.background;

import java.util.Optional;
import org.juncta.api.physics.Medium;

/**
 * A slab of a background at one frequency. Layers are listed from −z to +z.
 *
 * @param medium empty for a perfect ground
 * @param top its z in metres; infinite for the last
 */
public record Layer(String name, Optional<Medium> medium, double top) {
  /** Whether waves cross it without loss. */
  public boolean isClear() {
    return medium
        .filter(own -> own.isLossless() && own.epsilon().re() > 0 && own.mu().re() > 0)
        .isPresent();
  }
}
