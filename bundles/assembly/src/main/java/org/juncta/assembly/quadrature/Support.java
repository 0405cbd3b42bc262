package org.juncta.assembly.quadrature;

import java.util.HashMap;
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
    FunctionTerms terms = new FunctionTerms(basis.fluxes(), functions);
    triangle = terms.triangles.toArray();
    size = triangle.length;
    vertex = new int[3 * size];
    frame = new double[9 * size];
    ball = new double[4 * size];
    level = new int[size];
    geometry = new Triangle[size];
    firstTerm = new int[size + 1];
    shape = new int[terms.entry.size()];
    position = new int[shape.length];
    weight = new double[shape.length];
    Grouping ofTriangle = new Grouping(size, terms.host.toArray());
    for (int i = 0; i < size; i++) {
      measure(basis.mesh(), i, rate);
      copyTerms(terms, ofTriangle, i);
    }
  }

  double radius(int i) {
    return ball[4 * i + 3];
  }

  private void copyTerms(FunctionTerms terms, Grouping ofTriangle, int i) {
    int term = firstTerm[i];
    for (int k = 0; k < ofTriangle.size(i); k++, term++) {
      int found = ofTriangle.member(i, k);
      shape[term] = terms.fluxes.column(terms.entry.get(found)) % 3;
      weight[term] = terms.fluxes.value(terms.entry.get(found));
      position[term] = terms.owner.get(found);
    }
    firstTerm[i + 1] = term;
  }

  private void measure(TriangleMesh mesh, int i, double rate) {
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
    level[i] = Rules.levelOfPhase(rate * radius(i));
  }

  static void storeFrame(Triangle triangle, double[] frames, int index) {
    triangle.a().store(frames, 3 * index);
    triangle.b().minus(triangle.a()).store(frames, 3 * index + 1);
    triangle.c().minus(triangle.a()).store(frames, 3 * index + 2);
  }

  /** The terms function by function, with their triangles numbered in order of appearance. */
  private static final class FunctionTerms {
    final SparseMatrix fluxes;
    final IntList triangles = new IntList();
    final IntList entry = new IntList();
    final IntList owner = new IntList();
    final IntList host = new IntList();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    FunctionTerms(SparseMatrix fluxes, int[] functions) {
      this.fluxes = fluxes;
      for (int i = 0; i < functions.length; i++) {
        add(i, functions[i]);
      }
    }

    private void add(int position, int function) {
      for (int k = fluxes.rowStart(function); k < fluxes.rowEnd(function); k++) {
        Integer known = numbers.putIfAbsent(fluxes.column(k) / 3, triangles.size());
        host.add(known == null ? triangles.size() : known);
        entry.add(k);
        owner.add(position);
        if (known == null) {
          triangles.add(fluxes.column(k) / 3);
        }
      }
    }
  }
}
