package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The page's data on the tables whose rows are directions. */
final class Patterns {
  static final int MOST_DIRECTIONS = 40_000;

  private Patterns() {}

  /** Has no entries unless the table has these columns beside the angles. */
  static Map<String, Object> of(Path file, RunChoice runs, String... quantities)
      throws IOException {
    List<String> columns = new ArrayList<>(List.of("theta_deg", "phi_deg"));
    columns.addAll(List.of(quantities));
    Map<String, Object> data =
        new RunTable(file, columns).sample(runs, MOST_DIRECTIONS, Patterns::ofRun);
    data.put("columns", List.of(quantities));
    return data;
  }

  /** With the total field, which a table has only if some source is a dipole. */
  static Map<String, Object> bistatic(Path file, RunChoice runs) throws IOException {
    return new RunTable(file, List.of("total_rcs_dbsm")).isReadable()
        ? of(file, runs, "rcs_dbsm", "total_rcs_dbsm")
        : of(file, runs, "rcs_dbsm");
  }

  private static RunTable.Excerpt ofRun(RunTable.RunRows rows) {
    List<double[]> kept = thinned(rows.values());
    double[] values = kept.stream().flatMapToDouble(Arrays::stream).toArray();
    return new RunTable.Excerpt(
        Map.of("rows", Packed.floats(values)),
        kept.size(),
        rows.whole() && kept.size() == rows.values().size());
  }

  /**
   * Drops whole values of the angle that has fewer, so that each cut keeps its detail, but never
   * the cut through the maximum.
   */
  private static List<double[]> thinned(List<double[]> rows) {
    if (rows.size() <= MOST_DIRECTIONS) {
      return rows;
    }
    double[] peak = Collections.max(rows, Comparator.comparingDouble(row -> row[2]));
    double[] thetas = rows.stream().mapToDouble(row -> row[0]).distinct().toArray();
    double[] phis = rows.stream().mapToDouble(row -> row[1]).distinct().toArray();
    int fewer = thetas.length < phis.length ? 0 : 1;
    double[] cuts = fewer == 0 ? thetas : phis;
    Set<Double> keptCuts =
        spread(cuts, (long) MOST_DIRECTIONS * cuts.length / rows.size(), peak[fewer]);
    Set<Double> keptAlong = spread(fewer == 0 ? phis : thetas, MOST_DIRECTIONS, peak[1 - fewer]);
    return rows.stream()
        .filter(row -> keptCuts.contains(row[fewer]) && keptAlong.contains(row[1 - fewer]))
        .limit(MOST_DIRECTIONS)
        .toList();
  }

  /** Evenly spread angles, with {@code needed} in place of the nearest. */
  private static Set<Double> spread(double[] angles, long most, double needed) {
    Set<Double> kept = new HashSet<>();
    Arrays.stream(Picks.evenly(angles.length, most)).forEach(i -> kept.add(angles[i]));
    kept.remove(Collections.min(kept, Comparator.comparingDouble(own -> Math.abs(own - needed))));
    kept.add(needed);
    return kept;
  }
}
