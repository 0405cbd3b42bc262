package org.juncta.post.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.LimitException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.post.picture.VtkCells;
import org.juncta.settings.Ranges;
import org.juncta.settings.Spelling;

/** Reads the points at which a case asks for fields. */
final class Probes {
  private static final int MOST = 10_000_000;

  /** Squares of distances must not overflow. */
  private static final double FARTHEST = 1e30;

  private static final Schema COUNT = Schema.integer(2, Integer.MAX_VALUE);
  private static final Schema LINE =
      Schema.MAP
          .needing("from", Schema.VECTOR)
          .needing("to", Schema.VECTOR)
          .needing("count", COUNT);
  private static final Schema PLANE =
      Schema.MAP
          .needing("origin", Schema.VECTOR)
          .needing("u", Schema.VECTOR)
          .needing("v", Schema.VECTOR)
          .needing("count", COUNT.or(COUNT.list(1, 2)));
  private static final Schema GRID =
      Schema.MAP
          .needing("x", Schema.VALUES)
          .needing("y", Schema.VALUES)
          .needing("z", Schema.VALUES);
  static final Schema KEYS =
      Schema.MAP
          .with("points", Schema.VECTOR.oneOrMore())
          .with("line", LINE.named("line").oneOrMore())
          .with("plane", PLANE.named("plane").oneOrMore())
          .with("grid", GRID.named("grid").oneOrMore())
          .with("file", Schema.TEXT.oneOrMore());

  private final List<Vector3> points = new ArrayList<>();

  private final List<PointBlock> blocks = new ArrayList<>();

  private record PointBlock(int first, int x, int y, int z) {}

  private Probes() {}

  /** In metres. */
  List<Vector3> points() {
    return points;
  }

  /** Lines, planes and grids with their points joined, and the other points one by one. */
  VtkCells cells() {
    VtkCells cells = new VtkCells();
    int next = 0;
    for (PointBlock block : blocks) {
      IntStream.range(next, block.first).forEach(lone -> cells.addLattice(lone, 1, 1, 1));
      cells.addLattice(block.first, block.x, block.y, block.z);
      next = block.first + block.x * block.y * block.z;
    }
    IntStream.range(next, points.size()).forEach(lone -> cells.addLattice(lone, 1, 1, 1));
    return cells;
  }

  /** Those of each key in turn, in the order that {@code settings} has them. */
  static Probes read(Settings settings) {
    Probes probes = new Probes();
    for (String key : settings.isPresent() ? settings.keys() : List.<String>of()) {
      Settings given = settings.get(key);
      switch (Spelling.find(key, KEYS.keys()).orElse("")) {
        case "points" -> probes.addPoints(given);
        case "line" -> given.items().forEach(probes::addLine);
        case "plane" -> given.items().forEach(probes::addPlane);
        case "grid" -> given.items().forEach(probes::addGrid);
        case "file" -> given.items().forEach(file -> probes.points.addAll(PointFile.read(file)));
        default -> {}
      }
    }
    if (probes.points.isEmpty()) {
      throw settings.error("say where: give points, line, plane, grid or file");
    }
    if (!probes.points.stream().allMatch(point -> point.length() < FARTHEST)) {
      throw settings.error("a point is more than 1e30 m away");
    }
    return probes;
  }

  private void addPoints(Settings given) {
    boolean several = given.items().isEmpty() || given.items().get(0).isList();
    (several ? given.items() : List.of(given)).forEach(item -> points.add(item.position()));
  }

  private void addLine(Settings line) {
    LINE.checkKeys(line);
    Vector3 from = line.get("from").position();
    Vector3 along = line.get("to").position().minus(from);
    int count = line.get("count").integer(2, Integer.MAX_VALUE);
    beginLattice(count, 1, 1);
    for (int i = 0; i < count; i++) {
      points.add(from.plus(along.times(i / (count - 1.0))));
    }
  }

  private void addPlane(Settings plane) {
    PLANE.checkKeys(plane);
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
    beginLattice(alongU, alongV, 1);
    for (int k = 0; k < alongV; k++) {
      for (int i = 0; i < alongU; i++) {
        points.add(origin.plus(u.times(i / (alongU - 1.0))).plus(v.times(k / (alongV - 1.0))));
      }
    }
  }

  private void addGrid(Settings grid) {
    GRID.checkKeys(grid);
    double[] xs = Ranges.read(grid.get("x"), Settings::length);
    double[] ys = Ranges.read(grid.get("y"), Settings::length);
    double[] zs = Ranges.read(grid.get("z"), Settings::length);
    beginLattice(xs.length, ys.length, zs.length);
    for (double z : zs) {
      for (double y : ys) {
        for (double x : xs) {
          points.add(new Vector3(x, y, z));
        }
      }
    }
  }

  private void beginLattice(int x, int y, int z) {
    if (points.size() + (double) x * y * z > MOST) {
      throw new LimitException(
          "outputs.near-field asks for more than 10 million points; take larger steps");
    }
    blocks.add(new PointBlock(points.size(), x, y, z));
  }
}
