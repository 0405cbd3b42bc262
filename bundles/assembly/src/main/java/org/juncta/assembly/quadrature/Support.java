package org.juncta.assembly.quadrature;

import java.util.Arrays;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The triangles under some basis functions, in the mesh's order, with the <em>terms</em> on each: a
 * shape function, a weight, and the position of the basis function that it belongs to.
 */
final class Support {
  final int size;
  final int[] triangle;
  final int[] vertex;

  /** For each triangle: its first corner, and the edges from there to the second and the third. */
  final double[] frame;

  /** For each triangle: its centroid and its radius. */
  final double[] ball;

  final int[] level;
  final int[] firstTerm;
  final int[] shape;
  final int[] position;
  final double[] weight;
  final Triangle[] geometry;

  /**
   * @param rate how fast the kernel varies, which sets each triangle's least quadrature level
   */
  Support(Basis basis, int[] functions, double rate) {
    SparseMatrix fluxes = basis.fluxes();
    IntList entries = new IntList();
    IntList owners = new IntList();
    for (int i = 0; i < functions.length; i++) {
      for (int k = fluxes.rowStart(functions[i]); k < fluxes.rowEnd(functions[i]); k++) {
        entries.add(k);
        owners.add(i);
      }
    }
    int terms = entries.size();
    long[] sorted = new long[terms];
    for (int i = 0; i < terms; i++) {
      sorted[i] = (long) fluxes.column(entries.get(i)) << 32 | i;
    }
    Arrays.sort(sorted);
    shape = new int[terms];
    position = new int[terms];
    weight = new double[terms];
    IntList triangles = new IntList();
    IntList starts = new IntList();
    for (int term = 0; term < terms; term++) {
      int column = (int) (sorted[term] >> 32);
      if (term == 0 || triangles.get(triangles.size() - 1) != column / 3) {
        triangles.add(column / 3);
        starts.add(term);
      }
      shape[term] = column % 3;
      position[term] = owners.get((int) sorted[term]);
      weight[term] = fluxes.value(entries.get((int) sorted[term]));
    }
    starts.add(terms);
    firstTerm = starts.toArray();
    triangle = triangles.toArray();
    size = triangle.length;
    vertex = new int[3 * size];
    frame = new double[9 * size];
    ball = new double[4 * size];
    level = new int[size];
    geometry = new Triangle[size];
    for (int i = 0; i < size; i++) {
      measure(basis.mesh(), i, rate);
    }
  }

  double radius(int i) {
    return ball[4 * i + 3];
  }

  private void measure(TriangleMesh mesh, int i, double rate) {
    Triangle corners = mesh.triangle(triangle[i]);
    geometry[i] = corners;
    for (int k = 0; k < 3; k++) {
      vertex[3 * i + k] = mesh.corner(triangle[i], k);
      (k == 0 ? corners.a() : corners.corner(k).minus(corners.a())).store(frame, 3 * i + k);
    }
    Vector3 centroid = corners.centroid();
    ball[4 * i] = centroid.x();
    ball[4 * i + 1] = centroid.y();
    ball[4 * i + 2] = centroid.z();
    ball[4 * i + 3] = corners.radius();
    level[i] = Rules.levelOfPhase(rate * radius(i));
  }
}
