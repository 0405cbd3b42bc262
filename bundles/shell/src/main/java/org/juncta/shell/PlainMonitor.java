package org.juncta.shell;

import java.io.PrintStream;
import org.apache.felix.service.command.Process;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Prints warnings and notes on the command's standard error, and shows no progress. */
final class PlainMonitor implements Monitor {
  /** Taken on the command's thread, since the solver's threads have other streams. */
  private final PrintStream err =
      Process.Utils.current() == null ? System.err : Process.Utils.current().err();

  @Override
  public Task begin(Phase phase, String description, long steps) {
    return SILENT.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + message);
  }

  @Override
  public void note(String message) {
    err.println("note: " + message);
  }

  @Override
  public void measured(String key, double value) {}
}
