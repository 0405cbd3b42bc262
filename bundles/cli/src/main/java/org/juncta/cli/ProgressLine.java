package org.juncta.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.juncta.api.Monitor;

/** Puts the open tasks into one line, which is empty when there are none. */
final class ProgressLine {
  private static final long REDRAW_NANOS = 100_000_000;

  private final Consumer<String> screen;
  private final List<ShownTask> open = new ArrayList<>();
  private long lastDrawn;

  /** {@code screen} gets each new line, from one thread at a time. */
  ProgressLine(Consumer<String> screen) {
    this.screen = screen;
  }

  synchronized Monitor.Task begin(String description, long steps) {
    ShownTask task = new ShownTask(description, steps);
    open.add(task);
    draw();
    return task;
  }

  /** Takes the line away while something else is printed. */
  synchronized void wipedFor(Runnable printing) {
    screen.accept("");
    printing.run();
    draw();
  }

  /** Shows the tasks that count their steps, and the innermost. */
  private void draw() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).steps > 0 || i == open.size() - 1) {
        parts.add(open.get(i).label());
      }
    }
    screen.accept(String.join(" | ", parts));
    lastDrawn = System.nanoTime();
  }

  private void drawIfDue() {
    if (System.nanoTime() - lastDrawn > REDRAW_NANOS) {
      draw();
    }
  }

  private final class ShownTask implements Monitor.Task {
    private final String description;
    private final long steps;
    private long done;
    private String status = "";

    ShownTask(String description, long steps) {
      this.description = description;
      this.steps = steps;
    }

    String label() {
      String share = steps > 0 ? " " + Math.min(100, 100 * done / steps) + " %" : "";
      return description + share + (status.isEmpty() ? "" : ": " + status);
    }

    @Override
    public void advance(long more) {
      synchronized (ProgressLine.this) {
        done += more;
        drawIfDue();
      }
    }

    @Override
    public void status(String text) {
      synchronized (ProgressLine.this) {
        status = text;
        drawIfDue();
      }
    }

    @Override
    public void close() {
      synchronized (ProgressLine.this) {
        open.remove(this);
        draw();
      }
    }
  }
}
