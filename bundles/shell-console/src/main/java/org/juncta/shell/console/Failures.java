package org.juncta.shell.console;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.NotConvergedException;
import org.juncta.api.command.Command;

/** The message and the exit status of whatever a statement throws. */
final class Failures {
  private Failures() {}

  static Throwable unwrap(Throwable thrown) {
    boolean wrapper =
        thrown instanceof ExecutionException || thrown instanceof InvocationTargetException;
    return wrapper && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
  }

  static int status(Throwable failure) {
    if (failure instanceof NotConvergedException) {
      return Command.NOT_CONVERGED;
    }
    if (failure instanceof LimitException || failure instanceof OutOfMemoryError) {
      return Command.PAST_LIMIT;
    }
    if (failure instanceof CancellationException || failure instanceof InterruptedException) {
      return Command.CANCELLED;
    }
    return !(failure instanceof BadInputException) && isFault(failure)
        ? Command.FAULT
        : Command.BAD_INPUT;
  }

  static String message(Throwable failure) {
    if (failure instanceof CommandNotFoundException missing) {
      return "there is no command '" + missing.getCommand() + "'; help lists them";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file";
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; coarsen the mesh, or raise -Xmx in JUNCTA_JAVA_OPTS";
    }
    if (status(failure) == Command.CANCELLED) {
      return "cancelled";
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  /** An unchecked exception from beneath a bem command; any other is the script's doing. */
  private static boolean isFault(Throwable failure) {
    return (failure instanceof RuntimeException || failure instanceof Error)
        && Stream.of(failure.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals("org.juncta.shell.BemScope"));
  }
}
