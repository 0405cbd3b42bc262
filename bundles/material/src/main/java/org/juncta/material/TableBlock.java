package org.juncta.material;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;
import org.juncta.settings.Spelling;
import org.juncta.settings.table.DecimalMark;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/**
 * The rows under one set of headings.
 *
 * @param line where the headings stand
 */
record TableBlock(String name, long line, char separator, Headings headings, List<TableRow> rows) {
  private static final Set<String> GAPS = Set.of("", "-", "na", "n/a", "#n/a", "nan", "null");
  private static final Pattern RUN_OF_NUMBERS = Pattern.compile("\\.?\\d[\\d.,;|\\s+eE-]*+");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(total|sum|mean|average|min|max)\\D*");

  void addCurvesTo(Map<Property, Curve> curves) {
    String lack =
        heading(headings.axisColumn()) + " has no unit. Add one, or " + MaterialTable.REMEDY;
    SpectralAxis axis = headings.axis().orElseThrow(() -> error(line, lack));
    List<TableRow> data = rows.stream().filter(this::holdsData).toList();
    data.forEach(this::requireShape);
    requireLossUnderstood(data);
    DecimalMark mark = decimalMark(data);
    for (Map.Entry<Integer, Property> column : headings.properties().entrySet()) {
      Curve curve = Curve.through(axis, points(data, column.getKey(), mark));
      if (curves.put(column.getValue(), curve) != null) {
        throw error(line, heading(column.getKey()) + " gives the same quantity a second time");
      }
    }
  }

  /** False for comments, notes and totals. */
  private boolean holdsData(TableRow row) {
    String first = row.cell(0);
    boolean isComment =
        (first.startsWith("#") && !TableRow.isFailure(first)) || first.startsWith("%");
    String key = row.cell(headings.axisColumn());
    if (DecimalMark.isNumber(key)) {
      return !isComment;
    }
    boolean isTotal = SUMMARY.matcher(key).matches() || SUMMARY.matcher(row.cell(0)).matches();
    // A row with the wrong separator is one long cell that starts like a number.
    boolean looksNumeric =
        RUN_OF_NUMBERS.matcher(row.cell(0)).matches()
            || (TableRow.isFailure(key) && row.width() > 1)
            || headings.used().stream().anyMatch(column -> DecimalMark.isNumber(row.cell(column)));
    return !isComment && !isTotal && looksNumeric;
  }

  private void requireShape(TableRow row) {
    int expected = headings.cells().size();
    boolean hasMoreNumbers = row.cells().stream().skip(expected).anyMatch(DecimalMark::isNumber);
    int least = separator == TableReader.BLANKS ? expected : Collections.max(headings.used()) + 1;
    if (hasMoreNumbers || row.cells().size() < least) {
      throw error(
          row.line(),
          (row.cells().size() + " cells under " + expected + " headings")
              + (hasMoreNumbers && separator == ','
                  ? "; with decimal commas, separate the cells by semicolons"
                  : ""));
    }
  }

  /** Where no loss is found, a column that is not understood may well hold it. */
  private void requireLossUnderstood(List<TableRow> data) {
    if (headings.properties().values().stream().anyMatch(Property::isLoss)) {
      return;
    }
    for (int column : headings.unknown()) {
      if (data.stream().anyMatch(row -> DecimalMark.isNumber(row.cell(column)))) {
        String remedy = MaterialTable.REMEDY + ", with 'skip' for a column to leave out";
        throw error(
            line, "the heading " + heading(column) + " is unknown. Rename it, or " + remedy);
      }
    }
  }

  private DecimalMark decimalMark(List<TableRow> data) {
    List<String> cells = data.stream().flatMap(r -> headings.used().stream().map(r::cell)).toList();
    Optional<DecimalMark> proven = DecimalMark.provenBy(cells);
    if (proven.isPresent()) {
      return proven.get();
    }
    // Every mark has three digits after it, so it may as well set off thousands.
    boolean hasComma = cells.stream().anyMatch(cell -> cell.contains(","));
    boolean hasPoint = cells.stream().anyMatch(cell -> cell.contains("."));
    DecimalMark mark = hasComma ? DecimalMark.COMMA : DecimalMark.POINT;
    boolean isDoubtful = hasComma && (hasPoint || separator == ',');
    if (isDoubtful || ((hasComma || hasPoint) && !isOrdered(data, mark))) {
      throw error(
          line,
          "in a number such as 1,234 or 1.234 the mark could set off decimals or thousands."
              + " Save the table without thousands separators, in order, and with decimal points");
    }
    return mark;
  }

  private boolean isOrdered(List<TableRow> data, DecimalMark mark) {
    Set<Double> directions = new HashSet<>();
    for (int i = 1; i < data.size(); i++) {
      int column = headings.axisColumn();
      directions.add(
          Math.signum(number(data.get(i), column, mark) - number(data.get(i - 1), column, mark)));
    }
    return !directions.contains(1.0) || !directions.contains(-1.0);
  }

  private List<Curve.Knot> points(List<TableRow> data, int column, DecimalMark mark) {
    Map<Double, Curve.Knot> points = new HashMap<>();
    for (TableRow row : data) {
      double x = number(row, headings.axisColumn(), mark);
      if (x < 0) {
        throw error(row.line(), heading(headings.axisColumn()) + " must not be negative");
      }
      if (!GAPS.contains(row.cell(column).toLowerCase(Locale.ROOT))) {
        Curve.Knot point = new Curve.Knot(x, number(row, column, mark));
        Curve.Knot earlier = points.put(x, point);
        if (earlier != null && earlier.y() != point.y()) {
          throw error(
              row.line(),
              row.cell(headings.axisColumn()) + " comes again, with another " + heading(column));
        }
      }
    }
    if (points.isEmpty()) {
      throw error(line, "no numbers stand under " + heading(column));
    }
    return List.copyOf(points.values());
  }

  private double number(TableRow row, int column, DecimalMark mark) {
    String cell = row.cell(column);
    OptionalDouble number = mark.read(cell);
    if (number.isEmpty()) {
      throw error(
          row.line(),
          (Spelling.quoted(cell) + " under " + heading(column))
              + (DecimalMark.isNumber(cell)
                  ? " has another decimal mark than the numbers before it"
                  : " is no number"));
    }
    return number.getAsDouble();
  }

  private String heading(int column) {
    return Spelling.quoted(headings.cells().get(column));
  }

  private BadInputException error(long at, String problem) {
    return new BadInputException(name + ", line " + at + ": " + problem);
  }
}
