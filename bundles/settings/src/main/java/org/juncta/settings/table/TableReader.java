package org.juncta.settings.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.settings.Spelling;

/** Reads CSV files of any size row by row, and splits the tables that people save or type. */
public final class TableReader implements Closeable {
  /** Stands for any run of blanks. */
  public static final char BLANKS = ' ';

  /** In the order in which to try them on a whole table. */
  public static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', BLANKS);

  /** A blank before a bracket belongs to a heading such as {@code wavelength (nm)}. */
  private static final Pattern GAP = Pattern.compile("\\s++(?![(\\[])");

  /** A run of tabs only aligns columns, and spreadsheets pad the ends of their rows. */
  private static final Pattern PADDING = Pattern.compile("(?<=\t)\t++|(?<![;,])[;,]++$");

  private final Path file;
  private final CsvReader<CsvRecord> records;
  private final List<String> header;

  /**
   * Opens a file with commas and a header. Empty lines, and those that begin with #, are skipped.
   */
  public TableReader(Path file) throws IOException {
    this.file = file;
    records =
        CsvReader.builder()
            .detectBomHeader(true)
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(file);
    TableRow first = next();
    header = first == null ? List.of() : first.cells();
  }

  public List<String> header() {
    return header;
  }

  /** Null at the end. */
  public @Nullable TableRow next() {
    try {
      CsvRecord row = records.iterator().hasNext() ? records.iterator().next() : null;
      return row == null ? null : new TableRow(row.getStartingLineNumber(), row.getFields());
    } catch (CsvParseException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    records.close();
  }

  /** Hands over each row of such a file, with its cells by their headings. */
  public static void forEach(Path file, Consumer<Map<String, String>> taker) throws IOException {
    try (TableReader table = new TableReader(file)) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int c = 0; c < Math.min(table.header.size(), row.cells().size()); c++) {
          cells.putIfAbsent(table.header.get(c), row.cell(c));
        }
        taker.accept(cells);
      }
    }
  }

  /**
   * The rows that are not empty, without blanks around their cells; none if the text is no table
   * with this separator.
   */
  public static List<TableRow> split(String text, char separator) {
    List<TableRow> rows = new ArrayList<>();
    if (separator == BLANKS) {
      for (String line : text.lines().toList()) {
        String cells = Spelling.tidy(line).replaceFirst("^([#%!])\\s+", "$1");
        rows.add(new TableRow(rows.size() + 1L, List.of(GAP.split(cells))));
      }
    } else {
      try (CsvReader<CsvRecord> reader =
          CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
        for (CsvRecord row : reader) {
          List<String> cells = row.getFields().stream().map(Spelling::tidy).toList();
          rows.add(new TableRow(row.getStartingLineNumber(), cells));
        }
      } catch (IOException | CsvParseException e) {
        return List.of();
      }
    }
    rows.removeIf(row -> row.width() == 0);
    return rows;
  }

  /** Whether a line is a comment, or only tells a spreadsheet the separator. */
  public static boolean isRemark(String line) {
    return (line.startsWith("#") && (!TableRow.isFailure(line) || line.matches("#++")))
        || line.startsWith("sep=");
  }

  /**
   * For a list in which each line may have its own separator, or begin a comment with #. Quotes are
   * dropped, since a spreadsheet puts them around a whole line that it took for one cell.
   */
  public static void splitEachLine(String text, Consumer<TableRow> taker) {
    long number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (!isRemark(line)) {
        char separator =
            line.contains(";")
                ? ';'
                : line.contains("\t") ? '\t' : line.contains(",") ? ',' : BLANKS;
        // Here a blank before a bracket parts cells too.
        String cells = PADDING.matcher(line).replaceAll("").replace("\"", "");
        for (TableRow row :
            separator == BLANKS
                ? split(cells.strip().replaceAll(" +", "\t"), '\t')
                : split(cells, separator)) {
          taker.accept(new TableRow(number, row.cells()));
        }
      }
    }
  }
}
