package org.juncta.algebra;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Operators made of blocks. */
public final class Operators {
  private static final int COLUMNS_AT_ONCE = 16;

  private Operators() {}

  public static LinearOperator identity(int size) {
    return LinearOperator.of(size, size, ComplexMatrix::copy, x -> x);
  }

  public static LinearOperator zero(int rows, int columns) {
    return LinearOperator.of(
        rows, columns, x -> new ComplexMatrix(rows, x.columns()), x -> x.zeros(rows));
  }

  /**
   * All entries of an operator, from its products with unit vectors.
   *
   * @param progress hears how many more columns are done
   */
  public static ComplexMatrix dense(LinearOperator operator, IntConsumer progress) {
    int size = operator.columns();
    return ComplexMatrix.sideBySide(
        Parallel.map(
            (size + COLUMNS_AT_ONCE - 1) / COLUMNS_AT_ONCE,
            i -> {
              ComplexMatrix columns =
                  operator.denseColumns(
                      i * COLUMNS_AT_ONCE, Math.min(size, (i + 1) * COLUMNS_AT_ONCE));
              progress.accept(columns.columns());
              return columns;
            }));
  }

  /** A product without its leading square factors. Of a square operator, the identity is left. */
  public static LinearOperator withoutSquareFactors(LinearOperator product) {
    if (isSquare(product)) {
      return identity(product.rows());
    }
    if (!(product instanceof Product factors)) {
      return product;
    }
    return isSquare(factors.left())
        ? withoutSquareFactors(factors.right())
        : withoutSquareFactors(factors.left()).times(factors.right());
  }

  private static boolean isSquare(LinearOperator operator) {
    return operator.rows() == operator.columns();
  }

  /** Scales row i by entry i of the one column of {@code entries}. */
  public static LinearOperator diagonal(ComplexMatrix entries) {
    int size = entries.rows();
    double[] a = entries.re(0);
    double[] b = entries.im(0);
    return LinearOperator.of(
        size,
        size,
        x -> {
          ComplexMatrix y = new ComplexMatrix(size, x.columns());
          for (int c = 0; c < x.columns(); c++) {
            double[] xr = x.re(c);
            double[] xi = x.im(c);
            double[] yr = y.re(c);
            double[] yi = y.im(c);
            for (int i = 0; i < size; i++) {
              yr[i] = a[i] * xr[i] - b[i] * xi[i];
              yi[i] = a[i] * xi[i] + b[i] * xr[i];
            }
          }
          return y;
        },
        x -> x.timesDiagonal(entries));
  }

  public static LinearOperator blockDiagonal(List<? extends LinearOperator> blocks) {
    int rows = blocks.stream().mapToInt(LinearOperator::rows).sum();
    int columns = blocks.stream().mapToInt(LinearOperator::columns).sum();
    return LinearOperator.of(
        rows,
        columns,
        x -> {
          ComplexMatrix y = new ComplexMatrix(rows, x.columns());
          int top = 0;
          int left = 0;
          for (LinearOperator block : blocks) {
            y.setRows(top, block.apply(x.rowRange(left, left + block.columns())));
            top += block.rows();
            left += block.columns();
          }
          return y;
        },
        x -> {
          double[][] y = new double[rows][];
          int top = 0;
          int left = 0;
          for (LinearOperator block : blocks) {
            Slab part = block.applyToSlab(x.rowRange(left, left + block.columns()));
            System.arraycopy(part.rows, 0, y, top, block.rows());
            top += block.rows();
            left += block.columns();
          }
          return x.with(y);
        });
  }

  /** The block diagonal of {@code block} and itself, applied to both halves in one pass. */
  public static LinearOperator twice(LinearOperator block) {
    return LinearOperator.of(
        2 * block.rows(),
        2 * block.columns(),
        x -> halvesStacked(block.apply(halvesSideBySide(x))),
        x ->
            Slab.stacked(
                block.applyToSlab(x.rowRange(0, block.columns())),
                block.applyToSlab(x.rowRange(block.columns(), x.rows()))));
  }

  /** Turns each column (a; b) into two: all the a first, then all the b. */
  public static ComplexMatrix halvesSideBySide(ComplexMatrix x) {
    int half = x.rows() / 2;
    return ComplexMatrix.sideBySide(List.of(x.rowRange(0, half), x.rowRange(half, 2 * half)));
  }

  /** Undoes {@link #halvesSideBySide}. */
  public static ComplexMatrix halvesStacked(ComplexMatrix x) {
    int half = x.columns() / 2;
    return ComplexMatrix.stacked(x.columnRange(0, half), x.columnRange(half, 2 * half));
  }

  /** Of an operator in two by two blocks, the block in that row and column. */
  public static LinearOperator quarter(LinearOperator whole, int row, int column) {
    return half(whole.rows() / 2, row)
        .times(whole)
        .times(half(whole.columns() / 2, column).transposed());
  }

  /** Picks half number {@code which} of a vector whose halves have {@code size} entries. */
  public static SparseMatrix half(int size, int which) {
    return SparseMatrix.selection(
        IntStream.range(which * size, (which + 1) * size).toArray(), 2 * size);
  }

  /** Maps (a; b) to (b; −a), where a has {@code first} rows and b has {@code second}. */
  public static LinearOperator swap(int first, int second) {
    int size = first + second;
    return LinearOperator.of(
        size,
        size,
        x ->
            ComplexMatrix.stacked(
                x.rowRange(first, size), x.rowRange(0, first).times(Complex.real(-1))),
        x -> Slab.stacked(x.rowRange(first, size), x.rowRange(0, first).times(Complex.real(-1))));
  }
}
