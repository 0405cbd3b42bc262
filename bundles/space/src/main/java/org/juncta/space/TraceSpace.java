package org.juncta.space;

import java.util.List;
import java.util.function.Supplier;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;

/** A single-trace space whose duals are built when first asked for. */
record TraceSpace(SparseMatrix embedding, Supplier<List<DualSpace>> lazyDuals)
    implements SingleTrace {
  @Override
  public List<DualSpace> duals() {
    return lazyDuals.get();
  }
}
