package org.juncta.settings.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.juncta.api.post.ResultFolder;

/** Writes CSV in UTF-8, cell by cell. */
public final class TableWriter {
  private final CsvWriter csv;
  private final List<String> row = new ArrayList<>();

  /** Writes all rows of one table. */
  @FunctionalInterface
  public interface RowSource {
    void writeTo(TableWriter table) throws IOException;
  }

  private TableWriter(OutputStream out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Leaves the stream open. */
  public static void write(OutputStream out, RowSource rows) throws IOException {
    TableWriter table = new TableWriter(out);
    rows.writeTo(table);
    table.csv.flush();
  }

  public static void write(ResultFolder folder, String name, String header, RowSource rows) {
    folder.write(name, out -> write(out, table -> rows.writeTo(table.header(header))));
  }

  /** A whole row, from names with commas between them. */
  public TableWriter header(String names) throws IOException {
    values((Object[]) names.split(",", -1)).end();
    return this;
  }

  /** With every digit, and whole ones without a point. */
  public TableWriter numbers(double... numbers) {
    for (double number : numbers) {
      row.add(wholeIfItIs(number).toString());
    }
    return this;
  }

  /** A {@code Long} for a whole number of up to 15 digits. */
  public static Number wholeIfItIs(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return (long) number;
    }
    return number;
  }

  /** For users' text. An apostrophe keeps a spreadsheet from running the cell as a formula. */
  public TableWriter text(String cell) {
    row.add(!cell.isEmpty() && "-+=@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell);
    return this;
  }

  /** As Java prints them, with no guard against formulas. */
  public TableWriter values(Object... values) {
    for (Object value : values) {
      row.add(value.toString());
    }
    return this;
  }

  /** A whole row of numbers. */
  public void row(double[] cells) throws IOException {
    numbers(cells).end();
  }

  /** Ends a row with its last column, which says whether the solves behind it converged. */
  public void end(boolean converged) throws IOException {
    numbers(converged ? 1 : 0).end();
  }

  public void end() throws IOException {
    try {
      csv.writeRecord(row);
    } catch (UncheckedIOException e) {
      // Callers tell a full disk by the cause.
      throw Objects.requireNonNull(e.getCause());
    }
    row.clear();
  }
}
