package org.juncta.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Reads an output's CSV file one run at a time. */
final class RunTable implements AutoCloseable {
  private static final int MOST_ROWS = 1_100_000;

  private final BufferedReader reader;
  private final List<String> header;
  private final boolean hasSource;
  private @Nullable String line;

  /** The rows of one run; {@code whole} unless there were too many to hold. */
  record RunRows(double frequency, int source, List<double[]> values, boolean whole) {}

  private RunTable(BufferedReader reader) throws IOException {
    this.reader = reader;
    header = List.of(Objects.requireNonNullElse(reader.readLine(), "").split(",", -1));
    hasSource = header.indexOf("source") == 1;
    line = nextLine();
  }

  /**
   * Hands over evenly spread runs, until about {@code budget} is spent. Hands over none if a column
   * is missing, as when a plug-in writes a table of its own under a known name.
   *
   * @param taker says how much of the budget a run took
   */
  static void sample(
      Path file, List<String> columns, int runs, long budget, ToIntFunction<RunRows> taker)
      throws IOException {
    try (RunTable table = new RunTable(Files.newBufferedReader(file))) {
      if (table.line == null
          || table.header.indexOf("frequency_hz") != 0
          || !table.header.containsAll(columns)) {
        return;
      }
      int[] wanted = new int[columns.size()];
      for (int i = 0; i < wanted.length; i++) {
        wanted[i] = table.header.indexOf(columns.get(i));
      }
      int[] picks = {0};
      for (int run = 0, pick = 0; pick < picks.length && table.line != null; run++) {
        if (run == picks[pick]) {
          int cost = taker.applyAsInt(table.next(wanted, MOST_ROWS));
          if (pick++ == 0 && cost > 0) {
            picks = Picks.evenly(runs, budget / cost);
          }
        } else {
          table.next(wanted, 0);
        }
      }
    }
  }

  private RunRows next(int[] wanted, int most) throws IOException {
    String[] first = Objects.requireNonNull(line).split(",", 3);
    String key = first[0] + "," + (hasSource ? first[1] + "," : "");
    List<double[]> rows = new ArrayList<>();
    boolean whole = true;
    for (; line != null && line.startsWith(key); line = nextLine()) {
      whole = rows.size() < most;
      if (whole) {
        String[] cells = line.split(",", -1);
        double[] row = new double[wanted.length];
        for (int i = 0; i < row.length; i++) {
          row[i] = number(cells[wanted[i]]);
        }
        rows.add(row);
      }
    }
    return new RunRows(number(first[0]), hasSource ? (int) number(first[1]) : 0, rows, whole);
  }

  /**
   * The next row without its quoted cells, which are names, and may hold commas and line breaks.
   */
  private @Nullable String nextLine() throws IOException {
    String text = reader.readLine();
    if (text == null || text.indexOf('"') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (; text != null; text = quoted ? reader.readLine() : null) {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) == '"') {
          quoted = !quoted;
        } else if (!quoted) {
          plain.append(text.charAt(i));
        }
      }
    }
    return plain.toString();
  }

  private static double number(String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
