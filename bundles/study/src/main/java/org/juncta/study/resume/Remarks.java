package org.juncta.study.resume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** What some work gave to the summary, so that it can be said again without the work. */
public record Remarks(List<String> warnings, Map<String, Double> measures) {
  public void repeatTo(Monitor monitor) {
    warnings.forEach(monitor::warn);
    measures.forEach(monitor::measured);
  }

  /** Passes all on to a monitor, and keeps the remarks. */
  public static final class Tap implements Monitor {
    private final Monitor listener;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Double> measures = new TreeMap<>();

    public Tap(Monitor listener) {
      this.listener = listener;
    }

    /** Those since the last call. */
    public synchronized Remarks take() {
      Remarks heard = new Remarks(List.copyOf(warnings), new TreeMap<>(measures));
      warnings.clear();
      measures.clear();
      return heard;
    }

    @Override
    public Task begin(Phase phase, String description, long steps) {
      return listener.begin(phase, description, steps);
    }

    @Override
    public synchronized void warn(String message) {
      warnings.add(message);
      listener.warn(message);
    }

    @Override
    public void note(String message) {
      listener.note(message);
    }

    @Override
    public synchronized void measured(String key, double value) {
      measures.merge(key, value, Math::max);
      listener.measured(key, value);
    }
  }
}
