package org.juncta.assembly.quadrature;

import java.util.LinkedHashMap;
import java.util.Map;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The triangles under some basis functions, with the <em>terms</em> on each: a shape function, a
 * weight, and the position of the basis function that it belongs to.
 */
final class Support {
  final TriangleMesh mesh;
  final int size;
  final int[] triangle;
  final int[] vertex;

  /** For each triangle: its first corner, and the edges from there to the second and the third. */
  final double[] frame;

  /** For each triangle: its centroid and its radius. */
  final double[] ball;

  final int[] level;
  final Triangle[] geometry;
  final int[] firstTerm;
  final int[] shape;
  final int[] position;
  final double[] weight;

  /**
   * @param rate how fast the kernel varies, which sets each triangle's least quadrature level
   */
  Support(Basis basis, int[] functions, double rate) {
    mesh = basis.mesh();
    SparseMatrix weights = basis.weights();
    int each = basis.element().shapes();
    // The terms function by function, with their triangles numbered in order of appearance.
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    IntList hosts = new IntList();
    IntList entries = new IntList();
    IntList owners = new IntList();
    for (int i = 0; i < functions.length; i++) {
      for (int k = weights.rowStart(functions[i]); k < weights.rowEnd(functions[i]); k++) {
        hosts.add(numbers.computeIfAbsent(weights.column(k) / each, unused -> numbers.size()));
        entries.add(k);
        owners.add(i);
      }
    }
    triangle = numbers.keySet().stream().mapToInt(Integer::intValue).toArray();
    size = triangle.length;
    vertex = new int[3 * size];
    frame = new double[9 * size];
    ball = new double[4 * size];
    level = new int[size];
    geometry = new Triangle[size];
    firstTerm = new int[size + 1];
    shape = new int[entries.size()];
    position = new int[shape.length];
    weight = new double[shape.length];
    Grouping ofTriangle = new Grouping(size, hosts.toArray());
    for (int i = 0, term = 0; i < size; i++) {
      measure(i, rate);
      for (int found : ofTriangle.members(i)) {
        shape[term] = weights.column(entries.get(found)) % each;
        weight[term] = weights.value(entries.get(found));
        position[term++] = owners.get(found);
      }
      firstTerm[i + 1] = term;
    }
  }

  double radius(int i) {
    return ball[4 * i + 3];
  }

  private void measure(int i, double rate) {
    Triangle corners = mesh.triangle(triangle[i]);
    geometry[i] = corners;
    for (int k = 0; k < 3; k++) {
      vertex[3 * i + k] = mesh.corner(triangle[i], k);
    }
    storeFrame(corners, frame, i);
    Vector3 centroid = corners.centroid();
    ball[4 * i] = centroid.x();
    ball[4 * i + 1] = centroid.y();
    ball[4 * i + 2] = centroid.z();
    ball[4 * i + 3] = corners.radius();
    // Tangents that turn across a triangle ask as much of a rule as a wave does.
    level[i] = Rules.levelOfPhase(rate * radius(i) + 2 * mesh.bulge(triangle[i]) / radius(i));
  }

  static void storeFrame(Triangle triangle, double[] frames, int index) {
    triangle.a().store(frames, 3 * index);
    triangle.b().minus(triangle.a()).store(frames, 3 * index + 1);
    triangle.c().minus(triangle.a()).store(frames, 3 * index + 2);
  }
}
