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

/** A text file with a point on each line, perhaps under headings such as x_mm. */
final class PointFile {
  private static final Pattern HEADING =
      Pattern.compile("(?i)([xyz])(?:[\\s_/(\\[]+(\\p{L}+)[)\\]]?)?");

  private final Settings place;
  private final int[] columns = {0, 1, 2};
  private final double[] units = new double[3];
  private int width = 3;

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
    List<String> lines = TextFiles.read(place.path()).lines().toList();
    List<Vector3> points = new ArrayList<>();
    boolean first = true;
    for (int n = 0; n < lines.size(); n++) {
      String line = lines.get(n).strip();
      if (line.startsWith("#")
          || line.startsWith("sep=")
          || line.chars().allMatch(c -> c == ',' || c == ';')) {
        continue;
      }
      List<String> cells = cells(line);
      if (first && cells.stream().allMatch(cell -> Numbers.real(cell).isEmpty())) {
        file.readHeadings(cells, n);
      } else {
        points.add(file.point(cells, n));
      }
      first = false;
    }
    if (points.isEmpty()) {
      throw place.error("the file holds no point");
    }
    return points;
  }

  /** Beside semicolons or tabs, a comma is the decimal mark. */
  private static List<String> cells(String line) {
    String separator =
        line.contains(";") ? ";" : line.contains("\t") ? "\t+" : line.contains(",") ? "," : " +";
    return Arrays.stream(line.split(separator, 0))
        .map(cell -> cell.replace("\"", "").replace(',', '.').strip())
        .toList();
  }

  private void readHeadings(List<String> cells, int line) {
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

  private Vector3 point(List<String> cells, int line) {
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

  private BadInputException error(int line, String problem) {
    return place.error(place.text() + ", line " + (line + 1) + ": " + problem);
  }
}
