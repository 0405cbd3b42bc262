package org.juncta.post.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;
import org.juncta.settings.table.DecimalMark;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/** Finds the points among the rows of a file: its titles, headings, units, notes and totals. */
final class PointTable {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?:(?:pos|position|coord|coordinate)[\\s_.-]*)?([xyz])(?:[\\s_,/(\\[]+(\\p{L}+)[)\\]]?)?");
  private static final Pattern UNIT_IN_TITLE =
      Pattern.compile("(?i)(?:[(\\[]|\\bin\\s|\\bunits?\\b\\W*)\\s*(\\p{L}+)\\s*(?:[)\\].]|$)");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt)\\W*");
  private static final Map<Pattern, ToDoubleFunction<DoubleSummaryStatistics>> SUMMARIES =
      Map.of(
          TOTAL,
          DoubleSummaryStatistics::getSum,
          Pattern.compile("(?i)(mean|average)\\W*"),
          DoubleSummaryStatistics::getAverage);

  private final Settings place;
  private final char separator;
  private final int[] columns = {0, 1, 2};
  private final double[] units = new double[3];
  private final List<TableRow> body;
  private int width = 3;

  /** {@code separator} is {@link TableReader#BLANKS} where empty cells cannot be counted. */
  PointTable(Settings place, List<TableRow> rows, char separator) {
    this.place = place;
    this.separator = separator;
    Arrays.fill(units, place.lengthUnit());
    int first = 0;
    TableRow headings = null;
    // A title may have a date or a number in it, but not three.
    for (; first < rows.size() && headings == null && numbers(rows.get(first)) < 3; first++) {
      headings = isHeadings(rows.get(first)) ? rows.get(first) : null;
    }
    if (headings == null) {
      body = rows.stream().dropWhile(row -> isTitle(row) && rows.size() > 1).toList();
      if (!body.isEmpty() && !body.get(0).hasNumber() && !TableRow.isFailure(body.get(0).cell(0))) {
        throw error(body.get(0), "the headings must include x, y and z");
      }
      rows.subList(0, rows.size() - body.size()).forEach(this::refuseOtherUnit);
      return;
    }
    readHeadings(headings);
    List<TableRow> titles = rows.subList(0, first - 1);
    first += first < rows.size() && readUnits(rows.get(first)) ? 1 : 0;
    titles.forEach(this::refuseOtherUnit);
    List<String> repeated = headings.cells();
    body =
        rows.subList(first, rows.size()).stream()
            .filter(row -> !row.cells().equals(repeated))
            .toList();
  }

  /** A title may speak of the points, or of anything else. */
  private void refuseOtherUnit(TableRow title) {
    Matcher mention = UNIT_IN_TITLE.matcher(String.join(" ", title.cells()).strip());
    while (mention.find()) {
      String name = mention.group(1);
      if (Units.LENGTH.find(name).stream()
          .anyMatch(unit -> Arrays.stream(units).noneMatch(own -> own == unit))) {
        throw error(
            title,
            "this title names the unit %1$s, and the columns have another. Head them x (%1$s), y (%1$s) and z (%1$s), or remove the title"
                .formatted(name));
      }
    }
  }

  private static long numbers(TableRow row) {
    return row.cells().stream().filter(DecimalMark::isNumber).count();
  }

  /** Three cells may be headings of other coordinates, which must not pass for x, y and z. */
  private static boolean isTitle(TableRow row) {
    return !row.hasNumber()
        && row.width() != 3
        && row.cells().stream()
            .noneMatch(cell -> HEADING.matcher(cell).matches() || TableRow.isFailure(cell));
  }

  static boolean isHeadings(TableRow row) {
    return !row.hasNumber()
        && row.cells().stream()
                .map(HEADING::matcher)
                .filter(Matcher::matches)
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .count()
            == 3;
  }

  private void readHeadings(TableRow row) {
    width = row.cells().size();
    for (int c = 0; c < width; c++) {
      Matcher heading = HEADING.matcher(row.cell(c));
      if (heading.matches()) {
        int axis = Character.toLowerCase(heading.group(1).charAt(0)) - 'x';
        columns[axis] = c;
        if (heading.group(2) != null) {
          units[axis] =
              Units.LENGTH
                  .find(heading.group(2))
                  .orElseThrow(
                      () ->
                          error(row, Spelling.quoted(heading.group(2)) + " is no unit of length"));
        }
      }
    }
  }

  /** Whether this row has the units, or a rule in their place. */
  private boolean readUnits(TableRow row) {
    // Between blanks, nothing stands for the label's unit.
    boolean isBare = separator == TableReader.BLANKS && row.cells().size() == 3;
    double[] found = units.clone();
    for (int axis = 0; axis < 3; axis++) {
      int column = columns[axis];
      String cell =
          row.cell(isBare ? (int) Arrays.stream(columns).filter(c -> c < column).count() : column)
              .replaceAll("[-–=:()\\[\\]]", "");
      OptionalDouble unit =
          cell.isEmpty() ? OptionalDouble.of(units[axis]) : Units.LENGTH.find(cell);
      if (unit.isEmpty()) {
        return false;
      }
      found[axis] = unit.getAsDouble();
    }
    System.arraycopy(found, 0, units, 0, 3);
    return true;
  }

  List<Vector3> points() {
    List<TableRow> rows = body.stream().filter(row -> !isNote(row)).toList();
    Optional<DecimalMark> proven =
        DecimalMark.provenBy(rows.stream().flatMap(this::coordinates).toList());
    List<double[]> points = new ArrayList<>();
    for (TableRow row : rows) {
      boolean isTotal = has(row, TOTAL);
      if (isTotal && !coordinates(row).allMatch(DecimalMark::isNumber)) {
        continue;
      }
      requireWidth(row);
      double[] point = coordinates(row).mapToDouble(cell -> number(row, cell, proven)).toArray();
      boolean isSummary =
          SUMMARIES.entrySet().stream()
              .anyMatch(
                  kind -> has(row, kind.getKey()) && summarises(point, points, kind.getValue()));
      if (!isSummary) {
        if (isTotal) {
          throw error(
              row,
              "this row is called a total, but is not the sum of those above. Remove or rename it");
        }
        points.add(point);
      }
    }
    if (points.isEmpty()) {
      throw place.error("the file holds no point");
    }
    return points.stream()
        .map(p -> new Vector3(units[0] * p[0], units[1] * p[1], units[2] * p[2]))
        .toList();
  }

  private Stream<String> coordinates(TableRow row) {
    return Arrays.stream(columns).mapToObj(row::cell);
  }

  private boolean isNote(TableRow row) {
    // A row with the wrong separator is one long cell with digits.
    return row.width() == 1
        && !TableRow.isFailure(row.cell(0))
        && row.cell(0).matches("(?s)\\p{L}[^,;\\t]*+")
        && row.cell(0).split("\\d+", -1).length < 4
        && !row.cell(0).matches("(?i)nan|inf\\w*");
  }

  private static boolean has(TableRow row, Pattern label) {
    return row.cells().stream().anyMatch(cell -> label.matcher(cell).matches());
  }

  /** Whether each coordinate is this figure of the earlier ones. */
  private static boolean summarises(
      double[] row, List<double[]> points, ToDoubleFunction<DoubleSummaryStatistics> figure) {
    return points.size() > 0
        && IntStream.range(0, 3)
            .allMatch(
                axis -> {
                  DoubleSummaryStatistics own =
                      points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
                  // The sheet may have rounded it.
                  double slack = 0.01 * Math.max(Math.abs(own.getMin()), Math.abs(own.getMax()));
                  return Math.abs(figure.applyAsDouble(own) - row[axis]) <= slack;
                });
  }

  private void requireWidth(TableRow row) {
    boolean fits =
        separator == TableReader.BLANKS
            ? row.cells().size() == width
            : !isShifted(row)
                && Arrays.stream(columns).allMatch(column -> column < row.cells().size());
    if (!fits) {
      throw error(
          row,
          "expected "
              + width
              + " values, not "
              + row.cells().size()
              + (row.cells().size() > width
                  ? ". A comma in a number, or a separator in a label, splits it"
                  : ""));
    }
  }

  /** Surplus cells are harmless if they are text, and no number has been pushed under a label. */
  private boolean isShifted(TableRow row) {
    int last = Arrays.stream(columns).max().orElseThrow();
    return row.width() > width
        && row.cells().stream().skip(last + 1L).anyMatch(DecimalMark::isNumber);
  }

  private double number(TableRow row, String cell, Optional<DecimalMark> proven) {
    OptionalDouble byPoint = DecimalMark.POINT.read(cell);
    OptionalDouble byComma = DecimalMark.COMMA.read(cell);
    if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
      return (byPoint.isPresent() ? byPoint : byComma)
          .orElseThrow(() -> error(row, Spelling.quoted(cell) + " is no number"));
    }
    if (proven.isEmpty() && separator == ',' && cell.contains(",")) {
      throw error(
          row,
          "in "
              + Spelling.quoted(cell)
              + " the comma could set off decimals or thousands. Save the table with decimal points, and without thousands separators");
    }
    if (separator == TableReader.BLANKS
        && proven.equals(Optional.of(DecimalMark.COMMA))
        && cell.contains(".")) {
      throw error(
          row,
          "in "
              + Spelling.quoted(cell)
              + " the point could set off decimals or thousands, since other numbers have decimal commas. Use one mark");
    }
    return proven
        .orElse(cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
        .read(cell)
        .orElseThrow();
  }

  private BadInputException error(TableRow row, String problem) {
    return place.error(place.text() + ", line " + row.line() + ": " + problem);
  }
}
