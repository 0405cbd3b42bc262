package org.juncta.algebra;

import java.util.function.IntConsumer;

/**
 * LU factors of a dense complex matrix, with row pivoting. Blocked, threaded and on SIMD, which
 * EJML's complex LU is not.
 */
public final class DenseLu {
  private static final int BLOCK = 48;
  private static final int COLUMNS_PER_TASK = 32;

  /** A block's columns stay in the cache for this many rows. */
  private static final int ROWS_AT_ONCE = 512;

  private final ComplexMatrix factors;
  private final DenseKernels kernels;
  private final int size;
  private final int[] pivot;

  /**
   * Overwrites {@code matrix} with its factors. A singular matrix gives solutions that are not
   * finite.
   *
   * @param progress hears how many more columns are done
   */
  public DenseLu(ComplexMatrix matrix, DenseKernels kernels, IntConsumer progress) {
    Sizes.requireEqual("columns of a square matrix", matrix.rows(), matrix.columns());
    this.factors = matrix;
    this.kernels = kernels;
    this.size = matrix.rows();
    this.pivot = new int[size];
    for (int first = 0; first < size; first += BLOCK) {
      int from = first;
      int to = Math.min(size, first + BLOCK);
      factorBlock(from, to);
      Parallel.forRanges(
          size - to,
          COLUMNS_PER_TASK,
          (left, right) -> eliminate(from, to, factors.columnRange(to + left, to + right)));
      progress.accept(to - from);
    }
  }

  public ComplexMatrix solve(ComplexMatrix rightSides) {
    Sizes.requireEqual("length of a right side", size, rightSides.rows());
    ComplexMatrix x = rightSides.copy();
    Parallel.forRanges(
        x.columns(),
        COLUMNS_PER_TASK,
        (left, right) -> {
          ComplexMatrix some = x.columnRange(left, right);
          for (int from = 0; from < size; from += BLOCK) {
            eliminate(from, Math.min(size, from + BLOCK), some);
          }
          for (int from = (size - 1) / BLOCK * BLOCK; from >= 0; from -= BLOCK) {
            substituteBack(from, Math.min(size, from + BLOCK), some);
          }
        });
    return x;
  }

  /** Solves with the matrix's conjugate transpose: the steps of {@link #solve}, backwards. */
  public ComplexMatrix solveAdjoint(ComplexMatrix rightSides) {
    Sizes.requireEqual("length of a right side", size, rightSides.rows());
    ComplexMatrix x = rightSides.copy();
    for (int c = 0; c < x.columns(); c++) {
      for (int k = 0; k < size; k++) {
        x.set(k, c, lessColumnProduct(k, x, c, 0, k).over(factors.get(k, k).conjugate()));
      }
      for (int from = (size - 1) / BLOCK * BLOCK; from >= 0; from -= BLOCK) {
        int to = Math.min(size, from + BLOCK);
        for (int k = to - 1; k >= from; k--) {
          x.set(k, c, lessColumnProduct(k, x, c, k + 1, size));
        }
        for (int k = to - 1; k >= from; k--) {
          exchange(x, c, k);
        }
      }
    }
    return x;
  }

  /** Entry k of x, less the inner product of column k of the factors with x over some rows. */
  private Complex lessColumnProduct(int k, ComplexMatrix x, int c, int top, int bottom) {
    double[] re = x.re(c);
    double[] im = x.im(c);
    double[] factorRe = factors.re(k);
    double[] factorIm = factors.im(k);
    double real = re[k];
    double imaginary = im[k];
    for (int i = top; i < bottom; i++) {
      real -= factorRe[i] * re[i] + factorIm[i] * im[i];
      imaginary -= factorRe[i] * im[i] - factorIm[i] * re[i];
    }
    return new Complex(real, imaginary);
  }

  /**
   * Row exchanges reach only this block and what lies right of it, so solves replay them by block.
   */
  private void factorBlock(int from, int to) {
    for (int k = from; k < to; k++) {
      ComplexMatrix column = factors.column(k);
      eliminate(from, k, column);
      double[] re = column.re(0);
      double[] im = column.im(0);
      int best = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(re[i]) + Math.abs(im[i]) > Math.abs(re[best]) + Math.abs(im[best])) {
          best = i;
        }
      }
      pivot[k] = best;
      for (int c = from; c <= k; c++) {
        exchange(factors, c, k);
      }
      Complex scale = column.get(k, 0).reciprocal();
      for (int i = k + 1; i < size; i++) {
        column.set(i, 0, column.get(i, 0).times(scale));
      }
    }
  }

  /** Applies the exchanges and the columns of L from {@code from} up to {@code to}. */
  private void eliminate(int from, int to, ComplexMatrix x) {
    for (int c = 0; c < x.columns(); c++) {
      for (int k = from; k < to; k++) {
        exchange(x, c, k);
      }
      for (int k = from; k < to; k++) {
        subtractColumn(k, x, c, k + 1, to);
      }
    }
    subtractBlock(from, to, x, to, size);
  }

  private void substituteBack(int from, int to, ComplexMatrix x) {
    for (int c = 0; c < x.columns(); c++) {
      for (int k = to - 1; k >= from; k--) {
        x.set(k, c, x.get(k, c).over(factors.get(k, k)));
        subtractColumn(k, x, c, from, k);
      }
    }
    subtractBlock(from, to, x, 0, from);
  }

  private void subtractColumn(int k, ComplexMatrix x, int c, int top, int bottom) {
    double[] re = x.re(c);
    double[] im = x.im(c);
    double[] factorRe = factors.re(k);
    double[] factorIm = factors.im(k);
    for (int i = top; i < bottom; i++) {
      re[i] -= factorRe[i] * re[k] - factorIm[i] * im[k];
      im[i] -= factorRe[i] * im[k] + factorIm[i] * re[k];
    }
  }

  private void subtractBlock(int from, int to, ComplexMatrix x, int top, int bottom) {
    ComplexMatrix block = factors.columnRange(from, to);
    double[] weights = new double[2 * (to - from)];
    for (int row = top; row < bottom; row += ROWS_AT_ONCE) {
      for (int c = 0; c < x.columns(); c++) {
        for (int k = from; k < to; k++) {
          weights[2 * (k - from)] = -x.re(c)[k];
          weights[2 * (k - from) + 1] = -x.im(c)[k];
        }
        kernels.addCombination(
            x.re(c), x.im(c), row, Math.min(bottom, row + ROWS_AT_ONCE), block, weights, to - from);
      }
    }
  }

  private void exchange(ComplexMatrix x, int column, int row) {
    Complex moved = x.get(row, column);
    x.set(row, column, x.get(pivot[row], column));
    x.set(pivot[row], column, moved);
  }
}
