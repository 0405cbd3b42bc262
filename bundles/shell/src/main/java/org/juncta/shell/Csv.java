package org.juncta.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;

/** Comma-separated values. */
final class Csv {
  private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]|\"\")*+)\"|([^,]*))");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|-?Infinity");

  private Csv() {}

  /** A file with a header line. Numbers become numbers; lines that begin with # are left out. */
  static Table read(Path file) throws IOException {
    List<String> lines =
        Files.readString(file)
            .replace("\uFEFF", "")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    Table table = new Table();
    List<String> names = lines.isEmpty() ? List.of() : cells(lines.get(0));
    for (int i = 1; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i));
      if (cells.size() != names.size()) {
        throw new BadInputException(
            file
                + ": row "
                + i
                + " has "
                + cells.size()
                + " values for "
                + names.size()
                + " columns");
      }
      Map<String, Object> row = new LinkedHashMap<>();
      for (int c = 0; c < cells.size(); c++) {
        String cell = cells.get(c);
        row.put(names.get(c), NUMBER.matcher(cell).matches() ? Double.valueOf(cell) : cell);
      }
      table.add(row);
    }
    return table;
  }

  static String line(List<?> values) {
    return values.stream().map(Csv::cell).collect(Collectors.joining(","));
  }

  private static String cell(@Nullable Object value) {
    String text = String.valueOf(value);
    if (NUMBER.matcher(text).matches()) {
      return text;
    }
    // A spreadsheet would run these as formulas.
    if (text.matches("(?s)[-+=@\t\r].*")) {
      text = "'" + text;
    }
    return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static List<String> cells(String line) {
    return CELL.matcher(line)
        .results()
        .map(m -> m.group(1) == null ? m.group(2).strip() : m.group(1).replace("\"\"", "\""))
        .toList();
  }
}
