package org.juncta.algebra;

import java.util.Arrays;

/** Collects real multiples of slabs' rows, and sums them in one pass. */
final class RowSum {
  private final DenseKernels kernels;
  private double[] weights = new double[16];
  private double[][] rows = new double[16][];
  private int count;

  RowSum(DenseKernels kernels) {
    this.kernels = kernels;
  }

  void add(double weight, double[] row) {
    if (row == Slab.ZEROS) {
      return;
    }
    if (count == rows.length) {
      weights = Arrays.copyOf(weights, 2 * count);
      rows = Arrays.copyOf(rows, 2 * count);
    }
    weights[count] = weight;
    rows[count++] = row;
  }

  /** Adds {@code factor} times a run of a matrix's entries, each times its column's row of x. */
  void addEntries(double factor, SparseMatrix matrix, int from, int to, double[][] x) {
    for (int k = from; k < to; k++) {
      add(factor * matrix.value[k], x[matrix.column[k]]);
    }
  }

  /** The sum, which may be a shared row. Starts the next one. */
  double[] take() {
    if (count == 0) {
      return Slab.ZEROS;
    }
    if (count == 1 && weights[0] == 1) {
      count = 0;
      return rows[0];
    }
    double[] sum = new double[Slab.ROW_LENGTH];
    takeInto(sum);
    return sum;
  }

  /** Overwrites {@code sum}, which may be the first term. Starts the next one. */
  void takeInto(double[] sum) {
    kernels.combineRows(weights, rows, count, sum);
    count = 0;
  }
}
