package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.Repetition;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Twins;
import org.juncta.geometry.Vector3;

/**
 * A remainder between a cell and a shifted copy, on a mesh that has the triangles of both. Within
 * each of the two it is zero. Its matrix is symmetric, and serves every Bloch vector.
 *
 * @param triangles the number in one cell
 */
record CopiedRemainder(Remainder own, int triangles) implements Remainder {
  /** One for each two opposite shifts within its reach. */
  static List<DomainTerms> terms(
      Basis electric, Basis magnetic, Remainder remainder, Repetition lattice, double wavenumber) {
    TriangleMesh mesh = electric.mesh();
    int[] all = Basis.joined(List.of(electric, magnetic)).triangles();
    if (all.length == 0) {
      return List.of();
    }
    Box box = Balls.around(mesh, all).tree(all.length).box();
    Twins twins = new Twins(mesh);
    int size = electric.size();
    List<DomainTerms> terms = new ArrayList<>();
    for (Vector3 shift : lattice.cell().reaching(box, remainder.reach())) {
      TriangleMesh both = twins.withCopy(shift);
      IntPredicate isNear =
          t -> {
            Triangle own = both.triangle(t);
            Box other = t < mesh.triangleCount() ? box.moved(shift) : box;
            return other.gap(Box.at(own.centroid())) - own.radius() < remainder.reach();
          };
      Complex phase = lattice.bloch().phase(shift);
      SparseMatrix first = Operators.half(size, 0);
      SparseMatrix second = Operators.half(size, 1);
      terms.add(
          new RemainderTerms(
                  doubled(electric, both).only(isNear),
                  doubled(magnetic, both).only(isNear),
                  new CopiedRemainder(remainder, mesh.triangleCount()),
                  wavenumber)
              .between(
                  Operators.twice(first.plus(second.times(phase.conjugate()))),
                  Operators.twice(first.transposed().plus(second.transposed().times(phase)))));
    }
    return terms;
  }

  private static Basis doubled(Basis basis, TriangleMesh both) {
    return new Basis(
        both,
        basis.element(),
        SparseMatrix.blockDiagonal(List.of(basis.weights(), basis.weights())));
  }

  private boolean areApart(int test, int trial) {
    return (test < triangles) != (trial < triangles);
  }

  @Override
  public double rate() {
    return own.rate();
  }

  @Override
  public double reach() {
    return own.reach();
  }

  @Override
  public List<Echo> between(int test, int trial) {
    return areApart(test, trial) ? own.between(test % triangles, trial % triangles) : List.of();
  }

  @Override
  public int cutEdges(int triangle) {
    return own.cutEdges(triangle % triangles);
  }

  @Override
  public List<Echo> atEdge(int triangle, int corner, int trial) {
    return areApart(triangle, trial)
        ? own.atEdge(triangle % triangles, corner, trial % triangles)
        : List.of();
  }
}
