package org.juncta.post.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.juncta.api.post.ResultFolder;

/** Writes a table, row by row. */
public final class CsvFile {
  private final Writer text;
  private final StringBuilder row = new StringBuilder();

  private CsvFile(Writer text) {
    this.text = text;
  }

  public static void write(ResultFolder folder, String name, String header, RowSource rows) {
    folder.write(
        name,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          text.write(header + "\n");
          rows.writeTo(new CsvFile(text));
          text.flush();
        });
  }

  /** Writes all rows of one file. */
  @FunctionalInterface
  public interface RowSource {
    void writeTo(CsvFile file) throws IOException;
  }

  public CsvFile numbers(double... numbers) {
    for (double number : numbers) {
      boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
      row.append(whole ? Long.toString((long) number) : Double.toString(number)).append(',');
    }
    return this;
  }

  /** An apostrophe keeps a spreadsheet from running the cell as a formula. */
  public CsvFile text(String cell) {
    String inert = !cell.isEmpty() && "-+=@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    boolean plain = inert.chars().noneMatch(c -> c == ',' || c == '"' || c == '\r' || c == '\n');
    row.append(plain ? inert : '"' + inert.replace("\"", "\"\"") + '"').append(',');
    return this;
  }

  /** A whole row of numbers. */
  public void row(double[] cells) throws IOException {
    numbers(cells);
    row.setCharAt(row.length() - 1, '\n');
    text.append(row);
    row.setLength(0);
  }

  /** Ends a row with its last column, which says whether the solves behind it converged. */
  public void end(boolean converged) throws IOException {
    text.append(row.append(converged ? "1\n" : "0\n"));
    row.setLength(0);
  }
}
