package org.juncta.shell;

import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Prints warnings and notes on the command's standard error, and shows no progress. */
final class PlainMonitor implements Monitor {
  @Override
  public Task begin(Phase phase, String description, long steps) {
    return SILENT.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    System.err.println("warning: " + message);
  }

  @Override
  public void note(String message) {
    System.err.println("note: " + message);
  }

  @Override
  public void measured(String key, double value) {}
}
