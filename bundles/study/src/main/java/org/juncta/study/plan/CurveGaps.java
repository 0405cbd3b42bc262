package org.juncta.study.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.DisjointSets;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;

/**
 * Writes into a case the position and direction of each gap that names a physical curve. They then
 * hold on any finer mesh, on workers and in stored results, none of which has the curves.
 */
final class CurveGaps {
  /** Over the curve's extent. */
  private static final double OFF_PLANE = 1e-4;

  /** The cosine between the direction and the curve's plane's normal. */
  private static final double LEAST_CROSSING = 0.1;

  private final Map<String, List<Vector3>> curves;
  private Case input;

  private CurveGaps(Case input, Skeleton loaded) {
    this.input = input;
    curves = loaded.curves();
  }

  static Case located(Case input, Skeleton loaded) {
    CurveGaps gaps = new CurveGaps(input, loaded);
    for (String key : List.of("sources", "ports", "loads")) {
      Settings given = input.settings().get(key);
      gaps.visit(given, key.equals("sources") && !given.isList() ? "sources[0]" : key, key);
    }
    return gaps.input;
  }

  private void visit(Settings value, String path, String name) {
    if (value.isList()) {
      for (int i = 0; i < value.items().size(); i++) {
        visit(value.items().get(i), path + "[" + i + "]", "");
      }
    } else if (value.isMap() && Spelling.find(name, List.of("gap", Sources.GAP)).isPresent()) {
      if (value.get("curve").isPresent()) {
        locate(value, path);
      }
    } else if (value.isMap()) {
      value.keys().forEach(key -> visit(value.get(key), path + "." + key, key));
    }
  }

  private void locate(Settings gap, String path) {
    Settings name = gap.get("curve");
    List<Vector3> ends =
        curves.entrySet().stream()
            .filter(curve -> curve.getKey().equalsIgnoreCase(name.text().strip()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(
                () ->
                    name.error(
                        "the model has no Physical Curve "
                            + Spelling.quoted(name.text())
                            + (curves.isEmpty()
                                ? ", and none at all; name one in Gmsh, or give a position"
                                : Spelling.advice(name.text(), List.copyOf(curves.keySet())))));
    if (!isOnePiece(ends)) {
      throw name.error("this curve has several pieces; give each a group and a gap of its own");
    }
    Vector3 normal = normal(ends, gap.get("direction").position().unit(), name);
    Vector3 point = ends.get(0).plus(ends.get(1)).times(0.5);
    input =
        input
            .with(path + ".curve", "")
            .with(
                path + ".position", "[%s m, %s m, %s m]".formatted(point.x(), point.y(), point.z()))
            .with(
                path + ".direction", "[%s, %s, %s]".formatted(normal.x(), normal.y(), normal.z()));
  }

  private static boolean isOnePiece(List<Vector3> ends) {
    List<Vector3> points = ends.stream().distinct().toList();
    DisjointSets pieces = new DisjointSets(points.size());
    for (int i = 0; i < ends.size(); i += 2) {
      pieces.join(points.indexOf(ends.get(i)), points.indexOf(ends.get(i + 1)));
    }
    return Arrays.stream(pieces.labels()).allMatch(label -> label == 0);
  }

  /** Of the plane that holds the curve, and of those the nearest to the direction. */
  private static Vector3 normal(List<Vector3> ends, Vector3 direction, Settings place) {
    List<Vector3> offsets = ends.stream().map(end -> end.minus(ends.get(0))).toList();
    Vector3 chord = Collections.max(offsets, Comparator.comparingDouble(Vector3::length));
    Vector3 along = chord.unit();
    Vector3 across =
        Collections.max(
            offsets.stream().map(along::cross).toList(),
            Comparator.comparingDouble(Vector3::length));
    double slack = OFF_PLANE * chord.length();
    Vector3 normal =
        across.length() < slack
            ? direction.minus(along.times(along.dot(direction)))
            : across.unit().times(across.unit().dot(direction));
    if (!(normal.length() > LEAST_CROSSING)
        || offsets.stream().anyMatch(offset -> Math.abs(offset.dot(normal.unit())) > slack)) {
      throw place.error("a gap's curve must lie in one plane, which its direction crosses");
    }
    return normal.unit();
  }
}
