package org.juncta.api.post;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.feature.Feature;
import org.juncta.api.physics.Scene;
import org.osgi.annotation.versioning.ConsumerType;

/** Something made from solutions, named under {@code outputs} in a case file. */
@ConsumerType
public interface Output extends Provider {
  /** Whether this output is made even when the case does not name it. */
  default boolean isDefault() {
    return false;
  }

  /** The same for a case with a lattice. */
  default boolean isDefaultOnLattice() {
    return isDefault() && takes(Feature.LATTICE);
  }

  /**
   * Whether its recorders call {@link Step#solve}. A cluster then also runs them on its workers, so
   * that those solves are done there; their settings can name no file. A {@code SolvingRecorder}
   * has no need of this.
   */
  default boolean solves() {
    return false;
  }

  /** Checks the settings, which may be absent, before any work is done. */
  Recorder open(Settings settings);

  /** Gathers one study's results. If it fails, the files of other outputs are still written. */
  @ConsumerType
  interface Recorder {
    /** Refuses a scene that it cannot serve. Asked for each frequency, before any is solved. */
    default void check(Scene scene) {}

    /**
     * The names of the files that it will write. A run in which one would replace an input is then
     * refused before any work, and not only when that file is written.
     */
    default List<String> files(Workload workload) {
      return List.of();
    }

    /** The most memory that it needs, beyond the solutions of one frequency. */
    default long bytes(Workload workload) {
      return 0;
    }

    /**
     * Offers a folder of its own for what it gathers, before the first step. The recorder makes the
     * folder if it needs it, and the study removes it.
     */
    default void spillTo(Path scratch) {}

    /** Takes what it needs from one frequency, and keeps no reference to the step. */
    void record(Step step);

    /** Writes all that was recorded so far. */
    void write(ResultFolder folder);
  }
}
