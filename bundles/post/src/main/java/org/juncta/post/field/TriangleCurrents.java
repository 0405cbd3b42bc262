package org.juncta.post.field;

import java.util.BitSet;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** The currents m and j of one domain, triangle by triangle. */
final class TriangleCurrents {
  /** The numbers in a source: x, y, z of m and then of j, each as real and imaginary part. */
  static final int VALUES = 12;

  private final TriangleMesh mesh;

  /** For each corner of each triangle, the fluxes of m and j through the opposite edge. */
  private final double[] fluxes;

  private final BitSet support = new BitSet();

  TriangleCurrents(Basis basis, ComplexMatrix magnetic, ComplexMatrix electric) {
    mesh = basis.mesh();
    SparseMatrix functions = basis.fluxes();
    fluxes = new double[4 * functions.columns()];
    double[][] parts = {magnetic.re(0), magnetic.im(0), electric.re(0), electric.im(0)};
    for (int f = 0; f < functions.rows(); f++) {
      for (int entry = functions.rowStart(f); entry < functions.rowEnd(f); entry++) {
        int corner = functions.column(entry);
        support.set(corner / 3);
        for (int part = 0; part < 4; part++) {
          fluxes[4 * corner + part] += functions.value(entry) * parts[part][f];
        }
      }
    }
  }

  static TriangleCurrents of(Solution solution, int domain) {
    return new TriangleCurrents(
        solution.spaces().boundaries().get(domain).rwg(),
        solution.magneticCurrent(domain),
        solution.electricCurrent(domain));
  }

  static ComplexVector3 magnetic(double[] source) {
    return Phasors.at(source, 0);
  }

  static ComplexVector3 electric(double[] source) {
    return Phasors.at(source, VALUES / 2);
  }

  TriangleMesh mesh() {
    return mesh;
  }

  /** The triangles of the domain's boundary. */
  int[] triangles() {
    return support.stream().toArray();
  }

  /** The divergences of m and of j on a triangle, times its area and {@code weight}. */
  Complex[] charges(int triangle, double weight) {
    double[] sums = new double[4];
    for (int i = 0; i < 12; i++) {
      sums[i % 4] += weight * fluxes[12 * triangle + i];
    }
    return new Complex[] {new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])};
  }

  /**
   * The currents at the point (u, v) of a triangle, times its area and {@code weight}. Only edge
   * vectors enter, so no digits are lost far from the origin.
   */
  double[] source(int triangle, double u, double v, double weight) {
    Triangle shape = mesh.triangle(triangle);
    Vector3 toB = shape.b().minus(shape.a());
    Vector3 toC = shape.c().minus(shape.a());
    double[] source = new double[VALUES];
    for (int part = 0; part < 4; part++) {
      double fromB = fluxes[12 * triangle + 4 + part];
      double fromC = fluxes[12 * triangle + 8 + part];
      double total = fluxes[12 * triangle + part] + fromB + fromC;
      double alongB = (u * total - fromB) * weight / 2;
      double alongC = (v * total - fromC) * weight / 2;
      int at = part / 2 * (VALUES / 2) + part % 2;
      source[at] = alongB * toB.x() + alongC * toC.x();
      source[at + 2] = alongB * toB.y() + alongC * toC.y();
      source[at + 4] = alongB * toB.z() + alongC * toC.z();
    }
    return source;
  }
}
