package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The page's data on the tables whose rows are directions. */
final class Patterns {
  private static final int MOST_DIRECTIONS = 40_000;

  private Patterns() {}

  static List<Object> bistatic(Path file, int runs) throws IOException {
    return of(file, runs, "rcs_dbsm");
  }

  /** Empty unless the table has these columns beside the angles. */
  static List<Object> of(Path file, int runs, String... quantities) throws IOException {
    List<String> columns = new ArrayList<>(List.of("theta_deg", "phi_deg"));
    columns.addAll(List.of(quantities));
    List<Object> patterns = new ArrayList<>();
    RunTable.sample(
        file,
        columns,
        runs,
        MOST_DIRECTIONS,
        rows -> {
          List<double[]> kept = thinned(rows.values());
          double[] values = new double[kept.size() * columns.size()];
          for (int i = 0; i < kept.size(); i++) {
            System.arraycopy(kept.get(i), 0, values, i * columns.size(), columns.size());
          }
          Map<String, Object> data = Facts.label(rows.frequency(), rows.source());
          data.put("whole", rows.whole() && kept.size() == rows.values().size());
          data.put("rows", Packed.floats(values));
          patterns.add(data);
          return kept.size();
        });
    return patterns;
  }

  /** Drops whole values of the angle that has fewer, so that each cut keeps its detail. */
  private static List<double[]> thinned(List<double[]> rows) {
    if (rows.size() <= MOST_DIRECTIONS) {
      return rows;
    }
    double[] thetas = rows.stream().mapToDouble(row -> row[0]).distinct().toArray();
    double[] phis = rows.stream().mapToDouble(row -> row[1]).distinct().toArray();
    int column = thetas.length < phis.length ? 0 : 1;
    double[] angles = column == 0 ? thetas : phis;
    Set<Double> cuts = new HashSet<>();
    for (int i :
        Picks.evenly(angles.length, (long) MOST_DIRECTIONS * angles.length / rows.size())) {
      cuts.add(angles[i]);
    }
    List<double[]> kept = rows.stream().filter(row -> cuts.contains(row[column])).toList();
    return Arrays.stream(Picks.evenly(kept.size(), MOST_DIRECTIONS)).mapToObj(kept::get).toList();
  }
}
