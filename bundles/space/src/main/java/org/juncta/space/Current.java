package org.juncta.space;

import java.util.function.Supplier;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;

/** A single-trace space whose duals are built when first asked for. */
record Current(SparseMatrix embedding, Supplier<? extends DualSpace> lazyDuals)
    implements SingleTrace {
  @Override
  public DualSpace duals() {
    return lazyDuals.get();
  }
}
