package org.juncta.compression;

import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.IntList;

/**
 * Picks rows of a matrix from which all its rows follow, by Cholesky factorisation of their Gram
 * matrix with full pivoting. Only the pivots' columns of that matrix are ever formed.
 */
final class RowInterpolation {
  private final ComplexMatrix matrix;
  private final int rows;
  private final DenseKernels kernels;
  private final double[] size;
  private final double[] remainder;
  private final ComplexMatrix factor;
  private final IntList pivots = new IntList();

  /**
   * @param matrix whose rows past {@code rows} are zero padding
   * @param tolerance the error allowed in each row, relative to its own norm
   */
  RowInterpolation(ComplexMatrix matrix, int rows, double tolerance, DenseKernels kernels) {
    this.matrix = matrix;
    this.rows = rows;
    this.kernels = kernels;
    size = new double[rows];
    for (int c = 0; c < matrix.columns(); c++) {
      addSquares(size, 1, matrix.re(c), matrix.im(c));
    }
    remainder = size.clone();
    factor = new ComplexMatrix(matrix.rows(), rows);
    for (int row = worstRow(tolerance); row >= 0; row = worstRow(tolerance)) {
      addPivot(row);
    }
    solveForWeights();
  }

  int[] pivots() {
    return pivots.toArray();
  }

  /** For each pivot and each row, the real and imaginary part of that pivot's weight in the row. */
  double[] weights() {
    double[] weights = new double[2 * pivots.size() * rows];
    for (int p = 0; p < pivots.size(); p++) {
      for (int row = 0; row < rows; row++) {
        weights[2 * (p * rows + row)] = factor.re(p)[row];
        weights[2 * (p * rows + row) + 1] = factor.im(p)[row];
      }
    }
    return weights;
  }

  private int worstRow(double tolerance) {
    int worst = -1;
    double most = tolerance * tolerance;
    for (int row = 0; row < rows; row++) {
      if (remainder[row] > most * size[row] && size[row] > Double.MIN_NORMAL) {
        most = remainder[row] / size[row];
        worst = row;
      }
    }
    return worst;
  }

  private void addPivot(int row) {
    int rank = pivots.size();
    double scale = 1 / Math.sqrt(remainder[row]);
    addTo(rank, matrix, matrix.columns(), row, scale, -scale);
    addTo(rank, factor, rank, row, -scale, scale);
    addSquares(remainder, -1, factor.re(rank), factor.im(rank));
    remainder[row] = 0;
    pivots.add(row);
  }

  /** Overwrites the factor L with L times the inverse of its pivot rows, which are triangular. */
  private void solveForWeights() {
    int rank = pivots.size();
    for (int p = rank - 1; p >= 0; p--) {
      Complex diagonal = factor.get(pivots.get(p), p);
      double[] later = new double[2 * (rank - p - 1)];
      for (int i = p + 1; i < rank; i++) {
        later[2 * (i - p - 1)] = -factor.re(p)[pivots.get(i)];
        later[2 * (i - p - 1) + 1] = -factor.im(p)[pivots.get(i)];
      }
      kernels.addCombination(
          factor.re(p),
          factor.im(p),
          0,
          factor.rows(),
          factor.columnRange(p + 1, rank),
          later,
          rank - p - 1);
      factor.column(p).setRows(0, factor.column(p).times(diagonal.reciprocal()));
    }
  }

  /**
   * Adds to a column of the factor the columns of {@code source}, each times its scaled entry in
   * {@code row}.
   */
  private void addTo(
      int column,
      ComplexMatrix source,
      int count,
      int row,
      double realScale,
      double imaginaryScale) {
    double[] factors = new double[2 * count];
    for (int c = 0; c < count; c++) {
      factors[2 * c] = realScale * source.re(c)[row];
      factors[2 * c + 1] = imaginaryScale * source.im(c)[row];
    }
    kernels.addCombination(
        factor.re(column), factor.im(column), 0, factor.rows(), source, factors, count);
  }

  private static void addSquares(double[] sums, double sign, double[] re, double[] im) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += sign * (re[i] * re[i] + im[i] * im[i]);
    }
  }
}
