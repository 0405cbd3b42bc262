package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.settings.table.TableReader;

/** The page's data on a short table that is not by run, such as that of the resonances. */
final class Listing {
  private static final int MOST_ROWS = 200;

  private Listing() {}

  /** Each row's numbers by their columns; no rows if a column is missing. */
  static List<Object> of(Path file, String... columns) throws IOException {
    List<Object> rows = new ArrayList<>();
    TableReader.forEach(
        file,
        cells -> {
          if (rows.size() < MOST_ROWS && cells.keySet().containsAll(List.of(columns))) {
            Map<String, Double> row = new LinkedHashMap<>();
            for (String column : columns) {
              row.put(column, RunTable.number(cells.getOrDefault(column, "")));
            }
            rows.add(row);
          }
        });
    return rows;
  }
}
