package org.juncta.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.juncta.api.BadInputException;
import org.juncta.settings.Spelling;

/** Rows of a table of results. */
record Rows(List<ResultRow> all) {
  /** Cells by column, and the name of their file. */
  record ResultRow(String file, Map<String, String> cells) {
    String text(String column) {
      String cell = cells.get(column);
      if (cell == null) {
        throw new BadInputException(file + " lacks a value for " + column);
      }
      return cell;
    }

    double number(String column) {
      try {
        return Double.parseDouble(text(column));
      } catch (NumberFormatException e) {
        throw new BadInputException(
            file + ": " + Spelling.quoted(text(column)) + " is no number for " + column, e);
      }
    }

    /** These columns, as numbers for the summary. */
    Map<String, Object> figures(String... columns) {
      Map<String, Object> figures = new LinkedHashMap<>();
      for (String column : columns) {
        double value = number(column);
        boolean whole = text(column).matches("[0-9]+");
        figures.put(column, whole ? (Object) (long) value : (Object) value);
      }
      return figures;
    }
  }

  Rows where(Predicate<ResultRow> test) {
    return new Rows(all.stream().filter(test).toList());
  }

  Rows where(String column, String value) {
    return where(row -> row.text(column).equals(value));
  }

  /** The rows for each value of a column, in the order of their first appearance. */
  Map<String, Rows> by(String column) {
    Map<String, Rows> groups = new LinkedHashMap<>();
    all.forEach(row -> groups.computeIfAbsent(row.text(column), value -> where(column, value)));
    return groups;
  }

  /** What {@code finding} makes of the rows for each value of a column. */
  Map<String, Object> by(String column, Function<Rows, Object> finding) {
    Map<String, Object> findings = new LinkedHashMap<>();
    by(column).forEach((value, rows) -> findings.put(value, finding.apply(rows)));
    return findings;
  }

  Map<String, Object> byMethod(Function<Rows, Object> finding) {
    return by("method", finding);
  }

  Rows sortedBy(String column) {
    return new Rows(
        all.stream().sorted(Comparator.comparingDouble(row -> row.number(column))).toList());
  }

  double[] numbers(String column) {
    return all.stream().mapToDouble(row -> row.number(column)).toArray();
  }

  double largest(String column) {
    return Arrays.stream(numbers(column)).max().orElse(Double.NaN);
  }

  double rootMeanSquare(String column) {
    return Math.sqrt(Arrays.stream(numbers(column)).map(v -> v * v).average().orElse(Double.NaN));
  }

  /** The power of the mesh size that fits a column best, and the values that it was fitted to. */
  Map<String, Object> trend(String column) {
    double[] x = Arrays.stream(numbers("mean_edge_m")).map(Math::log).toArray();
    double[] y = Arrays.stream(numbers(column)).map(Math::log).toArray();
    double mean = Arrays.stream(x).average().orElse(0);
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < x.length; i++) {
      covariance += (x[i] - mean) * y[i];
      variance += (x[i] - mean) * (x[i] - mean);
    }
    return new TreeMap<>(
        Map.of(
            "exponent",
            covariance / variance,
            "meshes",
            all.stream().map(row -> row.figures("size_m", column)).toList()));
  }
}
