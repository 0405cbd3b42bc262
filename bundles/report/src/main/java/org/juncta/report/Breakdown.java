package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page's data on the tables that split a run among named parts, such as domains or orders. */
final class Breakdown {
  private static final int MOST_ROWS = 40_000;
  private static final int MOST_PARTS = 1024;

  private Breakdown() {}

  /**
   * A run with too many parts keeps the largest, by the first two columns.
   *
   * @param names the columns that name a part
   */
  static Map<String, Object> of(Path file, RunChoice runs, List<String> names, String... columns)
      throws IOException {
    Map<List<String>, Integer> numbers = new LinkedHashMap<>();
    Map<String, Object> data =
        new RunTable(file, List.of(columns), names)
            .sample(runs, MOST_ROWS, rows -> ofRun(rows, numbers));
    data.put("columns", List.of(columns));
    data.put(
        "parts",
        numbers.keySet().stream()
            .map(cells -> cells.stream().map(Breakdown::unguarded).toList())
            .toList());
    return data;
  }

  /** Each row starts with its part's number. */
  private static RunTable.Excerpt ofRun(RunTable.RunRows rows, Map<List<String>, Integer> numbers) {
    List<double[]> values = rows.values();
    int[] kept =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -size(values.get(i))))
            .limit(MOST_PARTS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    DoubleStream.Builder packed = DoubleStream.builder();
    for (int i : kept) {
      numbers.putIfAbsent(rows.names().get(i), numbers.size());
      packed.add(Objects.requireNonNull(numbers.get(rows.names().get(i))));
      Arrays.stream(values.get(i)).forEach(packed);
    }
    return new RunTable.Excerpt(
        Map.of("rows", Packed.doubles(packed.build().toArray())),
        kept.length,
        kept.length == values.size());
  }

  private static double size(double[] row) {
    return Math.hypot(row[0], Double.isNaN(row[1]) ? 0 : row[1]);
  }

  /** Without the apostrophe that keeps a name from being a formula. */
  private static String unguarded(String cell) {
    return cell.replaceFirst("^'(?=[-+=@\t\r])", "");
  }
}
