package org.juncta.cluster;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;

/** The monitor of a task on a worker. What it hears goes back with the answer. */
final class TaskLog implements Monitor {
  private final BooleanSupplier isCancelled;
  private final Encoder heard = new Encoder();

  private enum Severity {
    WARNING,
    NOTE,
    MEASURE,
    END
  }

  TaskLog(BooleanSupplier isCancelled) {
    this.isCancelled = isCancelled;
  }

  synchronized void write(Encoder out) {
    out.append(heard).choice(Severity.END);
  }

  /** Tells the coordinator's monitor what was written. */
  static void replay(Decoder in, Monitor monitor) {
    while (true) {
      switch (in.choice(Severity.class)) {
        case WARNING -> monitor.warn(in.text());
        case NOTE -> monitor.note(in.text());
        case MEASURE -> monitor.measured(in.text(), in.number());
        case END -> {
          return;
        }
      }
    }
  }

  @Override
  public Task begin(Phase phase, String description, long steps) {
    return new Task() {
      @Override
      public void advance(long done) {
        if (isCancelled.getAsBoolean()) {
          throw new CancellationException("the job has ended");
        }
      }

      @Override
      public void status(String text) {}

      @Override
      public void close() {}
    };
  }

  @Override
  public synchronized void warn(String message) {
    heard.choice(Severity.WARNING).text(message);
  }

  @Override
  public synchronized void note(String message) {
    heard.choice(Severity.NOTE).text(message);
  }

  @Override
  public synchronized void measured(String key, double value) {
    heard.choice(Severity.MEASURE).text(key).number(value);
  }
}
