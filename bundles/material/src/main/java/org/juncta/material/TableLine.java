package org.juncta.material;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.juncta.settings.Spelling;

/** The cells of one line of a table, without blanks around them. */
record TableLine(long line, List<String> cells) {
  /** Stands for any run of blanks. */
  static final char BLANKS = ' ';

  /** A blank before a bracket belongs to a heading such as {@code wavelength (nm)}. */
  private static final Pattern GAP = Pattern.compile("\\s++(?![(\\[])");

  /** The rows that are not empty; none if the text is no table with this separator. */
  static List<TableLine> split(String text, char separator) {
    List<TableLine> rows = new ArrayList<>();
    if (separator == BLANKS) {
      List<String> lines = text.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        String line = Spelling.tidy(lines.get(i)).replaceFirst("^([#%!])\\s+", "$1");
        rows.add(new TableLine(i + 1L, List.of(GAP.split(line))));
      }
    } else {
      try (CsvReader<CsvRecord> reader =
          CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
        for (CsvRecord row : reader) {
          List<String> cells = row.getFields().stream().map(Spelling::tidy).toList();
          rows.add(new TableLine(row.getStartingLineNumber(), cells));
        }
      } catch (IOException | CsvParseException e) {
        return List.of();
      }
    }
    rows.removeIf(row -> row.width() == 0);
    return rows;
  }

  /** Empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
