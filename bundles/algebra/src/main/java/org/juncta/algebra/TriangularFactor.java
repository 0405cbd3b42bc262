package org.juncta.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Substitution with one of EJML's factors, on four interleaved right sides. EJML's own takes one
 * real right side for each pass over the factor, and has no transposed form for U.
 */
final class TriangularFactor {
  private final int size;
  private final int[] start;
  private final int[] row;
  private final double[] value;

  /** EJML stores the diagonal first in each column of L, and last in each column of U. */
  private final boolean isLower;

  TriangularFactor(DMatrixSparseCSC factor, boolean isLower) {
    this.size = factor.numCols;
    this.start = factor.col_idx;
    this.row = Arrays.copyOf(factor.nz_rows, start[size]);
    this.value = Arrays.copyOf(factor.nz_values, start[size]);
    this.isLower = isLower;
  }

  void solve(double[] x) {
    for (int i = 0; i < size; i++) {
      eliminate(isLower ? i : size - 1 - i, x);
    }
  }

  void solveTransposed(double[] x) {
    for (int i = 0; i < size; i++) {
      substitute(isLower ? size - 1 - i : i, x);
    }
  }

  private void eliminate(int column, double[] x) {
    int from = start[column] + (isLower ? 1 : 0);
    int to = start[column + 1] - (isLower ? 0 : 1);
    double scale = 1 / value[isLower ? from - 1 : to];
    for (int i = 4 * column; i < 4 * column + 4; i++) {
      x[i] *= scale;
    }
    double a = x[4 * column];
    double b = x[4 * column + 1];
    double c = x[4 * column + 2];
    double d = x[4 * column + 3];
    for (int k = from; k < to; k++) {
      int at = 4 * row[k];
      double v = value[k];
      x[at] -= v * a;
      x[at + 1] -= v * b;
      x[at + 2] -= v * c;
      x[at + 3] -= v * d;
    }
  }

  private void substitute(int column, double[] x) {
    int from = start[column] + (isLower ? 1 : 0);
    int to = start[column + 1] - (isLower ? 0 : 1);
    double a = x[4 * column];
    double b = x[4 * column + 1];
    double c = x[4 * column + 2];
    double d = x[4 * column + 3];
    for (int k = from; k < to; k++) {
      int at = 4 * row[k];
      double v = value[k];
      a -= v * x[at];
      b -= v * x[at + 1];
      c -= v * x[at + 2];
      d -= v * x[at + 3];
    }
    double scale = 1 / value[isLower ? from - 1 : to];
    x[4 * column] = a * scale;
    x[4 * column + 1] = b * scale;
    x[4 * column + 2] = c * scale;
    x[4 * column + 3] = d * scale;
  }
}
