package org.juncta.algebra;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** A linear map that hides its storage. Compositions check their sizes when they are made. */
@ConsumerType
public interface LinearOperator {
  int rows();

  int columns();

  /** The image of each column of {@code x}, in new storage. Leaves {@code x} as it is. */
  ComplexMatrix apply(ComplexMatrix x);

  /** {@link #apply} for a slab. An operator that overrides this is multiplied out far faster. */
  default Slab applyToSlab(Slab x) {
    return Slab.of(apply(x.toMatrix(Slab.COLUMNS)), x.kernels);
  }

  /** The operator that {@code action} computes; it need not check sizes. */
  static LinearOperator of(int rows, int columns, UnaryOperator<ComplexMatrix> action) {
    return of(
        rows, columns, action, x -> Slab.of(action.apply(x.toMatrix(Slab.COLUMNS)), x.kernels));
  }

  /** The same, with its own action on slabs. */
  static LinearOperator of(
      int rows, int columns, UnaryOperator<ComplexMatrix> action, UnaryOperator<Slab> onSlabs) {
    return new LinearOperator() {
      @Override
      public int rows() {
        return rows;
      }

      @Override
      public int columns() {
        return columns;
      }

      @Override
      public ComplexMatrix apply(ComplexMatrix x) {
        Sizes.requireEqual("length of an operator's argument", columns, x.rows());
        return action.apply(x);
      }

      @Override
      public Slab applyToSlab(Slab x) {
        Sizes.requireEqual("length of an operator's argument", columns, x.rows());
        return onSlabs.apply(x);
      }
    };
  }

  /** The product: {@code right} acts first. */
  default LinearOperator times(LinearOperator right) {
    return new Product(this, right);
  }

  default LinearOperator times(Complex factor) {
    return of(rows(), columns(), x -> apply(x).times(factor), x -> applyToSlab(x).times(factor));
  }

  default LinearOperator times(double factor) {
    return times(Complex.real(factor));
  }

  default LinearOperator plus(LinearOperator other) {
    Sizes.requireEqual("rows of a sum", rows(), other.rows());
    Sizes.requireEqual("columns of a sum", columns(), other.columns());
    return of(
        rows(),
        columns(),
        x -> {
          ComplexMatrix sum = apply(x);
          sum.add(Complex.ONE, other.apply(x));
          return sum;
        },
        x -> applyToSlab(x).plus(other.applyToSlab(x)));
  }

  default LinearOperator minus(LinearOperator other) {
    return plus(other.times(-1));
  }

  /** The entries of the columns from {@code from} up to {@code to}. */
  default ComplexMatrix denseColumns(int from, int to) {
    ComplexMatrix units = new ComplexMatrix(columns(), to - from);
    for (int c = from; c < to; c++) {
      units.re(c - from)[c] = 1;
    }
    return apply(units);
  }
}
