package org.juncta.shell;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.settings.table.TableWriter;

/** Rows of named values. A script loops over it as a list of maps; it prints in columns. */
public final class ResultTable extends AbstractList<Map<String, Object>> {
  private final List<Map<String, Object>> rows = new ArrayList<>();

  ResultTable() {}

  /** Adds a row from names and values in turn, and gives it for more. */
  Map<String, Object> row(Object... namesAndValues) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      row.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    rows.add(row);
    return row;
  }

  @Override
  public void add(int index, Map<String, Object> row) {
    rows.add(index, new LinkedHashMap<>(row));
  }

  @Override
  public Map<String, Object> get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  public List<String> columns() {
    return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  public List<Object> column(String name) {
    if (!isEmpty() && !columns().contains(name)) {
      throw new BadInputException("there is no column '" + name + "', only " + columns());
    }
    return rows.stream().map(row -> row.getOrDefault(name, "")).toList();
  }

  double[] numbers(String name) {
    List<Object> cells = column(name);
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!(cells.get(i) instanceof Number number)) {
        throw new BadInputException(name + " is not a number in row " + (i + 1));
      }
      numbers[i] = number.doubleValue();
    }
    return numbers;
  }

  /** The relative 2-norm of one column's difference from that of a table with as many rows. */
  double difference(String name, ResultTable reference) {
    double[] values = numbers(name);
    double[] truths = reference.numbers(name);
    double difference = 0;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      difference += (values[i] - truths[i]) * (values[i] - truths[i]);
      size += truths[i] * truths[i];
    }
    return difference == 0 ? 0 : Math.sqrt(difference / size);
  }

  /** The table as CSV, with every digit. */
  public String csv() throws IOException {
    return Csv.write(this);
  }

  @Override
  public String toString() {
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(size() + 1L).toList();
    for (String name : columns()) {
      List<Object> values = column(name);
      List<String> cells =
          Stream.concat(Stream.of(name), values.stream()).map(ResultTable::cell).toList();
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      boolean numeric = values.stream().anyMatch(Number.class::isInstance);
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(width - cells.get(i).length());
        lines.get(i).append(numeric ? padding + cells.get(i) : cells.get(i) + padding).append("  ");
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /** Fractions and very large measures get five digits, without the zeros at their end. */
  private static String cell(@Nullable Object value) {
    if (!(value instanceof Double || value instanceof BigDecimal)) {
      return String.valueOf(value);
    }
    double number = ((Number) value).doubleValue();
    if (TableWriter.wholeIfItIs(number) instanceof Long whole) {
      return whole.toString();
    }
    return String.format(Locale.ROOT, "%.5g", number)
        .replaceAll("(\\.\\d*?)0+(e|$)", "$1$2")
        .replaceAll("\\.(e|$)", "$1");
  }
}
