package org.juncta.api.space;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Div-conforming functions on a mesh.
 *
 * @param fluxes a row for each function. Column {@code 3t + k} holds its flux out of triangle t
 *     through the edge opposite corner k: the weight of (x − corner k) / (2 area).
 */
public record Basis(TriangleMesh mesh, SparseMatrix fluxes) {
  public Basis {
    if (fluxes.columns() != 3 * mesh.triangleCount()) {
      throw new IllegalArgumentException("the fluxes belong to another mesh");
    }
  }

  /** The functions of all parts in turn, which must share a mesh. */
  public static Basis joined(List<Basis> parts) {
    return new Basis(
        parts.get(0).mesh, SparseMatrix.stacked(parts.stream().map(Basis::fluxes).toList()));
  }

  /** Three functions on each triangle, each with a unit flux through one edge and no neighbour. */
  public static Basis shapes(TriangleMesh mesh) {
    int count = 3 * mesh.triangleCount();
    return new Basis(mesh, SparseMatrix.selection(IntStream.range(0, count).toArray(), count));
  }

  /** The numbers of the {@link #shapes} on some triangles. */
  public static int[] shapesOf(int[] triangles) {
    return IntStream.range(0, 3 * triangles.length)
        .map(i -> 3 * triangles[i / 3] + i % 3)
        .toArray();
  }

  public int size() {
    return fluxes.rows();
  }

  /** ∫ weight f·f′, with a weight for each triangle. */
  public SparseMatrix products(IntToDoubleFunction weight) {
    SparseMatrix ofShapes =
        SparseRows.build(
            fluxes.columns(),
            fluxes.columns(),
            (shape, row) -> {
              double factor = weight.applyAsDouble(shape / 3);
              for (int k = 0; factor != 0 && k < 3; k++) {
                row.add(
                    shape - shape % 3 + k,
                    factor * product(mesh.triangle(shape / 3), shape % 3, k));
              }
            });
    return fluxes.multiply(ofShapes).multiply(fluxes.transposed());
  }

  /** The rule at the middles of the edges is exact for it. */
  private static double product(Triangle triangle, int first, int second) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      Vector3 middle = triangle.corner(k).plus(triangle.corner(k + 1)).times(0.5);
      sum += middle.minus(triangle.corner(first)).dot(middle.minus(triangle.corner(second)));
    }
    return sum / (12 * triangle.area());
  }
}
