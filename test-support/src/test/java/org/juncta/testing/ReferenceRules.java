package org.juncta.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Vector3;

/**
 * Gauss rules on a chart, after substitutions that make singular integrands smooth. A place in the
 * chart's plane is a vector (u, v, 0).
 */
final class ReferenceRules {
  private static final List<Vector3> CORNERS =
      List.of(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0));
  private static final double ROUNDING = 1e-10;
  private static final int NEWTON_STEPS = 6;

  private final GaussLegendre plain;
  private final GaussLegendre graded;
  private final GaussLegendre panel;

  /** A point, and the area that it stands for. */
  record Node(Chart.Point point, double area) {}

  private record Abscissa(double at, double weight) {}

  ReferenceRules(int order) {
    plain = new GaussLegendre(order / 3 + 1);
    graded = new GaussLegendre(order);
    panel = new GaussLegendre(order / 3);
  }

  /** Whether the gap between the balls around two charts is as wide as the larger radius. */
  static boolean areApart(Chart one, Chart other) {
    double gap = middle(one).distance(middle(other)) - radius(one) - radius(other);
    return gap > Math.max(radius(one), radius(other));
  }

  /** For a smooth integrand. */
  List<Node> smooth(Chart chart) {
    List<Abscissa> line = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      line.add(new Abscissa(plain.point(i), plain.weight(i)));
    }
    List<Node> nodes = new ArrayList<>();
    addFan(chart, CORNERS, line, unused -> line, nodes);
    return nodes;
  }

  /**
   * For the field of {@code other}, which is rough only by its edges. The chart is cut where they
   * pass over it, and the points crowd towards the sides of each piece.
   */
  List<Node> facing(Chart chart, Chart other) {
    List<List<Vector3>> pieces = List.of(CORNERS);
    for (int k = 0; k < 3; k++) {
      Vector3 start = position(other, CORNERS.get(k));
      Vector3 end = position(other, CORNERS.get((k + 1) % 3));
      if (passesOver(chart, start, end)) {
        Vector3 from = foot(chart, start);
        Vector3 to = foot(chart, end);
        pieces =
            pieces.stream()
                .flatMap(piece -> Stream.of(leftOf(from, to, piece), leftOf(to, from, piece)))
                .toList();
      }
    }
    List<Abscissa> line = new ArrayList<>();
    for (int i = 0; i < graded.size(); i++) {
      double s = graded.point(i);
      line.add(
          new Abscissa(
              s * s * s * (10 - 15 * s + 6 * s * s),
              30 * s * s * (1 - s) * (1 - s) * graded.weight(i)));
    }
    List<Node> nodes = new ArrayList<>();
    for (List<Vector3> piece : pieces) {
      for (int k = 2; k < piece.size(); k++) {
        addFan(
            chart,
            List.of(piece.get(0), piece.get(k - 1), piece.get(k)),
            line,
            unused -> line,
            nodes);
      }
    }
    return nodes;
  }

  /** For a kernel that is singular at x: polar coordinates about the nearest point of the chart. */
  List<Node> around(Vector3 x, Chart chart) {
    Vector3 centre = nearest(chart, x);
    Vector3 pole = position(chart, centre);
    double height = x.distance(pole);
    List<Node> nodes = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Vector3 from = CORNERS.get(k);
      Vector3 to = CORNERS.get((k + 1) % 3);
      double peak = nearestBetween(chart, from, to, x);
      double length = position(chart, from).distance(position(chart, to));
      addFan(
          chart,
          List.of(centre, from, to),
          peaked(peak, x.distance(position(chart, between(from, to, peak))) / length),
          rim -> peaked(0, height / pole.distance(position(chart, rim))),
          nodes);
    }
    return nodes;
  }

  /** Rays from a triangle's first corner to points on the opposite side. */
  private static void addFan(
      Chart chart,
      List<Vector3> triangle,
      List<Abscissa> side,
      Function<Vector3, List<Abscissa>> ray,
      List<Node> nodes) {
    Vector3 apex = triangle.get(0);
    double twiceArea = triangle.get(1).minus(apex).cross(triangle.get(2).minus(apex)).length();
    if (twiceArea < ROUNDING) {
      return;
    }
    for (Abscissa s : side) {
      Vector3 rim = between(triangle.get(1), triangle.get(2), s.at);
      for (Abscissa r : ray.apply(rim)) {
        Vector3 place = between(apex, rim, r.at);
        Chart.Point point = chart.at(place.x(), place.y());
        nodes.add(new Node(point, twiceArea * r.at * r.weight * s.weight * point.jacobian()));
      }
    }
  }

  /** From 0 to 1, for a peak of some width: equal panels in t, where s = peak + width sinh t. */
  private List<Abscissa> peaked(double peak, double givenWidth) {
    // On the chart itself, the polar Jacobian has cancelled the peak.
    double width = givenWidth < ROUNDING ? 1 : givenWidth;
    double from = asinh(-peak / width);
    double length = asinh((1 - peak) / width) - from;
    int panels = (int) Math.ceil(length / 2.5);
    List<Abscissa> line = new ArrayList<>();
    for (int p = 0; p < panels; p++) {
      for (int i = 0; i < panel.size(); i++) {
        double grown = Math.exp(from + length * (p + panel.point(i)) / panels);
        line.add(
            new Abscissa(
                peak + width * (grown - 1 / grown) / 2,
                width * (grown + 1 / grown) / 2 * length * panel.weight(i) / panels));
      }
    }
    return line;
  }

  /** Whether a line runs close above the inside of the chart. */
  private static boolean passesOver(Chart chart, Vector3 start, Vector3 end) {
    for (int step = 1; step < 8; step++) {
      Vector3 x = between(start, end, step / 8.0);
      Vector3 place = foot(chart, x);
      if (margin(place) > ROUNDING && x.distance(position(chart, place)) < radius(chart) / 2) {
        return true;
      }
    }
    return false;
  }

  /** The part of a convex polygon to the left of a line. */
  private static List<Vector3> leftOf(Vector3 from, Vector3 to, List<Vector3> polygon) {
    List<Vector3> part = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      Vector3 here = polygon.get(k);
      Vector3 next = polygon.get((k + 1) % polygon.size());
      double side = to.minus(from).cross(here.minus(from)).z();
      double nextSide = to.minus(from).cross(next.minus(from)).z();
      if (side >= 0) {
        part.add(here);
      }
      if (side * nextSide < 0) {
        part.add(between(here, next, side / (side - nextSide)));
      }
    }
    return part;
  }

  private static Vector3 nearest(Chart chart, Vector3 x) {
    Vector3 foot = foot(chart, x);
    if (margin(foot) >= 0) {
      return foot;
    }
    List<Vector3> onSides = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Vector3 to = CORNERS.get((k + 1) % 3);
      onSides.add(between(CORNERS.get(k), to, nearestBetween(chart, CORNERS.get(k), to, x)));
    }
    return Collections.min(
        onSides, Comparator.comparingDouble(place -> x.distance(position(chart, place))));
  }

  /** The place under x, inside the triangle or not, by Gauss-Newton steps. */
  private static Vector3 foot(Chart chart, Vector3 x) {
    Vector3 place = new Vector3(1.0 / 3, 1.0 / 3, 0);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Chart.Point p = chart.at(place.x(), place.y());
      Vector3 miss = x.minus(p.position()).times(1 / p.jacobian());
      place =
          place.plus(
              new Vector3(
                  miss.cross(p.byV()).dot(p.normal()), p.byU().cross(miss).dot(p.normal()), 0));
    }
    return place;
  }

  /** The share of the way between two places at which x is nearest. */
  private static double nearestBetween(Chart chart, Vector3 from, Vector3 to, Vector3 x) {
    double share = 0.5;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Vector3 place = between(from, to, share);
      Chart.Point p = chart.at(place.x(), place.y());
      Vector3 tangent = p.byU().times(to.x() - from.x()).plus(p.byV().times(to.y() - from.y()));
      share += x.minus(p.position()).dot(tangent) / tangent.dot(tangent);
      share = Math.max(0, Math.min(1, share));
    }
    return share;
  }

  /** The least barycentric coordinate, which is negative outside. */
  private static double margin(Vector3 place) {
    return Math.min(1 - place.x() - place.y(), Math.min(place.x(), place.y()));
  }

  private static Vector3 middle(Chart chart) {
    return chart.at(1.0 / 3, 1.0 / 3).position();
  }

  private static double radius(Chart chart) {
    return CORNERS.stream()
        .mapToDouble(corner -> position(chart, corner).distance(middle(chart)))
        .max()
        .orElseThrow();
  }

  private static Vector3 position(Chart chart, Vector3 place) {
    return chart.at(place.x(), place.y()).position();
  }

  private static Vector3 between(Vector3 from, Vector3 to, double share) {
    return from.plus(to.minus(from).times(share));
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
  }
}
