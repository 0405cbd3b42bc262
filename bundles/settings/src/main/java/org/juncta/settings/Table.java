package org.juncta.settings;

import java.util.ArrayList;
import java.util.List;

/** Text in aligned columns. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a row. */
  public void row(List<String> cells) {
    rows.add(new ArrayList<>(cells));
  }

  /** Adds cells to the last row. */
  public void append(List<String> cells) {
    rows.get(rows.size() - 1).addAll(cells);
  }

  /** The rows, each after {@code margin} and ending in a line break. */
  public String indented(String margin) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(margin);
      for (int c = 0; c < row.size(); c++) {
        int padding = c == row.size() - 1 ? 0 : widths[c] - row.get(c).length() + 2;
        text.append(row.get(c)).append(" ".repeat(padding));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
