package org.juncta.algebra;

import static org.juncta.algebra.DenseKernels.STRIP;

import java.util.function.IntConsumer;

/** Chosen rows and columns of one or more complex matrices, kept in single precision. */
public final class Panel {
  private static final int FLOATS_READ_AHEAD = 1 << 13;

  final int[] rows;
  final int[] columns;
  private final int strips;
  private final int rowPairs;

  /**
   * For each matrix, four planes: the real and imaginary parts of the even rows, then of the odd
   * ones. The processor fetches four distant streams half again as fast as one.
   */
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
        round(entries, 2 * (matrices * row * columns.length + m), 2 * matrices, rowStart(m, row));
      }
    }
  }

  private void round(double[] entries, int from, int step, int to) {
    for (int c = 0; c < columns.length; c++) {
      values[to + c] = (float) entries[from + c * step];
      values[to + plane() + c] = (float) entries[from + c * step + 1];
    }
  }

  /** As where a kernel of short reach has none. */
  public boolean isZero() {
    for (float value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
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
    double[] own = new double[8 * STRIP];
    inPairs(
        matrix,
        1,
        pair -> {
          System.arraycopy(ends, 8 * pair, own, 0, 8);
          kernels.mirroredRows(values, offset(matrix, pair), plane(), strips, x, y, own);
          System.arraycopy(own, 0, ends, 8 * pair, 8);
        });
  }

  /** The same with {@link DenseKernels#mirroredHelicalRow}, for two matrices. */
  void multiplyHelically(DenseKernels kernels, double[] x, double[] y, double[] ends) {
    double[] own = new double[8 * STRIP];
    inPairs(
        0,
        2,
        pair -> {
          for (int row = 2 * pair; row < Math.min(rows.length, 2 * pair + 2); row++) {
            System.arraycopy(ends, 4 * row, own, 0, 4);
            kernels.mirroredHelicalRow(values, rowStart(0, row), plane(), strips, x, y, own);
            System.arraycopy(own, 0, ends, 4 * row, 4);
          }
        });
  }

  /** Does some work on each pair of rows, which reads so many matrices from this one on. */
  private void inPairs(int matrix, int count, IntConsumer work) {
    if (rowPairs > 3 && ReadAhead.isVoteDue()) {
      // The first pair bears the cost of starting.
      int half = (rowPairs - 1) / 2;
      int first = rowPairs - 2 * half;
      inPairs(matrix, 0, 0, first, work);
      long start = System.nanoTime();
      inPairs(matrix, 0, first, first + half, work);
      long middle = System.nanoTime();
      inPairs(matrix, count, first + half, rowPairs, work);
      ReadAhead.vote(System.nanoTime() - middle < middle - start);
    } else {
      inPairs(matrix, ReadAhead.pays() ? count : 0, 0, rowPairs, work);
    }
  }

  private void inPairs(int matrix, int readAhead, int from, int to, IntConsumer work) {
    int read = offset(matrix, from);
    for (int pair = from; pair < to; pair++) {
      if (readAhead > 0 && read < offset(matrix, pair + 1)) {
        int end = Math.min(offset(matrix, to), read + FLOATS_READ_AHEAD);
        for (int shift = 0; shift < 4 * readAhead * plane(); shift += plane()) {
          ReadAhead.touch(values, read + shift, end + shift);
        }
        read = end;
      }
      work.accept(pair);
    }
  }

  /**
   * Copies entries of one row, or if {@code transposed} of one column, at the first {@code count}
   * of the chosen places, as real and imaginary parts in turn.
   */
  void read(int matrix, boolean transposed, int line, int[] places, int count, double[] entries) {
    int plane = plane();
    for (int k = 0; k < count; k++) {
      int at = transposed ? rowStart(matrix, places[k]) + line : rowStart(matrix, line) + places[k];
      entries[2 * k] = values[at];
      entries[2 * k + 1] = values[at + plane];
    }
  }

  private int rowStart(int matrix, int row) {
    return offset(matrix, row >> 1) + (row & 1) * 2 * plane();
  }

  private int plane() {
    return rowPairs * strips * STRIP;
  }

  private int offset(int matrix, int pair) {
    return 4 * matrix * plane() + pair * strips * STRIP;
  }
}
