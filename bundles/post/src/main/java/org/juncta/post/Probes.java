package org.juncta.post;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Ranges;
import org.juncta.settings.Spelling;

/** Reads the points at which a case asks for fields. */
final class Probes {
  private static final int MOST = 10_000_000;

  /** Squares of distances must not overflow. */
  private static final double FARTHEST = 1e30;

  private final List<Vector3> points = new ArrayList<>();

  private Probes() {}

  /** In metres: those of each key in turn, in the order that {@code settings} has them. */
  static List<Vector3> read(Settings settings) {
    String[] kinds = {"points", "line", "plane", "grid", "file"};
    settings.allowOnly(kinds);
    Probes probes = new Probes();
    for (String key : settings.isPresent() ? settings.keys() : List.<String>of()) {
      Settings given = settings.get(key);
      switch (Spelling.find(key, List.of(kinds)).orElseThrow()) {
        case "points" -> probes.addPoints(given);
        case "line" -> given.items().forEach(probes::addLine);
        case "plane" -> given.items().forEach(probes::addPlane);
        case "grid" -> given.items().forEach(probes::addGrid);
        default -> given.items().forEach(file -> probes.points.addAll(PointFile.read(file)));
      }
    }
    if (probes.points.isEmpty()) {
      throw settings.error("say where: give points, line, plane, grid or file");
    }
    if (!probes.points.stream().allMatch(point -> point.length() < FARTHEST)) {
      throw settings.error("a point is more than 1e30 m away");
    }
    return probes.points;
  }

  private void addPoints(Settings given) {
    boolean several = given.items().isEmpty() || given.items().get(0).isList();
    (several ? given.items() : List.of(given)).forEach(item -> points.add(item.position()));
  }

  private void addLine(Settings line) {
    line.allowOnly("from", "to", "count");
    Vector3 from = line.get("from").position();
    Vector3 along = line.get("to").position().minus(from);
    int count = line.get("count").integer(2, Integer.MAX_VALUE);
    requireRoom(count);
    for (int i = 0; i < count; i++) {
      points.add(from.plus(along.times(i / (count - 1.0))));
    }
  }

  private void addPlane(Settings plane) {
    plane.allowOnly("origin", "u", "v", "count");
    Vector3 origin = plane.get("origin").position();
    Vector3 u = plane.get("u").position();
    Vector3 v = plane.get("v").position();
    List<Settings> counts = plane.get("count").items();
    if (counts.isEmpty() || counts.size() > 2) {
      throw plane
          .get("count")
          .error("expected the numbers of points along u and v, as in [50, 30]");
    }
    int alongU = counts.get(0).integer(2, Integer.MAX_VALUE);
    int alongV = counts.get(counts.size() - 1).integer(2, Integer.MAX_VALUE);
    requireRoom((double) alongU * alongV);
    for (int k = 0; k < alongV; k++) {
      for (int i = 0; i < alongU; i++) {
        points.add(origin.plus(u.times(i / (alongU - 1.0))).plus(v.times(k / (alongV - 1.0))));
      }
    }
  }

  private void addGrid(Settings grid) {
    grid.allowOnly("x", "y", "z");
    double[] xs = Ranges.read(grid.get("x"), Settings::length);
    double[] ys = Ranges.read(grid.get("y"), Settings::length);
    double[] zs = Ranges.read(grid.get("z"), Settings::length);
    requireRoom((double) xs.length * ys.length * zs.length);
    for (double z : zs) {
      for (double y : ys) {
        for (double x : xs) {
          points.add(new Vector3(x, y, z));
        }
      }
    }
  }

  private void requireRoom(double more) {
    if (points.size() + more > MOST) {
      throw new LimitException(
          "outputs.near-field asks for more than 10 million points; take larger steps");
    }
  }
}
