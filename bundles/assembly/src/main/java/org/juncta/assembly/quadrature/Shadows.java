package org.juncta.assembly.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Polygons;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Cuts a triangle under the edges of a close one, over which that one's potentials vary fast. */
final class Shadows {
  /** A triangle is a sliver if its area is below this share of its radius squared. */
  private static final double SLIVER = 0.3;

  private Shadows() {}

  /** Convex polygons that make up the outer triangle. */
  static List<List<Vector3>> pieces(Triangle outer, Triangle inner) {
    List<List<Vector3>> pieces = List.of(List.of(outer.a(), outer.b(), outer.c()));
    double size = outer.radius();
    double slack = 1e-4 * outer.area() / size;
    for (int k = 0; k < 3; k++) {
      Vector3 from = inner.corner(k);
      Vector3 across = inner.corner(k + 1).minus(from).cross(outer.normal());
      if (across.length() > 1e-6 * size
          && Distances.segmentToTriangle(from, inner.corner(k + 1), outer) < size / 2) {
        pieces = cut(pieces, from, across.unit(), slack);
      }
      // Edges that run along a sliver do not cut it where they end.
      if (outer.area() < SLIVER * size * size
          && Distances.pointToTriangle(from, outer) < size / 4) {
        pieces = cut(pieces, from, lengthwise(outer), slack);
      }
    }
    return pieces;
  }

  private static Vector3 lengthwise(Triangle triangle) {
    Vector3 first = triangle.b().minus(triangle.a());
    Vector3 second = triangle.c().minus(triangle.a());
    return (first.length() > second.length() ? first : second).unit();
  }

  private static List<List<Vector3>> cut(
      List<List<Vector3>> pieces, Vector3 origin, Vector3 normal, double slack) {
    List<List<Vector3>> cut = new ArrayList<>();
    for (List<Vector3> piece : pieces) {
      double[] height =
          piece.stream()
              .mapToDouble(corner -> corner.minus(origin).dot(normal))
              .map(h -> Math.abs(h) < slack ? 0 : h)
              .toArray();
      if (Arrays.stream(height).anyMatch(h -> h > 0)
          && Arrays.stream(height).anyMatch(h -> h < 0)) {
        cut.add(Polygons.clipped(piece, height, 1));
        cut.add(Polygons.clipped(piece, height, -1));
      } else {
        cut.add(piece);
      }
    }
    return cut;
  }

  /**
   * Hands over the points of a rule on a piece, each with its area. They may crowd towards the
   * border.
   */
  static void visit(
      List<Vector3> piece, GaussLegendre line, boolean crowds, ObjDoubleConsumer<Vector3> visitor) {
    for (int corner = 1; corner + 1 < piece.size(); corner += 2) {
      Vector3 a = piece.get(0);
      Vector3 b = piece.get(corner);
      Vector3 c = piece.get(corner + 1);
      Vector3 d = piece.get((corner + 2) % piece.size());
      for (int i = 0; i < line.size(); i++) {
        Vector3 bottom = between(a, b, point(line, i, crowds));
        Vector3 top = between(d, c, point(line, i, crowds));
        for (int k = 0; k < line.size(); k++) {
          double t = point(line, k, crowds);
          double jacobian = between(b.minus(a), c.minus(d), t).cross(top.minus(bottom)).length();
          visitor.accept(
              between(bottom, top, t),
              jacobian * weight(line, i, crowds) * weight(line, k, crowds));
        }
      }
    }
  }

  private static double point(GaussLegendre line, int node, boolean crowds) {
    double t = line.point(node);
    return crowds ? t * t * t * (10 + t * (6 * t - 15)) : t;
  }

  private static double weight(GaussLegendre line, int node, boolean crowds) {
    return (crowds ? 30 * Math.pow(line.point(node) * (1 - line.point(node)), 2) : 1)
        * line.weight(node);
  }

  private static Vector3 between(Vector3 from, Vector3 to, double fraction) {
    return from.plus(to.minus(from).times(fraction));
  }
}
