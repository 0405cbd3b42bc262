package org.juncta.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Prints warnings and notes and, on a terminal, keeps one line of progress below them. */
final class Display implements Monitor {
  private static final long REDRAW_NANOS = 100_000_000;

  /** Narrower than any usual terminal: a line that wraps cannot be drawn over. */
  private static final int WIDTH = 79;

  private final PrintStream err;
  private final boolean showsProgress;
  private final List<ShownTask> open = new ArrayList<>();
  private long lastDrawn;
  private int drawnLength;

  Display(PrintStream err, boolean showsProgress) {
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** Whether standard error goes to a terminal that can draw over a line. */
  static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Null on Java 17 and 25; the rest is handled below.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // Java 22 to 24 give a console even when redirected, and added this method to tell.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public synchronized Task begin(Phase phase, String description, long steps) {
    if (!showsProgress) {
      return SILENT.begin(phase, description, steps);
    }
    ShownTask task = new ShownTask(description, steps);
    open.add(task);
    draw();
    return task;
  }

  @Override
  public void warn(String message) {
    print("warning: " + message);
  }

  @Override
  public void note(String message) {
    print("note: " + message);
  }

  @Override
  public void measured(String key, double value) {}

  private synchronized void print(String line) {
    overwrite("");
    err.println(line);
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
    String line = String.join(" | ", parts);
    overwrite(line.substring(0, Math.min(WIDTH, line.length())));
    lastDrawn = System.nanoTime();
  }

  private void overwrite(String line) {
    if (drawnLength > 0 || !line.isEmpty()) {
      err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
      err.flush();
    }
    drawnLength = line.length();
  }

  private void drawIfDue() {
    if (System.nanoTime() - lastDrawn > REDRAW_NANOS) {
      draw();
    }
  }

  private final class ShownTask implements Task {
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
      synchronized (Display.this) {
        done += more;
        drawIfDue();
      }
    }

    @Override
    public void status(String text) {
      synchronized (Display.this) {
        status = text;
        drawIfDue();
      }
    }

    @Override
    public void close() {
      synchronized (Display.this) {
        open.remove(this);
        draw();
      }
    }
  }
}
