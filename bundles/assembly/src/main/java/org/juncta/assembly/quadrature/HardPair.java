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

  private static final int SUMS = 14;

  /** A triangle is a sliver if its area is below this share of its radius squared. */
  private static final double SLIVER = 0.3;

  private final GaussLegendre line;
  private final boolean outerIsFirst;
  private final Triangle outer;
  private final Triangle inner;
  private final TrianglePotentials potentials;

  /**
   * For the real and then the imaginary part, sums over the outer points x of the potential V, the
   * vector potential A about the origin, and the gradient g: V, x·A, V x, A, g and g × x.
   */
  private final double[] sums = new double[2 * SUMS];

  private HardPair(Triangle first, Triangle second, Complex wavenumber, GaussLegendre line) {
    this.line = line;
    outerIsFirst = first.area() <= second.area();
    // An origin on the pair keeps the sums from cancelling.
    outer = moved(outerIsFirst ? first : second, first.a());
    inner = moved(outerIsFirst ? second : first, first.a());
    potentials = new TrianglePotentials(inner, wavenumber);
  }

  private static Triangle moved(Triangle triangle, Vector3 origin) {
    return new Triangle(
        triangle.a().minus(origin), triangle.b().minus(origin), triangle.c().minus(origin));
  }

  /**
   * Sets {@code local} for the kernel exp(−iκR) / 4πR, with the first triangle's shapes as rows.
   */
  static void integrate(
      Triangle first,
      Triangle second,
      Complex wavenumber,
      GaussLegendre line,
      LocalMatrices local) {
    HardPair pair = new HardPair(first, second, wavenumber, line);
    for (List<Vector3> piece : pair.pieces()) {
      for (int i = 1; i + 1 < piece.size(); i += 2) {
        pair.addQuadrilateral(
            piece.get(0), piece.get(i), piece.get(i + 1), piece.get((i + 2) % piece.size()));
      }
    }
    pair.setEntries(0, local.entries);
    pair.setEntries(1, local.entries);
    local.weigh(pair.sums[0], pair.sums[SUMS]);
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
    for (int i = 0; i < line.size(); i++) {
      double s = crowded(line.point(i));
      Vector3 bottom = between(a, b, s);
      Vector3 top = between(d, c, s);
      for (int k = 0; k < line.size(); k++) {
        double t = crowded(line.point(k));
        double jacobian = between(b.minus(a), c.minus(d), t).cross(top.minus(bottom)).length();
        addPoint(between(bottom, top, t), scale * jacobian * crowdedWeight(i) * crowdedWeight(k));
      }
    }
  }

  private static double crowded(double t) {
    return t * t * t * (10 + t * (6 * t - 15));
  }

  private double crowdedWeight(int node) {
    return 30 * Math.pow(line.point(node) * (1 - line.point(node)), 2) * line.weight(node);
  }

  private static Vector3 between(Vector3 from, Vector3 to, double fraction) {
    return from.plus(to.minus(from).times(fraction));
  }

  private void addPoint(Vector3 point, double weight) {
    potentials.evaluate(point);
    double[] v = potentials.values;
    for (int part = 0; part < 2; part++) {
      int from = 7 * part;
      int at = SUMS * part;
      double scalar = weight * v[from];
      Vector3 weighted = point.times(scalar);
      Vector3 vector = vector(v, from + 1).times(weight).plus(weighted);
      Vector3 gradient = vector(v, from + 4).times(weight);
      sums[at] += scalar;
      sums[at + 1] += point.dot(vector);
      add(at + 2, weighted);
      add(at + 5, vector);
      add(at + 8, gradient);
      add(at + 11, gradient.cross(point));
    }
  }

  private void add(int at, Vector3 term) {
    sums[at] += term.x();
    sums[at + 1] += term.y();
    sums[at + 2] += term.z();
  }

  private static Vector3 vector(double[] values, int at) {
    return new Vector3(values[at], values[at + 1], values[at + 2]);
  }

  /** The shape functions are x − a and y − b, for corners a and b. */
  private void setEntries(int part, double[] entries) {
    int at = SUMS * part;
    for (int i = 0; i < 3; i++) {
      Vector3 a = outer.corner(i);
      for (int j = 0; j < 3; j++) {
        Vector3 b = inner.corner(j);
        int entry = 4 * (outerIsFirst ? 3 * i + j : 3 * j + i) + part;
        double straight = sums[at + 1] + a.dot(b) * sums[at];
        double mixed = b.dot(vector(sums, at + 2)) + a.dot(vector(sums, at + 5));
        entries[entry] = (straight - mixed) / 4;
        entries[entry + 2] =
            (b.cross(a).dot(vector(sums, at + 8)) + b.minus(a).dot(vector(sums, at + 11))) / 4;
      }
    }
  }
}
