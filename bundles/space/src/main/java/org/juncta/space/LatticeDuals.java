package org.juncta.space;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;

/** The lattice's duals, seen from functions of higher order through Π. */
record LatticeDuals(DualSpace linear, SparseMatrix map) implements DualSpace {
  @Override
  public Basis basis() {
    return linear.basis();
  }

  @Override
  public List<Basis> layers() {
    return linear.layers();
  }

  @Override
  public boolean spansImpedanceSheets() {
    return linear.spansImpedanceSheets();
  }

  @Override
  public SparseMatrix gram() {
    return linear.gram();
  }

  @Override
  public Optional<SparseMatrix> fromLattice() {
    return Optional.of(map);
  }

  @Override
  public LinearOperator gramInverse(double accuracy) {
    return linear.gramInverse(accuracy).times(map.transposed());
  }

  @Override
  public LinearOperator gramInverseTransposed(double accuracy) {
    return map.times(linear.gramInverseTransposed(accuracy));
  }
}
