package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The page's data on eigenvalues.csv, which has at most a few thousand rows for a frequency. */
final class EigenvalueData {
  private static final int MOST = 40_000;

  private EigenvalueData() {}

  static Map<String, Object> of(Path file, RunChoice frequencies) throws IOException {
    return new RunTable(file, List.of("re", "im")).sample(frequencies, MOST, EigenvalueData::ofRun);
  }

  private static RunTable.Excerpt ofRun(RunTable.RunRows rows) {
    double[] parts = rows.values().stream().flatMapToDouble(Arrays::stream).toArray();
    return new RunTable.Excerpt(
        Map.of("rows", Packed.floats(parts)), rows.values().size(), rows.whole());
  }
}
