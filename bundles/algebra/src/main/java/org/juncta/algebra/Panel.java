package org.juncta.algebra;

import static org.juncta.algebra.DenseKernels.STRIP;

/** Chosen rows and columns of one or more complex matrices, kept in single precision. */
public final class Panel {
  private static final int FLOATS_PER_CACHE_LINE = 16;
  private static final int FLOATS_FETCHED_AT_ONCE = 1 << 15;

  final int[] rows;
  final int[] columns;
  private final int strips;
  private final int rowPairs;

  /** For each matrix and each pair of rows, as {@link DenseKernels#mirroredRows} takes them. */
  private final float[] values;

  /** Takes, for each row, each column and each matrix in turn, a real and an imaginary part. */
  public Panel(int[] rows, int[] columns, int matrices, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    strips = (columns.length + STRIP - 1) / STRIP;
    rowPairs = (rows.length + 1) / 2;
    values = new float[matrices * rowPairs * lengthOverColumns()];
    for (int row = 0; row < rows.length; row++) {
      for (int m = 0; m < matrices; m++) {
        round(
            entries,
            2 * (matrices * row * columns.length + m),
            2 * matrices,
            offset(m, row / 2) + row % 2 * 2 * STRIP);
      }
    }
  }

  private void round(double[] entries, int from, int step, int to) {
    for (int c = 0; c < columns.length; c++) {
      int at = to + c + 3 * (c & -STRIP);
      values[at] = (float) entries[from + c * step];
      values[at + STRIP] = (float) entries[from + c * step + 1];
    }
  }

  public long bytes() {
    return 4L * (values.length + rows.length + columns.length);
  }

  int lengthOverColumns() {
    return 4 * STRIP * strips;
  }

  int lengthOverRows() {
    return 8 * rowPairs;
  }

  /**
   * Multiplies one matrix and its transpose with two vectors, laid out as {@link
   * DenseKernels#mirroredRows} takes them. {@code ends} has four parts for each row: the
   * transpose's arguments on entry, and the matrix's products on return.
   */
  void multiply(int matrix, DenseKernels kernels, double[] x, double[] y, double[] ends) {
    double[] pairEnds = new double[8 * STRIP];
    int fetched = offset(matrix, 0);
    for (int pair = 0; pair < rowPairs; pair++) {
      if (fetched < offset(matrix, pair + 1)) {
        int from = fetched;
        fetched = Math.min(offset(matrix, rowPairs), from + FLOATS_FETCHED_AT_ONCE);
        // The kernel overwrites this place; storing the value only keeps the loads alive.
        pairEnds[8] = fetch(from, fetched);
      }
      System.arraycopy(ends, 8 * pair, pairEnds, 0, 8);
      kernels.mirroredRows(values, offset(matrix, pair), strips, x, y, pairEnds);
      System.arraycopy(pairEnds, 0, ends, 8 * pair, 8);
    }
  }

  /**
   * Java has no prefetch. Loads in a tight loop keep many more cache misses in flight than the long
   * kernel can, which doubles its speed where the hardware does not fetch ahead.
   */
  private int fetch(int from, int to) {
    int bits = 0;
    for (int i = from; i < to; i += FLOATS_PER_CACHE_LINE) {
      bits |= Float.floatToRawIntBits(values[i]);
    }
    return bits;
  }

  private int offset(int matrix, int pair) {
    return (matrix * rowPairs + pair) * lengthOverColumns();
  }
}
