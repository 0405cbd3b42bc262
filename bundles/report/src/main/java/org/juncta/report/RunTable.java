package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/** Reads an output's CSV file one run at a time. */
final class RunTable {
  private static final int MOST_ROWS = 1_100_000;

  private final TableReader reader;
  private final boolean hasSource;
  private @Nullable TableRow row;

  /** The rows of one run; {@code whole} unless there were too many to hold. */
  record RunRows(double frequency, int source, List<double[]> values, boolean whole) {}

  private RunTable(TableReader reader) {
    this.reader = reader;
    hasSource = reader.header().indexOf("source") == 1;
    row = reader.next();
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
    try (TableReader reader = new TableReader(file)) {
      List<String> header = reader.header();
      if (header.indexOf("frequency_hz") != 0 || !header.containsAll(columns)) {
        return;
      }
      int[] wanted = columns.stream().mapToInt(header::indexOf).toArray();
      RunTable table = new RunTable(reader);
      int[] picks = {0};
      for (int run = 0, pick = 0; pick < picks.length && table.row != null; run++) {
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

  private RunRows next(int[] wanted, int most) {
    TableRow first = Objects.requireNonNull(row);
    List<double[]> rows = new ArrayList<>();
    boolean whole = true;
    for (; row != null && isSameRun(row, first); row = reader.next()) {
      whole = rows.size() < most;
      if (whole) {
        double[] values = new double[wanted.length];
        for (int i = 0; i < values.length; i++) {
          values[i] = number(row.cell(wanted[i]));
        }
        rows.add(values);
      }
    }
    int source = hasSource ? (int) number(first.cell(1)) : 0;
    return new RunRows(number(first.cell(0)), source, rows, whole);
  }

  private boolean isSameRun(TableRow one, TableRow other) {
    return one.cell(0).equals(other.cell(0)) && (!hasSource || one.cell(1).equals(other.cell(1)));
  }

  private static double number(String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
