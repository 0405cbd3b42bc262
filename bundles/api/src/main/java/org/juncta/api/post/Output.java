package org.juncta.api.post;

import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.physics.Scene;
import org.osgi.annotation.versioning.ConsumerType;

/** Something made from solutions, named under {@code outputs} in a case file. */
@ConsumerType
public interface Output extends Provider {
  /** Whether this output is made even when the case does not name it. */
  default boolean isDefault() {
    return false;
  }

  /**
   * Whether its recorders call {@link Step#solve}. A cluster then also runs them on its workers, so
   * that those solves are done there; their settings can name no file.
   */
  default boolean solves() {
    return false;
  }

  /** Checks the settings, which may be absent, before any work is done. */
  Recorder open(Settings settings);

  /** Gathers one study's results. */
  @ConsumerType
  interface Recorder {
    /** Refuses a scene that it cannot serve. Asked for each frequency, before any is solved. */
    default void check(Scene scene) {}

    /** Takes what it needs from one frequency, and keeps no reference to the step. */
    void record(Step step);

    /** Writes all that was recorded so far. */
    void write(ResultFolder folder);
  }
}
