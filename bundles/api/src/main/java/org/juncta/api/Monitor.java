package org.juncta.api;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** Hears of progress and warnings, from any thread, and can cancel the work. */
@ConsumerType
public interface Monitor {
  /** Ignores everything. */
  Monitor SILENT =
      new Monitor() {
        @Override
        public Task begin(Phase phase, String description, long steps) {
          return new Task() {
            @Override
            public void advance(long steps) {}

            @Override
            public void status(String text) {}

            @Override
            public void close() {}
          };
        }

        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}

        @Override
        public void measured(String key, double value) {}
      };

  /**
   * Starts a piece of work of {@code steps} steps, or of unknown length if that is 0. Tasks may
   * nest; time counts for the innermost.
   */
  Task begin(Phase phase, String description, long steps);

  /** Does work of unknown length as one task. */
  default <T> T during(Phase phase, String description, Supplier<T> work) {
    try (Task task = begin(phase, description, 0)) {
      T result = work.get();
      task.advance(1);
      return result;
    }
  }

  /** Something that may spoil the answer. */
  void warn(String message);

  /** A warning that names the figures in doubt, and a remedy. */
  default void doubt(Doubt doubt) {
    warn(doubt.message());
  }

  /** Something done on the user's behalf, such as a repair. */
  void note(String message);

  /** A figure for the summary, such as {@code compression_error}. The largest of a key counts. */
  void measured(String key, double value);

  /** Work under way. */
  @ConsumerType
  interface Task extends AutoCloseable {
    /**
     * Counts finished steps.
     *
     * @throws java.util.concurrent.CancellationException if the work is to stop
     */
    void advance(long steps);

    /** Shows a detail beside the description, such as the residual. */
    void status(String text);

    @Override
    void close();
  }
}
