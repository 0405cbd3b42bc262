package org.juncta.api.source;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of entry under {@code sources} in a case file. */
@ConsumerType
public interface Source extends Provider {
  /** Checks the settings, which may be absent, before any work is done. */
  Excitation read(Settings settings);

  /**
   * The same for an entry that may stand for several sources, each of which is solved on its own.
   */
  default List<Excitation> readEach(Settings settings) {
    // This list takes a null, which is then blamed on the plug-in by name.
    return Collections.singletonList(read(settings));
  }

  /** One source, at any frequency. */
  @FunctionalInterface
  interface Excitation {
    IncidentField in(Scene scene);

    /**
     * The keys that must be set so that a finer mesh keeps this source as it is on this one.
     *
     * @return values as a case file has them, by their paths from the source's settings, such as
     *     {@code .width}
     */
    default Map<String, String> settingsFromMesh(Scene scene) {
      return Map.of();
    }
  }
}
