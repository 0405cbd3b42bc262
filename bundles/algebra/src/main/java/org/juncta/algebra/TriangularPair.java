package org.juncta.algebra;

/**
 * Substitution with L U on four interleaved right sides. EJML's own takes one real right side for
 * each pass over the factors, and has no transposed form.
 *
 * @param lower has the diagonal last in each row
 * @param upper has the diagonal first in each row
 */
record TriangularPair(SparseMatrix lower, SparseMatrix upper) {
  void solve(double[] x) {
    forward(x, 0, lower.rows());
    backward(x, 0, lower.rows());
  }

  /** With L, on some rows, once those that they depend on are done. */
  void forward(double[] x, int from, int to) {
    for (int row = from; row < to; row++) {
      int diagonal = lower.rowEnd(row) - 1;
      subtractOthers(lower, lower.rowStart(row), diagonal, x, row, 1 / lower.value(diagonal), x);
    }
  }

  /** The same with U. */
  void backward(double[] x, int from, int to) {
    for (int row = to - 1; row >= from; row--) {
      int diagonal = upper.rowStart(row);
      subtractOthers(upper, diagonal + 1, upper.rowEnd(row), x, row, 1 / upper.value(diagonal), x);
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
}
