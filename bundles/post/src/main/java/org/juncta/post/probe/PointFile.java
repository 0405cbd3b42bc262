package org.juncta.post.probe;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;
import org.juncta.settings.TextFiles;
import org.juncta.settings.Units;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableRow;

/** A text file with a point on each line, perhaps under headings such as x_mm. */
final class PointFile {
  private static final Pattern HEADING =
      Pattern.compile("(?i)([xyz])(?:[\\s_/(\\[]+(\\p{L}+)[)\\]]?)?");

  private final Settings place;
  private final int[] columns = {0, 1, 2};
  private final double[] units = new double[3];
  private final List<Vector3> points = new ArrayList<>();
  private int width = 3;
  private boolean isAtStart = true;

  private PointFile(Settings place) {
    this.place = place;
    Arrays.fill(units, place.lengthUnit());
  }

  static List<Vector3> read(Settings place) {
    PointFile file = new PointFile(place);
    if (!Files.exists(place.path())) {
      throw place.error(
          "no such file: "
              + place.path().toAbsolutePath()
              + ". Name another, or turn this output off with --set outputs.near-field=false");
    }
    TableReader.splitEachLine(TextFiles.read(place.path()), file::take);
    if (file.points.isEmpty()) {
      throw place.error("the file holds no point");
    }
    return file.points;
  }

  private void take(TableRow row) {
    // Beside semicolons or tabs, a comma is the decimal mark.
    List<String> cells = row.cells().stream().map(cell -> cell.replace(',', '.')).toList();
    if (isAtStart && cells.stream().allMatch(cell -> Numbers.real(cell).isEmpty())) {
      readHeadings(cells, row.line());
    } else {
      points.add(point(cells, row.line()));
    }
    isAtStart = false;
  }

  private void readHeadings(List<String> cells, long line) {
    Arrays.fill(columns, -1);
    width = cells.size();
    for (int c = 0; c < width; c++) {
      Matcher heading = HEADING.matcher(cells.get(c));
      if (heading.matches()) {
        int axis = Character.toLowerCase(heading.group(1).charAt(0)) - 'x';
        columns[axis] = c;
        if (heading.group(2) != null) {
          units[axis] =
              Units.LENGTH
                  .find(heading.group(2))
                  .orElseThrow(
                      () ->
                          error(line, Spelling.quoted(heading.group(2)) + " is no unit of length"));
        }
      }
    }
    if (Arrays.stream(columns).anyMatch(column -> column < 0)) {
      throw error(line, "the headings must include x, y and z");
    }
  }

  private Vector3 point(List<String> cells, long line) {
    if (cells.size() != width) {
      throw error(line, "expected " + width + " values, not " + cells.size());
    }
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      String cell = cells.get(columns[axis]);
      point[axis] =
          units[axis]
              * Numbers.real(cell)
                  .orElseThrow(() -> error(line, Spelling.quoted(cell) + " is no number"));
    }
    return Vector3.at(point, 0);
  }

  private BadInputException error(long line, String problem) {
    return place.error(place.text() + ", line " + line + ": " + problem);
  }
}
