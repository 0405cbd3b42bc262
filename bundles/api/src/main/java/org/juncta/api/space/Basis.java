package org.juncta.api.space;

import java.util.List;
import org.juncta.algebra.SparseMatrix;
import org.juncta.geometry.TriangleMesh;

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

  public int size() {
    return fluxes.rows();
  }
}
