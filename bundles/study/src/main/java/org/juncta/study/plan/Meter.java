package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.study.Summary;

/** The monitor of one run. It times the phases, and cancels when the caller is interrupted. */
public final class Meter implements Monitor {
  private final Monitor listener;
  private final Predicate<String> isNews;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final List<TimedTask> open = new ArrayList<>();
  private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
  private final Map<String, Double> measures = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new HashSet<>();
  private long lastChange = start;
  private volatile boolean cancelled;

  /** {@code isNews} picks the notes that the listener is to hear. */
  public Meter(Monitor listener, Predicate<String> isNews) {
    this.isNews = isNews;
    this.listener = listener;
    for (Phase phase : Phase.values()) {
      seconds.put(phase, 0.0);
    }
  }

  public void stopIfCancelled() {
    if (cancelled || caller.isInterrupted()) {
      cancelled = true;
      throw new CancellationException("cancelled");
    }
  }

  @Override
  public Task begin(Phase phase, String description, long steps) {
    stopIfCancelled();
    TimedTask task = new TimedTask(phase, listener.begin(phase, description, steps));
    synchronized (this) {
      charge();
      open.add(task);
    }
    return task;
  }

  /** Books the time since the last change to the innermost task. */
  private synchronized void charge() {
    long now = System.nanoTime();
    if (!open.isEmpty()) {
      seconds.merge(open.get(open.size() - 1).phase, (now - lastChange) / 1e9, Double::sum);
    }
    lastChange = now;
  }

  /** Says each thing once, however many frequencies it holds for. */
  @Override
  public synchronized void warn(String message) {
    if (warnings.add(message)) {
      listener.warn(message);
    }
  }

  /** Warns of something that leaves the results as they would be, and so is not in the summary. */
  public synchronized void warnInPassing(String message) {
    listener.warn(message);
  }

  @Override
  public synchronized void note(String message) {
    if (notes.add(message) && isNews.test(message)) {
      listener.note(message);
    }
  }

  @Override
  public synchronized void measured(String key, double value) {
    measures.merge(key, value, Math::max);
    listener.measured(key, value);
  }

  public synchronized int warningCount() {
    return warnings.size();
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  public synchronized Summary summary(Plan plan, int unknowns, long assemblies, boolean simd) {
    charge();
    Formulation formulation = plan.named(measures).orElse(plan.formulation());
    return new Summary(
        formulation.name(),
        formulation.preconditioner(plan.method().regulariser()),
        plan.method().solver().name(),
        unknowns,
        assemblies,
        Memory.peakBytes(),
        seconds,
        (lastChange - start) / 1e9,
        measures,
        warnings(),
        simd);
  }

  private final class TimedTask implements Task {
    private final Phase phase;
    private final Task shown;

    TimedTask(Phase phase, Task shown) {
      this.phase = phase;
      this.shown = shown;
    }

    @Override
    public void advance(long steps) {
      stopIfCancelled();
      shown.advance(steps);
    }

    @Override
    public void status(String text) {
      shown.status(text);
    }

    @Override
    public void close() {
      synchronized (Meter.this) {
        charge();
        open.remove(this);
      }
      shown.close();
    }
  }
}
