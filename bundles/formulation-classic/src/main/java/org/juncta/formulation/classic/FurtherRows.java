package org.juncta.formulation.classic;

import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.formulation.LinearSystem;

/** Conditions on traces that have no right side, and join a system's own rows. */
record FurtherRows(int own, int further) {
  FurtherRows(LinearSystem system, LinearOperator rows) {
    this(system.operator().rows(), rows.rows());
  }

  SparseMatrix ownPart() {
    return SparseMatrix.selection(IntStream.range(0, own).toArray(), own + further);
  }

  SparseMatrix furtherPart() {
    return SparseMatrix.selection(IntStream.range(own, own + further).toArray(), own + further);
  }

  /** {@code left} acts on both parts. */
  LinearSystem joined(LinearSystem system, LinearOperator rows, LinearOperator left) {
    return new LinearSystem(
        left,
        ownPart()
            .transposed()
            .times(system.operator())
            .plus(furtherPart().transposed().times(rows)),
        system.embedding(),
        fields ->
            ComplexMatrix.stacked(
                system.rightSide().apply(fields), new ComplexMatrix(further, fields.size())),
        system.traces());
  }
}
