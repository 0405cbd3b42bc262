package org.juncta.settings.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The cells of one row of a table.
 *
 * @param line where it starts, from 1
 */
public record TableRow(long line, List<String> cells) {
  private static final Pattern FAILURE =
      Pattern.compile(
          "#(?:[\\p{Lu}¡¿][\\p{Lu}/0]++[!?]|N/[AD]\\b|NV\\b|#{3,}+(?=$|[,;\\t]\\s*[-+.\\d]))");

  /** Empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public boolean hasNumber() {
    return cells.stream().anyMatch(DecimalMark::isNumber);
  }

  /**
   * Whether a text starts as a spreadsheet's failed formula does, such as #DIV/0!, and so is no
   * comment.
   */
  public static boolean isFailure(String text) {
    return FAILURE.matcher(text).lookingAt();
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
