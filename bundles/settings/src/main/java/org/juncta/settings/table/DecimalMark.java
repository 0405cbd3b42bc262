package org.juncta.settings.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.juncta.settings.Numbers;

/** The two ways in which spreadsheets write numbers. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final String separators;
  private final Pattern grouped;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    this.separators = " '’" + thousands;
    this.grouped =
        Pattern.compile("[+-]?[1-9]\\d{0,2}([" + separators + "]\\d{3}){1,8}([" + mark + "]\\d*)?");
  }

  public OptionalDouble read(String cell) {
    String digits =
        mayBeGrouped(cell) && grouped.matcher(cell).matches()
            ? cell.replaceAll("[" + separators + "]", "")
            : cell;
    if (digits.indexOf(mark == '.' ? ',' : '.') >= 0) {
      return OptionalDouble.empty();
    }
    // Fortran writes its exponents with a D.
    return Numbers.real(digits.replace(mark, '.').replace('D', 'E'));
  }

  /** Spares most cells the pattern. */
  private boolean mayBeGrouped(String cell) {
    for (int i = 1; i < Math.min(5, cell.length()); i++) {
      if (separators.indexOf(cell.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNumber(String cell) {
    return POINT.read(cell).isPresent() || COMMA.read(cell).isPresent();
  }

  /** The mark of the first cell that can be read in one way only. */
  public static Optional<DecimalMark> provenBy(List<String> cells) {
    for (String cell : cells) {
      if (POINT.read(cell).isPresent() != COMMA.read(cell).isPresent()) {
        return Optional.of(POINT.read(cell).isPresent() ? POINT : COMMA);
      }
    }
    return Optional.empty();
  }
}
