package org.juncta.shell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableWriter;

/** Gives the cells of a CSV file the types that a script expects, and back. */
final class Csv {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|-?Infinity");

  /** The columns that count or name something. A measure is a Double, even where it is whole. */
  private static final Set<String> COUNTS =
      Set.of("source", "domain", "on_surface", "on_source", "converged");

  private Csv() {}

  /** A file with a header line. Numbers become numbers; lines that begin with # are left out. */
  static ResultTable read(Path file) throws IOException {
    ResultTable table = new ResultTable();
    TableReader.forEach(
        file,
        cells -> {
          Map<String, Object> row = table.row();
          cells.forEach((name, cell) -> row.put(name.strip(), value(name.strip(), cell.strip())));
        });
    return table;
  }

  static String write(ResultTable table) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    List<String> columns = table.columns();
    TableWriter.write(
        text,
        writer -> {
          write(columns, writer);
          for (Map<String, Object> row : table) {
            write(columns.stream().map(name -> row.getOrDefault(name, "")).toList(), writer);
          }
        });
    return text.toString(StandardCharsets.UTF_8).stripTrailing();
  }

  /** Gogo keeps many a number as text, which is then no formula. */
  private static void write(List<?> row, TableWriter writer) throws IOException {
    for (Object value : row) {
      if (value instanceof Double number) {
        writer.numbers(number);
      } else if (NUMBER.matcher(String.valueOf(value)).matches()) {
        writer.values(value);
      } else {
        writer.text(String.valueOf(value));
      }
    }
    writer.end();
  }

  private static Object value(String column, String cell) {
    if (COUNTS.contains(column) && cell.matches("-?\\d{1,9}")) {
      return Integer.valueOf(cell);
    }
    return NUMBER.matcher(cell).matches() ? Double.valueOf(cell) : cell;
  }
}
