package org.juncta.post.probe;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.settings.TextFiles;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/** A text file with a point on each line, perhaps under headings such as x_mm. */
final class PointFile {
  private PointFile() {}

  static List<Vector3> read(Settings place) {
    if (!Files.exists(place.path())) {
      throw place.error(
          "no such file: "
              + place.path().toAbsolutePath()
              + ". Name another, or turn this output off with --set outputs.near-field=false");
    }
    String text = TextFiles.read(place.path());
    // Blank lines keep the numbers of the others.
    String table =
        text.lines()
            .map(line -> TableReader.isRemark(line.strip()) ? "" : line)
            .collect(Collectors.joining("\n"));
    BadInputException refusal = null;
    for (char separator : TableReader.SEPARATORS) {
      if (separator != TableReader.BLANKS && refusal == null && table.indexOf(separator) >= 0) {
        List<TableRow> rows = TableReader.split(table, separator);
        if (rows.stream().anyMatch(PointTable::isHeadings)) {
          try {
            return new PointTable(place, rows, separator).points();
          } catch (BadInputException e) {
            refusal = e;
          }
        }
      }
    }
    // In a typed list, each line may have a separator of its own.
    List<TableRow> rows = new ArrayList<>();
    TableReader.splitEachLine(text, rows::add);
    try {
      return new PointTable(place, rows, TableReader.BLANKS).points();
    } catch (BadInputException e) {
      throw refusal == null ? e : refusal;
    }
  }
}
