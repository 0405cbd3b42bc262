package org.juncta.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Prints warnings and notes and, on a terminal, keeps one line of progress below them. */
final class Display implements Monitor {
  /** Narrower than any usual terminal: a line that wraps cannot be drawn over. */
  private static final int WIDTH = 79;

  private final PrintStream err;
  private final boolean showsProgress;
  private final ProgressLine progress =
      new ProgressLine(line -> overwrite(line.substring(0, Math.min(WIDTH, line.length()))));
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
  public Task begin(Phase phase, String description, long steps) {
    return showsProgress
        ? progress.begin(description, steps)
        : SILENT.begin(phase, description, steps);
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

  private void print(String line) {
    progress.wipedFor(() -> err.println(line));
  }

  private void overwrite(String line) {
    if (drawnLength > 0 || !line.isEmpty()) {
      err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
      err.flush();
    }
    drawnLength = line.length();
  }
}
