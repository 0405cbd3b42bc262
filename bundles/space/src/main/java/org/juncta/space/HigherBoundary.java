package org.juncta.space;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;

/**
 * One domain's functions of order 2 or 3, which start with the linear ones.
 *
 * @param furtherLoops picks the loops among the others
 */
record HigherBoundary(int offset, Basis rwg, Boundary linear, SparseMatrix furtherLoops)
    implements Boundary {
  @Override
  public LinearOperator loops() {
    return Operators.blockDiagonal(List.of(linear.loops(), furtherLoops));
  }

  @Override
  public Optional<LinearOperator> handles() {
    LinearOperator none = Operators.zero(furtherLoops.rows(), furtherLoops.rows());
    return linear.handles().map(handles -> Operators.blockDiagonal(List.of(handles, none)));
  }

  @Override
  public DualSpace duals() {
    throw HigherSpaces.linearOnly();
  }
}
