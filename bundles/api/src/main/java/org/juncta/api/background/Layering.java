package org.juncta.api.background;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Makes layered backgrounds. */
@ProviderType
public interface Layering {
  /**
   * Takes layers with rising tops, of which only the first and the last may be grounds.
   *
   * @throws org.juncta.api.BadInputException if a layer is of a medium that it cannot take
   */
  Background of(List<Layer> layers);
}
