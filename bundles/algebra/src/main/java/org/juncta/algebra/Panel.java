package org.juncta.algebra;

/** Chosen rows and columns of one or more complex matrices, kept in single precision. */
public final class Panel {
  final int[] rows;
  final int[] columns;
  final int stride;
  private final float[] values;

  /** Takes, for each row, each column and each matrix in turn, a real and an imaginary part. */
  public Panel(int[] rows, int[] columns, int matrices, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    stride =
        (columns.length + DenseKernels.PADDING - 1) / DenseKernels.PADDING * DenseKernels.PADDING;
    values = new float[2 * matrices * rows.length * stride];
    for (int row = 0; row < rows.length; row++) {
      for (int part = 0; part < 2 * matrices; part++) {
        round(
            entries,
            2 * matrices * row * columns.length + part,
            2 * matrices,
            offset(part / 2, row) + part % 2 * stride);
      }
    }
  }

  private void round(double[] entries, int from, int step, int to) {
    for (int c = 0; c < columns.length; c++) {
      values[to + c] = (float) entries[from + c * step];
    }
  }

  public long bytes() {
    return 4L * (values.length + rows.length + columns.length);
  }

  /**
   * Multiplies one matrix and its transpose with two vectors. Vectors over the columns are laid out
   * as {@link DenseKernels#mirroredRow} takes them; {@code ends} has four values for each row,
   * which are the transpose's arguments on entry and the matrix's products on return.
   */
  void multiply(int matrix, DenseKernels kernels, double[] x, double[] y, double[] ends) {
    double[] rowEnds = new double[4 * DenseKernels.PADDING];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(ends, 4 * row, rowEnds, 0, 4);
      kernels.mirroredRow(values, offset(matrix, row), stride, x, y, rowEnds);
      System.arraycopy(rowEnds, 0, ends, 4 * row, 4);
    }
  }

  private int offset(int matrix, int row) {
    return 2 * (matrix * rows.length + row) * stride;
  }
}
