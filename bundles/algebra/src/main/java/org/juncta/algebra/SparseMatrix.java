package org.juncta.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real matrix in compressed rows. The entries of a row are numbered from {@link
 * #rowStart} up to {@link #rowEnd}, in order of column.
 */
public final class SparseMatrix implements LinearOperator {
  private static final int ENTRIES_PER_TASK = 1 << 15;

  private final int columns;
  final int[] start;
  final int[] column;
  final double[] value;

  SparseMatrix(int columns, int[] start, int[] column, double[] value) {
    this.columns = columns;
    this.start = start;
    this.column = column;
    this.value = value;
  }

  /** The matrix whose row i picks entry {@code picked[i]}, or nothing where that is negative. */
  public static SparseMatrix selection(int[] picked, int columns) {
    SparseBuilder builder = new SparseBuilder(picked.length, columns);
    for (int i = 0; i < picked.length; i++) {
      if (picked[i] >= 0) {
        builder.add(i, picked[i], 1);
      }
    }
    return builder.build();
  }

  public static SparseMatrix blockDiagonal(List<SparseMatrix> blocks) {
    return joined(blocks, true);
  }

  /** The parts, the first on top. */
  public static SparseMatrix stacked(List<SparseMatrix> parts) {
    return joined(parts, false);
  }

  private static SparseMatrix joined(List<SparseMatrix> parts, boolean diagonally) {
    int rows = 0;
    int entries = 0;
    for (SparseMatrix part : parts) {
      rows += part.rows();
      entries = Math.addExact(entries, part.nonZeros());
    }
    int[] start = new int[rows + 1];
    int[] column = new int[entries];
    double[] value = new double[entries];
    int top = 0;
    int left = 0;
    for (SparseMatrix part : parts) {
      int first = start[top];
      for (int r = 1; r <= part.rows(); r++) {
        start[top + r] = first + part.start[r];
      }
      for (int k = 0; k < part.nonZeros(); k++) {
        column[first + k] = left + part.column[k];
      }
      System.arraycopy(part.value, 0, value, first, part.nonZeros());
      top += part.rows();
      if (diagonally) {
        left += part.columns;
      } else {
        Sizes.requireEqual("columns of a stack", parts.get(0).columns, part.columns);
      }
    }
    return new SparseMatrix(diagonally ? left : parts.get(0).columns, start, column, value);
  }

  @Override
  public int rows() {
    return start.length - 1;
  }

  @Override
  public int columns() {
    return columns;
  }

  public int nonZeros() {
    return start[rows()];
  }

  public int rowStart(int row) {
    return start[row];
  }

  public int rowEnd(int row) {
    return start[row + 1];
  }

  public int column(int entry) {
    return column[entry];
  }

  public double value(int entry) {
    return value[entry];
  }

  public SparseMatrix transposed() {
    int[] newStart = new int[columns + 1];
    for (int k = 0; k < nonZeros(); k++) {
      newStart[column[k] + 1]++;
    }
    for (int c = 0; c < columns; c++) {
      newStart[c + 1] += newStart[c];
    }
    int[] next = newStart.clone();
    int[] newColumn = new int[nonZeros()];
    double[] newValue = new double[nonZeros()];
    for (int r = 0; r < rows(); r++) {
      for (int k = start[r]; k < start[r + 1]; k++) {
        int to = next[column[k]]++;
        newColumn[to] = r;
        newValue[to] = value[k];
      }
    }
    return new SparseMatrix(rows(), newStart, newColumn, newValue);
  }

  /** The rows from {@code from} up to {@code to}. */
  public SparseMatrix rowRange(int from, int to) {
    return slice(from, to, 0, columns);
  }

  /** The rows and columns from {@code from} up to {@code to} of a block diagonal matrix. */
  public SparseMatrix diagonalBlock(int from, int to) {
    return slice(from, to, from, to - from);
  }

  private SparseMatrix slice(int from, int to, int left, int width) {
    int[] newStart = new int[to - from + 1];
    Arrays.setAll(newStart, r -> start[from + r] - start[from]);
    int[] newColumn = new int[start[to] - start[from]];
    Arrays.setAll(newColumn, k -> Objects.checkIndex(column[start[from] + k] - left, width));
    return new SparseMatrix(
        width, newStart, newColumn, Arrays.copyOfRange(value, start[from], start[to]));
  }

  /** The product, multiplied out. */
  public SparseMatrix multiply(SparseMatrix right) {
    Sizes.requireEqual("inner size of a product", columns, right.rows());
    return SparseRows.build(
        rows(),
        right.columns,
        (row, sum) -> {
          for (int k = start[row]; k < start[row + 1]; k++) {
            sum.addRow(value[k], right, column[k]);
          }
        });
  }

  @Override
  public ComplexMatrix apply(ComplexMatrix x) {
    Sizes.requireEqual("length of a sparse matrix's argument", columns, x.rows());
    ComplexMatrix y = new ComplexMatrix(rows(), x.columns());
    int grain =
        (int)
            Math.min(
                Integer.MAX_VALUE / 2, 1 + (long) ENTRIES_PER_TASK * rows() / (nonZeros() + 1));
    Parallel.forRanges(
        rows(),
        grain,
        (from, to) -> {
          for (int c = 0; c < x.columns(); c += 2) {
            applyToPair(x, y, c, Math.min(c + 1, x.columns() - 1), from, to);
          }
        });
    return y;
  }

  @Override
  public Slab applyToSlab(Slab x) {
    Sizes.requireEqual("length of a sparse matrix's argument", columns, x.rows());
    double[][] y = new double[rows()][];
    RowSum sum = new RowSum(x.kernels);
    for (int r = 0; r < y.length; r++) {
      sum.addEntries(1, this, start[r], start[r + 1], x.rows);
      y[r] = sum.take();
    }
    return x.with(y);
  }

  /** Two columns at once give four independent sums, which hides the latency of each. */
  private void applyToPair(ComplexMatrix x, ComplexMatrix y, int a, int b, int from, int to) {
    double[] ar = x.re(a);
    double[] ai = x.im(a);
    double[] br = x.re(b);
    double[] bi = x.im(b);
    for (int r = from; r < to; r++) {
      double sumAr = 0;
      double sumAi = 0;
      double sumBr = 0;
      double sumBi = 0;
      for (int k = start[r], end = start[r + 1]; k < end; k++) {
        double v = value[k];
        int c = column[k];
        sumAr += v * ar[c];
        sumAi += v * ai[c];
        sumBr += v * br[c];
        sumBi += v * bi[c];
      }
      y.re(a)[r] = sumAr;
      y.im(a)[r] = sumAi;
      y.re(b)[r] = sumBr;
      y.im(b)[r] = sumBi;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseMatrix that
        && columns == that.columns
        && Arrays.equals(start, that.start)
        && Arrays.equals(column, that.column)
        && Arrays.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows(), columns, nonZeros());
  }
}
