package org.juncta.settings;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** A monitor that shows its tasks on another, and hands each kind of message to a function. */
public record Relay(
    Monitor tasks,
    Consumer<String> warnings,
    Consumer<String> notes,
    ObjDoubleConsumer<String> measures)
    implements Monitor {
  @Override
  public Task begin(Phase phase, String description, long steps) {
    return tasks.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    warnings.accept(message);
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  @Override
  public void measured(String key, double value) {
    measures.accept(key, value);
  }
}
