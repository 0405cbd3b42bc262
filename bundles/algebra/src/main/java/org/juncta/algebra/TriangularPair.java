package org.juncta.algebra;

/**
 * Substitution with L U on four interleaved right sides. EJML's own takes one real right side for
 * each pass over the factors, and has no transposed form.
 *
 * @param lower has the diagonal last in each row
 * @param upper has the diagonal first in each row
 */
record TriangularPair(SparseMatrix lower, SparseMatrix upper) {
  void solve(double[] x, boolean transposed) {
    int size = lower.rows();
    for (int step = 0; step < 2 * size; step++) {
      int row = step < size ? step : 2 * size - 1 - step;
      boolean isLower = (step < size) != transposed;
      SparseMatrix factor = isLower ? lower : upper;
      int diagonal = isLower ? factor.rowEnd(row) - 1 : factor.rowStart(row);
      int from = isLower ? factor.rowStart(row) : diagonal + 1;
      int to = isLower ? diagonal : factor.rowEnd(row);
      double scale = 1 / factor.value(diagonal);
      if (transposed) {
        subtractFromOthers(factor, from, to, x, row, scale, x);
      } else {
        subtractOthers(factor, from, to, x, row, scale, x);
      }
    }
  }

  TriangularPair transposed() {
    return new TriangularPair(upper.transposed(), lower.transposed());
  }

  /** Overwrites the rows of a slab with the solution. */
  void solve(double[][] x, RowSum sum) {
    for (int row = 0; row < x.length; row++) {
      int diagonal = lower.rowEnd(row) - 1;
      substitute(lower, lower.rowStart(row), diagonal, 1 / lower.value(diagonal), x, row, sum);
    }
    for (int row = x.length - 1; row >= 0; row--) {
      int diagonal = upper.rowStart(row);
      substitute(upper, diagonal + 1, upper.rowEnd(row), 1 / upper.value(diagonal), x, row, sum);
    }
  }

  private static void substitute(
      SparseMatrix factor, int from, int to, double scale, double[][] x, int row, RowSum sum) {
    sum.add(scale, x[row]);
    sum.addEntries(-scale, factor, from, to, x);
    sum.takeInto(x[row]);
  }

  /**
   * Subtracts from a row of y the entries {@code from} up to {@code to} times x, then scales it.
   */
  static void subtractOthers(
      SparseMatrix matrix, int from, int to, double[] x, int row, double scale, double[] y) {
    double a = y[4 * row];
    double b = y[4 * row + 1];
    double c = y[4 * row + 2];
    double d = y[4 * row + 3];
    for (int k = from; k < to; k++) {
      int at = 4 * matrix.column[k];
      double value = matrix.value[k];
      a -= value * x[at];
      b -= value * x[at + 1];
      c -= value * x[at + 2];
      d -= value * x[at + 3];
    }
    y[4 * row] = a * scale;
    y[4 * row + 1] = b * scale;
    y[4 * row + 2] = c * scale;
    y[4 * row + 3] = d * scale;
  }

  /**
   * The transpose of {@link #subtractOthers}: scales a row of x, then subtracts its multiples from
   * y.
   */
  static void subtractFromOthers(
      SparseMatrix matrix, int from, int to, double[] x, int row, double scale, double[] y) {
    for (int i = 4 * row; i < 4 * row + 4; i++) {
      x[i] *= scale;
    }
    double a = x[4 * row];
    double b = x[4 * row + 1];
    double c = x[4 * row + 2];
    double d = x[4 * row + 3];
    for (int k = from; k < to; k++) {
      int at = 4 * matrix.column[k];
      double value = matrix.value[k];
      y[at] -= value * a;
      y[at + 1] -= value * b;
      y[at + 2] -= value * c;
      y[at + 3] -= value * d;
    }
  }
}
