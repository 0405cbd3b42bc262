package org.juncta.it.host;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Keeps what a study says. */
class Heard implements Monitor {
  final List<Phase> phases = new CopyOnWriteArrayList<>();
  final List<String> messages = new CopyOnWriteArrayList<>();

  boolean solved() {
    return phases.contains(Phase.SOLVE);
  }

  @Override
  public Task begin(Phase phase, String description, long steps) {
    phases.add(phase);
    return SILENT.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  @Override
  public void note(String message) {
    messages.add(message);
  }

  @Override
  public void measured(String key, double value) {}
}
