package org.juncta.mesh.shape;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.juncta.api.LimitException;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;

/** Lines between points of a soup that lie in one plane, and triangles that keep to those lines. */
final class Drawing {
  /** Lines and points are compared with each other, pair by pair. */
  private static final int MOST_LINES = 20_000;

  /** An offered point stays if nothing is nearer than this share of its shortest edge. */
  private static final double ROOM = 0.4;

  private record Stroke(int from, int to) {}

  private final Soup soup;
  private final Vector3 origin;
  private final Vector3 right;
  private final Vector3 up;
  private final Set<Stroke> strokes = new LinkedHashSet<>();
  private final Map<Integer, Double> offered = new TreeMap<>();

  /** The places in the plane, with z = 0, of the points that are kept. */
  private final Map<Integer, Vector3> places = new LinkedHashMap<>();

  Drawing(Soup soup, Triangle plane) {
    this.soup = soup;
    origin = plane.a();
    right = plane.b().minus(origin).unit();
    up = plane.normal().cross(right);
  }

  /** A line from a point to itself keeps that point. */
  void line(int from, int to) {
    places.put(from, place(from));
    places.put(to, place(to));
    if (from != to) {
      strokes.add(new Stroke(Math.min(from, to), Math.max(from, to)));
    }
    requireFew(strokes.size(), "edges around it");
  }

  private static void requireFew(int count, String what) {
    if (count > MOST_LINES) {
      throw new LimitException(
          "parts touch with unlike triangles on a face with more than %d %s. Export them with fewer facets, or as STEP"
              .formatted(MOST_LINES, what));
    }
  }

  /** A point that need not stay, at the end of an edge of some length. */
  void offer(int point, double length) {
    offered.merge(point, length, Math::min);
    requireFew(offered.size(), "vertices");
  }

  private Vector3 place(int point) {
    Vector3 offset = soup.points.get(point).minus(origin);
    return new Vector3(offset.dot(right), offset.dot(up), 0);
  }

  /** Three points for each triangle. They cover the lines' hull, and new points join the soup. */
  List<int[]> triangles() {
    List<Stroke> all = List.copyOf(strokes);
    List<Triangle> flat =
        all.stream().map(s -> new Triangle(place(s.from), place(s.to), place(s.to))).toList();
    BoxTree tree = BoxTree.around(flat, soup.tolerance);
    tree.visitOverlaps((i, k) -> addCrossing(all.get(i), all.get(k)));
    List<List<Integer>> chains = all.stream().map(this::pointsOn).toList();
    offered.forEach(
        (point, length) -> {
          Vector3 place = place(point);
          double room = ROOM * length;
          if (places.values().stream().noneMatch(other -> other.distance(place) < room)
              && flat.stream()
                  .noneMatch(line -> Distances.pointToSegment(place, line.a(), line.b()) < room)) {
            places.put(point, place);
          }
        });
    Delaunay triangulation = new Delaunay(places);
    for (List<Integer> chain : chains) {
      IntStream.range(1, chain.size())
          .forEach(i -> triangulation.keep(chain.get(i - 1), chain.get(i)));
    }
    return triangulation.triangles();
  }

  private void addCrossing(Stroke first, Stroke second) {
    double share = crossing(first, second);
    if (Double.isNaN(share) || Double.isNaN(crossing(second, first))) {
      return;
    }
    Vector3 from = soup.points.get(first.from);
    soup.points.add(from.plus(soup.points.get(first.to).minus(from).times(share)));
    int point = soup.points.size() - 1;
    Vector3 place = place(point);
    if (places.values().stream().noneMatch(other -> other.distance(place) < soup.tolerance)) {
      places.put(point, place);
    }
  }

  /** How far along it a stroke passes the line through another; not a number if it does not. */
  private double crossing(Stroke stroke, Stroke line) {
    Vector3 along = place(line.to).minus(place(line.from)).unit();
    double start = along.cross(place(stroke.from).minus(place(line.from))).z();
    double end = along.cross(place(stroke.to).minus(place(line.from))).z();
    return Math.min(start, end) < -soup.tolerance && Math.max(start, end) > soup.tolerance
        ? start / (start - end)
        : Double.NaN;
  }

  private List<Integer> pointsOn(Stroke stroke) {
    Vector3 from = place(stroke.from);
    Vector3 to = place(stroke.to);
    return places.entrySet().stream()
        .filter(point -> Distances.pointToSegment(point.getValue(), from, to) <= soup.tolerance)
        .sorted(Comparator.comparingDouble(point -> point.getValue().distance(from)))
        .map(Map.Entry::getKey)
        .toList();
  }
}
