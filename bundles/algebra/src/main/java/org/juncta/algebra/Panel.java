package org.juncta.algebra;

import static org.juncta.algebra.DenseKernels.STRIP;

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
    if (rowPairs > 3 && ReadAhead.isVoteDue()) {
      // The first pair bears the cost of starting.
      int half = (rowPairs - 1) / 2;
      int first = rowPairs - 2 * half;
      multiplyPairs(matrix, 0, first, false, kernels, x, y, ends);
      long start = System.nanoTime();
      multiplyPairs(matrix, first, first + half, false, kernels, x, y, ends);
      long middle = System.nanoTime();
      multiplyPairs(matrix, first + half, rowPairs, true, kernels, x, y, ends);
      ReadAhead.vote(System.nanoTime() - middle < middle - start);
    } else {
      multiplyPairs(matrix, 0, rowPairs, ReadAhead.pays(), kernels, x, y, ends);
    }
  }

  private void multiplyPairs(
      int matrix,
      int from,
      int to,
      boolean readsAhead,
      DenseKernels kernels,
      double[] x,
      double[] y,
      double[] ends) {
    double[] pairEnds = new double[8 * STRIP];
    int read = offset(matrix, from);
    for (int pair = from; pair < to; pair++) {
      if (readsAhead && read < offset(matrix, pair + 1)) {
        int end = Math.min(offset(matrix, to), read + FLOATS_READ_AHEAD);
        for (int shift = 0; shift < 4 * plane(); shift += plane()) {
          // The kernel overwrites this place.
          pairEnds[8] += ReadAhead.touch(values, read + shift, end + shift);
        }
        read = end;
      }
      System.arraycopy(ends, 8 * pair, pairEnds, 0, 8);
      kernels.mirroredRows(values, offset(matrix, pair), plane(), strips, x, y, pairEnds);
      System.arraycopy(pairEnds, 0, ends, 8 * pair, 8);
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

  /** Of the first matrix, leaving out zeros. */
  void addRealParts(SparseBuilder entries, boolean mirrored) {
    for (int r = 0; r < rows.length; r++) {
      int start = rowStart(0, r);
      for (int c = 0; c < columns.length; c++) {
        if (values[start + c] != 0) {
          entries.add(rows[r], columns[c], values[start + c]);
          if (mirrored) {
            entries.add(columns[c], rows[r], values[start + c]);
          }
        }
      }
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
