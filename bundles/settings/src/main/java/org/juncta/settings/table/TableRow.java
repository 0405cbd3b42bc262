package org.juncta.settings.table;

import java.util.List;

/**
 * The cells of one row of a table.
 *
 * @param line where it starts, from 1
 */
public record TableRow(long line, List<String> cells) {
  /** Empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
