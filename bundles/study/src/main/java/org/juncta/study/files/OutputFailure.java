package org.juncta.study.files;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.PluginException;
import org.juncta.api.Plugins;
import org.juncta.settings.Numbers;
import org.juncta.settings.WriteFailure;

/** Why an output made no files. */
public record OutputFailure(String output, Throwable cause) {
  private static final int DEEPEST_CAUSE = 20;

  /** Looks through wrappers, such as those of parallel work, for a cause that a user can mend. */
  static OutputFailure of(String output, Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; cause = cause.getCause(), depth++) {
      if (cause instanceof BadInputException
          || cause instanceof LimitException
          || cause instanceof CancellationException
          || cause instanceof OutOfMemoryError) {
        return new OutputFailure(output, cause);
      }
    }
    Optional<PluginException> blamed = Plugins.blame(thrown, OutputFailure.class);
    return new OutputFailure(output, blamed.isPresent() ? blamed.get() : thrown);
  }

  /** Whether a warning is some {@link #message}. */
  public static boolean isStatedIn(String warning) {
    return warning.matches("(?s)the output '[^']*' failed: .*");
  }

  /** A cancellation and a full disk are not the output's doing. */
  boolean endsTheRun() {
    return cause instanceof CancellationException || WriteFailure.isLackOfRoom(cause);
  }

  String message() {
    String reason = cause.toString();
    if (cause instanceof OutOfMemoryError) {
      reason =
          ("out of memory, of which Java may use "
                  + Numbers.bytes(Runtime.getRuntime().maxMemory()))
              + ". Ask less of this output, or allow more with -Xmx in JUNCTA_JAVA_OPTS";
    } else if (cause instanceof BadInputException
        || cause instanceof LimitException
        || cause instanceof PluginException) {
      reason = cause.getMessage();
    }
    return "the output '" + output + "' failed: " + reason;
  }

  /**
   * Throws what suits the first failure, if there is one.
   *
   * @param comfort a sentence on what was saved
   */
  static void throwFirst(List<OutputFailure> failures, String comfort) {
    if (failures.isEmpty()) {
      return;
    }
    String message =
        failures.stream().map(OutputFailure::message).collect(Collectors.joining(". Also "))
            + (". " + comfort);
    Throwable cause = failures.get(0).cause();
    if (cause instanceof BadInputException) {
      throw new BadInputException(message);
    }
    if (cause instanceof LimitException || cause instanceof OutOfMemoryError) {
      throw new LimitException(message);
    }
    if (cause instanceof PluginException) {
      throw new PluginException(message, cause);
    }
    if (cause instanceof Error error) {
      throw error;
    }
    throw cause instanceof RuntimeException bug ? bug : new IllegalStateException(message, cause);
  }
}
