package org.juncta.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Keeps the warnings and the figures that it is told. */
public final class Heard implements Monitor {
  public final List<String> warnings = new ArrayList<>();
  public final Map<String, Double> figures = new HashMap<>();

  @Override
  public Task begin(Phase phase, String description, long steps) {
    return SILENT.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String message) {}

  @Override
  public void measured(String key, double value) {
    figures.put(key, value);
  }
}
