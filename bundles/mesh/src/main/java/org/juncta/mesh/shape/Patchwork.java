package org.juncta.mesh.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.juncta.api.mesh.Group;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** A mesh on a shape's patches and curves, whose edges can be split, collapsed and flipped. */
final class Patchwork {
  /** A step may turn a triangle this far from its patch, as a cosine, or less far than it was. */
  private static final double UPRIGHT = 0.75;

  /** The same for a triangle's height over its longest edge. */
  private static final double STOUT = 0.05;

  static final class MeshKnot {
    final int number;
    final List<MeshTile> tiles = new ArrayList<>();

    /** The curves that lead to other knots. */
    final Map<MeshKnot, Guide> curves = new LinkedHashMap<>(2);

    Vector3 point;
    boolean isCorner;

    /** The wanted length of the edges here. */
    double size;

    private MeshKnot(int number, Vector3 point) {
      this.number = number;
      this.point = point;
    }

    Set<MeshKnot> neighbours() {
      Set<MeshKnot> all = new LinkedHashSet<>();
      tiles.forEach(tile -> all.addAll(tile.knots));
      all.remove(this);
      return all;
    }

    List<MeshTile> tilesWith(MeshKnot other) {
      return tiles.stream().filter(tile -> tile.knots.contains(other)).toList();
    }
  }

  static final class MeshTile {
    final List<MeshKnot> knots;
    final Guide patch;
    final Set<Group> groups;

    /** That of the patch below it. */
    Vector3 normal;

    private MeshTile(List<MeshKnot> knots, Guide patch, Set<Group> groups, Vector3 normal) {
      this.knots = new ArrayList<>(knots);
      this.patch = patch;
      this.groups = groups;
      this.normal = normal;
      knots.forEach(knot -> knot.tiles.add(this));
    }

    Triangle triangle() {
      return new Triangle(knots.get(0).point, knots.get(1).point, knots.get(2).point);
    }

    /** As it would be with one of its knots elsewhere. */
    Triangle with(MeshKnot moved, Vector3 point) {
      int k = knots.indexOf(moved);
      return new Triangle(point, knots.get((k + 1) % 3).point, knots.get((k + 2) % 3).point);
    }

    MeshKnot apex(MeshKnot a, MeshKnot b) {
      return knots.get(3 - knots.indexOf(a) - knots.indexOf(b));
    }

    private void replace(MeshKnot old, MeshKnot next) {
      knots.set(knots.indexOf(old), next);
      old.tiles.remove(this);
      next.tiles.add(this);
    }
  }

  private final List<MeshKnot> knots = new ArrayList<>();

  Patchwork(Soup soup, Features features) {
    soup.points.forEach(this::add);
    features.corners.stream().forEach(v -> knots.get(v).isCorner = true);
    for (int t = 0; t < features.patchOf.length; t++) {
      List<MeshKnot> own =
          Arrays.stream(features.wound, 3 * t, 3 * t + 3).mapToObj(knots::get).toList();
      new MeshTile(
          own,
          features.patchOf[t],
          soup.shards().get(t).groups(),
          features.woundTriangle(t).normal());
    }
    features.curveOf.forEach(
        (edge, curve) ->
            join(
                knots.get(features.edges.first(edge)),
                knots.get(features.edges.second(edge)),
                curve));
  }

  private MeshKnot add(Vector3 point) {
    knots.add(new MeshKnot(knots.size(), point));
    return knots.get(knots.size() - 1);
  }

  private static void join(MeshKnot a, MeshKnot b, Guide curve) {
    a.curves.put(b, curve);
    b.curves.put(a, curve);
  }

  /** Those that are in use now. */
  List<MeshKnot> knots() {
    return knots.stream().filter(knot -> !knot.tiles.isEmpty()).toList();
  }

  List<MeshTile> tiles() {
    return knots.stream()
        .flatMap(knot -> knot.tiles.stream().filter(tile -> tile.knots.get(0).equals(knot)))
        .toList();
  }

  /** The point of the shape that lies under an edge's middle. */
  static Guide.Foot middle(MeshKnot a, MeshKnot b) {
    return a.curves
        .getOrDefault(b, a.tilesWith(b).get(0).patch)
        .under(a.point.plus(b.point).times(0.5));
  }

  /** The new knot lies on the shape, unless that would overturn a sliver; it gets there later. */
  MeshKnot split(MeshKnot a, MeshKnot b) {
    List<MeshTile> tiles = a.tilesWith(b);
    Vector3 foot = middle(a, b).point();
    MeshKnot middle =
        add(
            allowMoving(tiles, a, foot) && allowMoving(tiles, b, foot)
                ? foot
                : a.point.plus(b.point).times(0.5));
    for (MeshTile tile : tiles) {
      new MeshTile(tile.knots, tile.patch, tile.groups, tile.normal).replace(a, middle);
      tile.replace(b, middle);
    }
    Guide curve = a.curves.remove(b);
    if (curve != null) {
      b.curves.remove(a);
      join(a, middle, curve);
      join(middle, b, curve);
    }
    return middle;
  }

  /** Merges a knot into a neighbour, if that keeps curves, corners and the topology. */
  static boolean collapse(MeshKnot gone, MeshKnot kept) {
    if (gone.isCorner || !(gone.curves.isEmpty() || gone.curves.containsKey(kept))) {
      return false;
    }
    List<MeshTile> lost = gone.tilesWith(kept);
    List<MeshTile> moved = gone.tiles.stream().filter(tile -> !lost.contains(tile)).toList();
    Set<MeshKnot> common = gone.neighbours();
    common.retainAll(kept.neighbours());
    if (common.size() != lost.size()
        || common.stream().anyMatch(gone.curves::containsKey)
        || !allowMoving(moved, gone, kept.point)) {
      return false;
    }
    lost.forEach(tile -> tile.knots.forEach(knot -> knot.tiles.remove(tile)));
    moved.forEach(tile -> tile.replace(gone, kept));
    gone.curves.forEach(
        (end, curve) -> {
          end.curves.remove(gone);
          if (!end.equals(kept)) {
            join(kept, end, curve);
          }
        });
    return true;
  }

  /** Takes the other diagonal, where that gives larger angles. */
  static boolean flip(MeshKnot a, MeshKnot b) {
    List<MeshTile> pair = a.tilesWith(b);
    if (pair.size() != 2 || a.curves.containsKey(b)) {
      return false;
    }
    MeshTile first = pair.get(0);
    MeshTile second = pair.get(1);
    MeshKnot c = first.apex(a, b);
    MeshKnot d = second.apex(a, b);
    Vector3 normal = first.normal.plus(second.normal).unit();
    double least =
        Math.min(
            UPRIGHT, Math.min(cosine(first.triangle(), normal), cosine(second.triangle(), normal)));
    if (cotangent(c, a, b) + cotangent(d, a, b) > -1e-3
        || !c.tilesWith(d).isEmpty()
        || !(cosine(first.with(b, d.point), normal) >= least
            && cosine(second.with(a, c.point), normal) >= least)) {
      return false;
    }
    first.replace(b, d);
    second.replace(a, c);
    first.normal = normal;
    second.normal = normal;
    return true;
  }

  private static double cotangent(MeshKnot apex, MeshKnot a, MeshKnot b) {
    Vector3 toA = a.point.minus(apex.point);
    Vector3 toB = b.point.minus(apex.point);
    return toA.dot(toB) / toA.cross(toB).length();
  }

  static boolean allowMoving(List<MeshTile> tiles, MeshKnot knot, Vector3 point) {
    double cosine = UPRIGHT;
    double stoutness = STOUT;
    for (MeshTile tile : tiles) {
      cosine = Math.min(cosine, cosine(tile.triangle(), tile.normal));
      stoutness = Math.min(stoutness, stoutness(tile.triangle()) / 2);
    }
    for (MeshTile tile : tiles) {
      Triangle moved = tile.with(knot, point);
      if (!(cosine(moved, tile.normal) >= cosine && stoutness(moved) >= stoutness)) {
        return false;
      }
    }
    return true;
  }

  private static double cosine(Triangle triangle, Vector3 normal) {
    return triangle.normal().dot(normal);
  }

  private static double stoutness(Triangle triangle) {
    return Soup.height(triangle) / triangle.longestEdge();
  }
}
