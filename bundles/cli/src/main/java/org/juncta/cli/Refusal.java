package org.juncta.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.PluginException;
import org.juncta.api.Plugins;
import org.juncta.api.command.Command;
import org.juncta.settings.Numbers;

/**
 * What a user is told of a failure.
 *
 * @param status the exit status that stands for it
 * @param trace empty unless it is a fault of Juncta or of a plug-in
 */
record Refusal(int status, String message, String trace) {
  static Refusal of(Throwable caught, String version) {
    Optional<PluginException> blamed = Plugins.blame(caught, Refusal.class);
    Throwable failure = blamed.isPresent() ? blamed.get() : caught;
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < 20; cause = cause.getCause(), depth++) {
      if (cause instanceof BadInputException) {
        return new Refusal(Command.BAD_INPUT, String.valueOf(cause.getMessage()), "");
      }
      if (cause instanceof LimitException) {
        return new Refusal(Command.PAST_LIMIT, String.valueOf(cause.getMessage()), "");
      }
      if (cause instanceof CancellationException) {
        return new Refusal(Command.CANCELLED, "cancelled", "");
      }
      if (cause instanceof OutOfMemoryError) {
        return new Refusal(
            Command.PAST_LIMIT,
            "out of memory: Java may use "
                + Numbers.bytes(Runtime.getRuntime().maxMemory())
                + ". Use a coarser mesh, or allow more with -Xmx in JUNCTA_JAVA_OPTS",
            "");
      }
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return new Refusal(
        Command.FAULT,
        failure instanceof PluginException
            ? String.valueOf(failure.getMessage())
            : "this is a fault in Juncta " + version + "; please report it",
        trace.toString());
  }
}
