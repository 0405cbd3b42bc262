package org.juncta.algebra;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Matrices of one shape that are stored together, and applied in one pass over memory. */
@ConsumerType
public interface OperatorFamily {
  /** The product of each matrix with {@code x}. */
  List<ComplexMatrix> apply(ComplexMatrix x);

  /**
   * [B, upper·A; lower·A, B] times (u; v), where A is the first matrix and B the second, or zero.
   * The columns of u come before those of v, in the argument and in the result. Some storages need
   * half the work of {@link #apply} for this.
   */
  default ComplexMatrix applyAsBlock(ComplexMatrix halves, Complex upper, Complex lower) {
    int count = halves.columns() / 2;
    List<ComplexMatrix> products = apply(halves);
    ComplexMatrix first = products.get(0);
    ComplexMatrix sum = new ComplexMatrix(first.rows(), 2 * count);
    sum.columnRange(0, count).add(upper, first.columnRange(count, 2 * count));
    sum.columnRange(count, 2 * count).add(lower, first.columnRange(0, count));
    if (products.size() > 1) {
      sum.add(Complex.ONE, products.get(1));
    }
    return sum;
  }

  /** {@link #apply} for a slab. */
  default List<Slab> applyToSlab(Slab x) {
    return apply(x.toMatrix(Slab.COLUMNS)).stream().map(y -> Slab.of(y, x.kernels)).toList();
  }

  long bytes();
}
