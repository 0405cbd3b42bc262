package org.juncta.assembly;

import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;

/** The null space of a current's divergence, found without finding a single loop. */
final class Solenoidal {
  /** The charges are not independent, so their Laplacian is shifted; repeating undoes that. */
  private static final double SHIFT = 1e-10;

  private Solenoidal() {}

  static LinearOperator projector(Spaces spaces, SingleTrace current) {
    if (current.size() == 0) {
      return Operators.identity(0);
    }
    SparseMatrix all =
        SparseMatrix.blockDiagonal(
                spaces.boundaries().stream()
                    .map(boundary -> charged(boundary.rwg().charges()))
                    .toList())
            .multiply(current.embedding());
    SparseMatrix divergence = charged(all);
    SparseMatrix spread = divergence.transposed();
    SparseMatrix laplacian = divergence.multiply(spread);
    SparseMatrix shifted =
        SparseRows.build(
            laplacian.rows(),
            laplacian.rows(),
            (charge, row) -> {
              row.addRow(1, laplacian, charge);
              row.add(charge, SHIFT);
            });
    LinearOperator once =
        Operators.identity(current.size())
            .minus(spread.times(new SparseLu(shifted).inverse()).times(divergence));
    return once.times(once).times(once);
  }

  private static SparseMatrix charged(SparseMatrix charges) {
    int[] rows =
        IntStream.range(0, charges.rows())
            .filter(row -> charges.rowEnd(row) > charges.rowStart(row))
            .toArray();
    return SparseMatrix.selection(rows, charges.rows()).multiply(charges);
  }
}
