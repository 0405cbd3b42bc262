package org.juncta.material;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.settings.table.DecimalMark;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/**
 * Finds the headings and the rows of a material's table, by the first separator that gives any.
 *
 * @param columns headings from the case, in place of the file's own; may be absent
 */
record MaterialTable(String name, Settings columns) {
  static final String REMEDY =
      "name the columns in the case, as in 'columns: [wavelength nm, n, k]'";

  Map<Property, Curve> read(String text) {
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(name + " is not text. Save a spreadsheet as CSV");
    }
    Optional<Headings> given = givenHeadings();
    for (char separator : TableReader.SEPARATORS) {
      List<TableRow> rows = TableReader.split(text, separator);
      List<TableBlock> blocks =
          given.isPresent() ? under(given.get(), rows, separator) : headed(rows, separator);
      if (!blocks.isEmpty()) {
        Map<Property, Curve> curves = new EnumMap<>(Property.class);
        blocks.forEach(block -> block.addCurvesTo(curves));
        return curves;
      }
    }
    if (given.isPresent()) {
      throw columns.error(name + " has no row of " + given.get().cells().size() + " such columns");
    }
    throw new BadInputException(
        name
            + " has no row of headings such as 'wavelength (nm), n, k' or 'frequency (GHz), eps1,"
            + " eps2'. Add one, or "
            + REMEDY);
  }

  private Optional<Headings> givenHeadings() {
    if (!columns.isPresent()) {
      return Optional.empty();
    }
    Optional<Headings> given = Headings.of(columns.items().stream().map(Settings::text).toList());
    if (given.isEmpty() || given.get().axis().isEmpty()) {
      throw columns.error(
          "needs a wavelength or frequency with its unit, and a value: [wavelength nm, n, k]");
    }
    if (!given.get().unknown().isEmpty()) {
      int column = given.get().unknown().get(0);
      throw columns.items().get(column).error("unknown heading; 'skip' leaves a column out");
    }
    return given;
  }

  /** From the first row that has numbers under the headings. */
  private List<TableBlock> under(Headings headings, List<TableRow> rows, char separator) {
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      if (headings.used().stream().allMatch(column -> DecimalMark.isNumber(row.cell(column)))) {
        // A damaged row just above must not pass for a title.
        boolean follows =
            i > 0
                && Stream.of(rows.get(i - 1).cell(headings.axisColumn()))
                    .anyMatch(key -> DecimalMark.isNumber(key) || TableRow.isFailure(key));
        List<TableRow> body = rows.subList(follows ? i - 1 : i, rows.size());
        return List.of(new TableBlock(name, row.line(), separator, headings, body));
      }
    }
    return List.of();
  }

  /**
   * Each row of headings starts a block: refractiveindex.info exports n and k one below the other.
   */
  private List<TableBlock> headed(List<TableRow> rows, char separator) {
    List<TableBlock> blocks = new ArrayList<>();
    List<TableRow> body = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      Optional<Headings> headings =
          row.width() < 2 || row.hasNumber() ? Optional.empty() : Headings.of(row.cells());
      if (headings.isEmpty()) {
        body.add(row);
        continue;
      }
      if (i + 1 < rows.size()) {
        headings = Optional.of(withUnitRow(headings.get(), rows.get(i + 1)));
      }
      // The same headings again, as at a page break, continue their block.
      if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).headings().equals(headings.get())) {
        body = new ArrayList<>();
        blocks.add(new TableBlock(name, row.line(), separator, headings.get(), body));
      }
    }
    // A title can look like headings, but has no numbers below it.
    if (blocks.stream().anyMatch(MaterialTable::hasNumbers)) {
      blocks.removeIf(block -> !hasNumbers(block));
    }
    return blocks;
  }

  private static Headings withUnitRow(Headings headings, TableRow below) {
    List<String> cells = new ArrayList<>(headings.cells());
    int column = headings.axisColumn();
    cells.set(column, cells.get(column) + " " + below.cell(column));
    return Headings.of(cells)
        .filter(joined -> !below.hasNumber() && joined.axis().isPresent())
        .orElse(headings);
  }

  private static boolean hasNumbers(TableBlock block) {
    return block.rows().stream().anyMatch(TableRow::hasNumber);
  }
}
