package org.juncta.assembly.quadrature;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Integrates a pair that defeats the fixed rules: thin layers, slivers, sharp folds, fast decay.
 * The larger triangle's potentials are exact. They vary fast only over its edges, so the smaller
 * triangle is cut there, and each piece gets a rule whose points crowd towards its border.
 */
final class HardPair {

  private static final int SUMS = 14;

  private final boolean outerIsFirst;
  private final Triangle outer;
  private final Triangle inner;
  private final TrianglePotentials potentials;

  /**
   * For the real and then the imaginary part, sums over the outer points x of the potential V, the
   * vector potential A about the origin, and the gradient g: V, x·A, V x, A, g and g × x.
   */
  private final double[] sums = new double[2 * SUMS];

  private HardPair(Triangle first, Triangle second, Complex wavenumber) {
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
    HardPair pair = new HardPair(first, second, wavenumber);
    double scale = 1 / (4 * Math.PI * pair.outer.area() * pair.inner.area());
    for (List<Vector3> piece : Shadows.pieces(pair.outer, pair.inner)) {
      Shadows.visit(piece, line, true, (point, area) -> pair.addPoint(point, scale * area));
    }
    pair.setEntries(0, local.entries);
    pair.setEntries(1, local.entries);
    local.weigh(pair.sums[0], pair.sums[SUMS]);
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
