package org.juncta.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.geometry.Vector3;

/** The page's data on the planes among the points of near-field.csv. A grid gives its layers. */
final class Slices {
  private static final int MOST_PIXELS = 120_000;
  private static final int MOST_ACROSS = 256;
  private static final int MOST_PLANES = 5;
  private static final List<String> COLUMNS =
      List.of(
          "x_m", "y_m", "z_m", "ex_re", "ex_im", "ey_re", "ey_im", "ez_re", "ez_im", "hx_re",
          "hx_im", "hy_re", "hy_im", "hz_re", "hz_im");

  /** |E|, |H| and the real parts of E. */
  private static final int QUANTITIES = 5;

  /** Rows of the table that form {@code height} lines of {@code width} evenly spaced points. */
  private record Plane(int first, int width, int height) {}

  private Slices() {}

  static Map<String, Object> of(Path file, RunChoice runs) throws IOException {
    return new RunTable(file, COLUMNS).sample(runs, MOST_PIXELS, Slices::ofRun);
  }

  private static RunTable.Excerpt ofRun(RunTable.RunRows rows) {
    List<Plane> planes = planes(rows.values());
    List<Object> slices = new ArrayList<>();
    int pixels = 0;
    for (int i : Picks.evenly(planes.size(), MOST_PLANES)) {
      Plane plane = planes.get(i);
      slices.add(slice(rows, plane));
      pixels += Math.min(plane.width(), MOST_ACROSS) * Math.min(plane.height(), MOST_ACROSS);
    }
    boolean whole =
        rows.whole() && pixels == planes.stream().mapToInt(own -> own.width() * own.height()).sum();
    return new RunTable.Excerpt(Map.of("planes", slices), pixels, whole);
  }

  private static List<Plane> planes(List<double[]> rows) {
    List<Plane> planes = new ArrayList<>();
    int first = 0;
    while (first + 4 <= rows.size()) {
      Plane plane = planeFrom(first, rows);
      if (plane.height() > 1) {
        planes.add(plane);
        first += plane.width() * plane.height();
      } else {
        first += Math.max(1, plane.width() - 1);
      }
    }
    return planes;
  }

  private static Plane planeFrom(int first, List<double[]> rows) {
    Vector3 origin = point(rows, first);
    Vector3 along = point(rows, first + 1).minus(origin);
    int width = matching(rows, first, origin, along, rows.size());
    if (width < 2 || first + 2 * width > rows.size()) {
      return new Plane(first, width, 1);
    }
    Vector3 up = point(rows, first + width).minus(origin);
    int height = 1;
    while (along.unit().cross(up.unit()).length() > 1e-3
        && matching(rows, first + height * width, origin.plus(up.times(height)), along, width)
            == width) {
      height++;
    }
    return new Plane(first, width, height);
  }

  /** How many points from row {@code first} on lie at {@code start} and at steps from there. */
  private static int matching(
      List<double[]> rows, int first, Vector3 start, Vector3 step, int most) {
    int count = 0;
    while (count < most
        && first + count < rows.size()
        && point(rows, first + count).distance(start.plus(step.times(count)))
            < 1e-3 * step.length()) {
      count++;
    }
    return count;
  }

  private static Map<String, Object> slice(RunTable.RunRows rows, Plane plane) {
    int[] across = Picks.evenly(plane.width(), MOST_ACROSS);
    int[] lines = Picks.evenly(plane.height(), MOST_ACROSS);
    double[] values = new double[QUANTITIES * across.length * lines.length];
    int at = 0;
    for (int line : lines) {
      for (int place : across) {
        double[] row = rows.values().get(plane.first() + line * plane.width() + place);
        values[at++] = Math.hypot(Vector3.at(row, 1).length(), Vector3.at(row, 2).length());
        values[at++] = Math.hypot(Vector3.at(row, 3).length(), Vector3.at(row, 4).length());
        values[at++] = row[3];
        values[at++] = row[5];
        values[at++] = row[7];
      }
    }
    Vector3 origin = point(rows.values(), plane.first());
    int lastLine = plane.first() + (plane.height() - 1) * plane.width();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("origin", Packed.list(origin));
    data.put(
        "u", Packed.list(point(rows.values(), plane.first() + plane.width() - 1).minus(origin)));
    data.put("v", Packed.list(point(rows.values(), lastLine).minus(origin)));
    data.put("width", across.length);
    data.put("height", lines.length);
    data.put("values", Packed.floats(values));
    return data;
  }

  private static Vector3 point(List<double[]> rows, int row) {
    return Vector3.at(rows.get(row), 0);
  }
}
