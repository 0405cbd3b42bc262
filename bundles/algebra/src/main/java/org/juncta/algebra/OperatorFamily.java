package org.juncta.algebra;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Matrices of one shape that are stored together, and applied in one pass over memory. */
@ConsumerType
public interface OperatorFamily {
  /** The product of each matrix with {@code x}. */
  List<ComplexMatrix> apply(ComplexMatrix x);

  /** {@link #apply} for a slab. */
  default List<Slab> applyToSlab(Slab x) {
    return apply(x.toMatrix(Slab.COLUMNS)).stream().map(y -> Slab.of(y, x.kernels)).toList();
  }

  long bytes();
}
