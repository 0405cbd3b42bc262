package org.juncta.assembly.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Integrates a pair that defeats the fixed rules: thin layers, slivers, sharp folds, fast decay.
 * The larger triangle's potentials are exact. They vary fast only over its edges, so the smaller
 * triangle is cut there, and each piece gets a rule whose points crowd towards its border.
 */
final class HardPair {
  private static final GaussLegendre LINE = new GaussLegendre(14);

  /** A triangle is a sliver if its area is below this share of its radius squared. */
  private static final double SLIVER = 0.3;

  private final boolean outerIsFirst;
  private final Triangle outer;
  private final Triangle inner;
  private final TrianglePotentials potentials;
  private final double[] entries;
  private final double[] charges = new double[2];

  private HardPair(Triangle first, Triangle second, Complex wavenumber, double[] entries) {
    outerIsFirst = first.area() <= second.area();
    outer = outerIsFirst ? first : second;
    inner = outerIsFirst ? second : first;
    potentials = new TrianglePotentials(inner, wavenumber);
    this.entries = entries;
  }

  /**
   * Sets {@code local} for the kernel exp(−iκR) / 4πR, with the first triangle's shapes as rows.
   */
  static void integrate(Triangle first, Triangle second, Complex wavenumber, LocalMatrices local) {
    Arrays.fill(local.entries, 0);
    HardPair pair = new HardPair(first, second, wavenumber, local.entries);
    for (List<Vector3> piece : pair.pieces()) {
      for (int i = 1; i + 1 < piece.size(); i += 2) {
        pair.addQuadrilateral(
            piece.get(0), piece.get(i), piece.get(i + 1), piece.get((i + 2) % piece.size()));
      }
    }
    local.weigh(pair.charges[0], pair.charges[1]);
  }

  private List<List<Vector3>> pieces() {
    List<List<Vector3>> pieces = List.of(List.of(outer.a(), outer.b(), outer.c()));
    double size = outer.radius();
    for (int k = 0; k < 3; k++) {
      Vector3 from = inner.corner(k);
      Vector3 across = inner.corner(k + 1).minus(from).cross(outer.normal());
      if (across.length() > 1e-6 * size
          && Distances.segmentToTriangle(from, inner.corner(k + 1), outer) < size / 2) {
        pieces = cut(pieces, from, across.unit());
      }
      // Edges that run along a sliver do not cut it where they end.
      if (outer.area() < SLIVER * size * size
          && Distances.pointToTriangle(from, outer) < size / 4) {
        pieces = cut(pieces, from, lengthwise());
      }
    }
    return pieces;
  }

  private Vector3 lengthwise() {
    Vector3 first = outer.b().minus(outer.a());
    Vector3 second = outer.c().minus(outer.a());
    return (first.length() > second.length() ? first : second).unit();
  }

  private List<List<Vector3>> cut(List<List<Vector3>> pieces, Vector3 origin, Vector3 normal) {
    double slack = 1e-4 * outer.area() / outer.radius();
    List<List<Vector3>> cut = new ArrayList<>();
    for (List<Vector3> piece : pieces) {
      double[] height =
          piece.stream()
              .mapToDouble(corner -> corner.minus(origin).dot(normal))
              .map(h -> Math.abs(h) < slack ? 0 : h)
              .toArray();
      if (Arrays.stream(height).anyMatch(h -> h > 0)
          && Arrays.stream(height).anyMatch(h -> h < 0)) {
        cut.add(clipped(piece, height, 1));
        cut.add(clipped(piece, height, -1));
      } else {
        cut.add(piece);
      }
    }
    return cut;
  }

  /** The part of a convex polygon where the corners' heights have the given sign. */
  private static List<Vector3> clipped(List<Vector3> polygon, double[] height, int sign) {
    List<Vector3> kept = new ArrayList<>();
    for (int i = 0; i < height.length; i++) {
      int next = (i + 1) % height.length;
      if (sign * height[i] >= 0) {
        kept.add(polygon.get(i));
      }
      if (height[i] * height[next] < 0) {
        kept.add(
            between(polygon.get(i), polygon.get(next), height[i] / (height[i] - height[next])));
      }
    }
    return kept;
  }

  private void addQuadrilateral(Vector3 a, Vector3 b, Vector3 c, Vector3 d) {
    double scale = 1 / (4 * Math.PI * outer.area() * inner.area());
    for (int i = 0; i < LINE.size(); i++) {
      double s = crowded(LINE.point(i));
      Vector3 bottom = between(a, b, s);
      Vector3 top = between(d, c, s);
      for (int k = 0; k < LINE.size(); k++) {
        double t = crowded(LINE.point(k));
        double jacobian = between(b.minus(a), c.minus(d), t).cross(top.minus(bottom)).length();
        addPoint(between(bottom, top, t), scale * jacobian * crowdedWeight(i) * crowdedWeight(k));
      }
    }
  }

  private static double crowded(double t) {
    return t * t * t * (10 + t * (6 * t - 15));
  }

  private static double crowdedWeight(int node) {
    return 30 * Math.pow(LINE.point(node) * (1 - LINE.point(node)), 2) * LINE.weight(node);
  }

  private static Vector3 between(Vector3 from, Vector3 to, double fraction) {
    return from.plus(to.minus(from).times(fraction));
  }

  private void addPoint(Vector3 point, double weight) {
    potentials.evaluate(point);
    double[] v = potentials.values;
    for (int part = 0; part < 2; part++) {
      int at = 7 * part;
      charges[part] += weight * v[at];
      Vector3 moment = new Vector3(v[at + 1], v[at + 2], v[at + 3]);
      Vector3 gradient = new Vector3(v[at + 4], v[at + 5], v[at + 6]);
      for (int j = 0; j < 3; j++) {
        Vector3 arm = point.minus(inner.corner(j));
        Vector3 potential = moment.plus(arm.times(v[at]));
        Vector3 curl = gradient.cross(arm);
        for (int i = 0; i < 3; i++) {
          Vector3 test = point.minus(outer.corner(i)).times(weight / 4);
          int entry = 4 * (outerIsFirst ? 3 * i + j : 3 * j + i) + part;
          entries[entry] += test.dot(potential);
          entries[entry + 2] += test.dot(curl);
        }
      }
    }
  }
}
