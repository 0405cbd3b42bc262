package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/**
 * Reads an output's CSV file one run at a time.
 *
 * @param columns those that are read as numbers
 * @param names those that are read as text, and say what a row is of
 */
record RunTable(Path file, List<String> columns, List<String> names) {
  private static final int MOST_ROWS = 1_100_000;

  /** What any run takes of a budget, for its label. */
  private static final int LEAST_COST = 10;

  /** The rows of one run; {@code whole} unless there were too many to hold. */
  record RunRows(List<double[]> values, List<List<String>> names, boolean whole) {}

  /**
   * What the page keeps of one run.
   *
   * @param cost how much of the budget that takes; 0 if there is nothing to show
   */
  record Excerpt(Map<String, Object> data, int cost, boolean whole) {}

  RunTable(Path file, List<String> columns) {
    this(file, columns, List.of());
  }

  /** False for a table that a plug-in writes under a known name. */
  boolean isReadable() throws IOException {
    try (TableReader reader = new TableReader(file)) {
      List<String> header = reader.header();
      return header.indexOf("frequency_hz") == 0
          && header.containsAll(columns)
          && header.containsAll(names);
    }
  }

  /** Excerpts of as many of the runs as fit the budget, if each costs as much as the first. */
  Map<String, Object> sample(RunChoice choice, long budget, Function<RunRows, Excerpt> excerpt)
      throws IOException {
    List<Object> entries = new ArrayList<>();
    if (!isReadable()) {
      return choice.holding(entries);
    }
    try (TableReader reader = new TableReader(file)) {
      Cursor cursor = new Cursor(reader, this);
      Map<List<Double>, RunFigures> wanted = cursor.byKey(choice.runs());
      boolean isFirst = true;
      long spent = 0;
      List<RunFigures> opening = choice.keep(1);
      while (cursor.row != null && !wanted.isEmpty()) {
        List<Double> key = cursor.key();
        RunFigures run = wanted.get(key);
        RunRows rows = cursor.next(run == null ? 0 : MOST_ROWS);
        if (run == null) {
          continue;
        }
        Excerpt own = excerpt.apply(rows);
        if (isFirst) {
          wanted = cursor.byKey(choice.keep(budget / Math.max(LEAST_COST, own.cost())));
          isFirst = false;
        }
        // Later runs may cost more than the first, as where more orders propagate.
        boolean fits = spent <= budget || opening.contains(run);
        if (wanted.remove(key) != null && own.cost() > 0 && fits) {
          spent += own.cost();
          Map<String, Object> entry = run.label();
          entry.put("whole", own.whole());
          entry.putAll(new TreeMap<>(own.data()));
          entries.add(entry);
        }
      }
    }
    return choice.holding(entries);
  }

  static double number(String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static final class Cursor {
    private final TableReader reader;
    private final boolean hasSource;
    private final int[] columns;
    private final int[] names;
    private @Nullable TableRow row;

    Cursor(TableReader reader, RunTable table) {
      this.reader = reader;
      hasSource = reader.header().indexOf("source") == 1;
      columns = table.columns.stream().mapToInt(reader.header()::indexOf).toArray();
      names = table.names.stream().mapToInt(reader.header()::indexOf).toArray();
      row = reader.next();
    }

    Map<List<Double>, RunFigures> byKey(List<RunFigures> runs) {
      Map<List<Double>, RunFigures> byKey = new HashMap<>();
      runs.forEach(run -> byKey.put(List.of(run.frequency(), hasSource ? run.source() : 0.0), run));
      return byKey;
    }

    List<Double> key() {
      TableRow first = Objects.requireNonNull(row);
      return List.of(number(first.cell(0)), hasSource ? number(first.cell(1)) : 0);
    }

    RunRows next(int most) {
      TableRow first = Objects.requireNonNull(row);
      List<double[]> values = new ArrayList<>();
      List<List<String>> texts = new ArrayList<>();
      boolean whole = true;
      for (; row != null && isSameRun(row, first); row = reader.next()) {
        whole = values.size() < most;
        if (whole) {
          TableRow own = row;
          values.add(Arrays.stream(columns).mapToDouble(i -> number(own.cell(i))).toArray());
          if (names.length > 0) {
            texts.add(Arrays.stream(names).mapToObj(own::cell).toList());
          }
        }
      }
      return new RunRows(values, texts, whole);
    }

    private boolean isSameRun(TableRow one, TableRow other) {
      return one.cell(0).equals(other.cell(0)) && (!hasSource || one.cell(1).equals(other.cell(1)));
    }
  }
}
