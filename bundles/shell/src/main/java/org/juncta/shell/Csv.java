package org.juncta.shell;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;

/** Tables as comma-separated values. */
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
    try (CsvReader<NamedCsvRecord> records =
        CsvReader.builder()
            .detectBomHeader(true)
            .commentStrategy(CommentStrategy.SKIP)
            .ofNamedCsvRecord(file)) {
      for (NamedCsvRecord cells : records) {
        Map<String, Object> row = new LinkedHashMap<>();
        cells
            .getFieldsAsMap()
            .forEach((name, cell) -> row.put(name.strip(), value(name.strip(), cell.strip())));
        table.add(row);
      }
    } catch (CsvParseException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    return table;
  }

  static String write(ResultTable table) throws IOException {
    StringWriter text = new StringWriter();
    List<String> columns = table.columns();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      writer.writeRecord(columns.stream().map(Csv::cell).toList());
      for (Map<String, Object> row : table) {
        writer.writeRecord(columns.stream().map(name -> cell(row.getOrDefault(name, ""))).toList());
      }
    }
    return text.toString().stripTrailing();
  }

  private static Object value(String column, String cell) {
    if (COUNTS.contains(column) && cell.matches("-?\\d{1,9}")) {
      return Integer.valueOf(cell);
    }
    return NUMBER.matcher(cell).matches() ? Double.valueOf(cell) : cell;
  }

  /** A text that a spreadsheet would run as a formula gets an apostrophe. */
  private static String cell(Object value) {
    String text =
        String.valueOf(value instanceof Double number ? ResultTable.wholeIfItIs(number) : value);
    return text.matches("(?s)[-+=@\t\r].*") && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
