package org.juncta.algebra;

import java.util.Arrays;

/** Builds a sparse matrix a row at a time, summing entries that share a column. */
public final class SparseRows {
  private final double[] sum;
  private final boolean[] used;
  private int[] column = new int[64];
  private double[] value = new double[64];
  private int size;
  private int rowStart;

  /** Supplies the entries of one row. Rows are filled in parallel. */
  @FunctionalInterface
  public interface Filler {
    void fill(int row, SparseRows entries);
  }

  private SparseRows(int columns) {
    sum = new double[columns];
    used = new boolean[columns];
  }

  public static SparseMatrix build(int rows, int columns, Filler filler) {
    int grain = Math.max(512, rows / 16);
    return SparseMatrix.stacked(
        Parallel.map(
            Math.max(1, (rows + grain - 1) / grain),
            i -> new SparseRows(columns).fill(i * grain, Math.min(rows, (i + 1) * grain), filler)));
  }

  public void add(int at, double entry) {
    if (!used[at]) {
      used[at] = true;
      if (size == column.length) {
        column = Arrays.copyOf(column, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      column[size++] = at;
    }
    sum[at] += entry;
  }

  /** Adds {@code factor} times a row of {@code matrix}. */
  public void addRow(double factor, SparseMatrix matrix, int row) {
    for (int k = matrix.rowStart(row); k < matrix.rowEnd(row); k++) {
      add(matrix.column(k), factor * matrix.value(k));
    }
  }

  /** Forgets the entries of this row that are smaller than {@code bound}. */
  public void dropBelow(double bound) {
    for (int k = rowStart; k < size; k++) {
      if (Math.abs(sum[column[k]]) < bound) {
        sum[column[k]] = 0;
      }
    }
  }

  private SparseMatrix fill(int from, int to, Filler filler) {
    int[] start = new int[to - from + 1];
    for (int row = from; row < to; row++) {
      filler.fill(row, this);
      closeRow();
      start[row - from + 1] = size;
    }
    return new SparseMatrix(sum.length, start, column, value);
  }

  private void closeRow() {
    Arrays.sort(column, rowStart, size);
    int kept = rowStart;
    for (int k = rowStart; k < size; k++) {
      int at = column[k];
      if (sum[at] != 0) {
        column[kept] = at;
        value[kept++] = sum[at];
      }
      sum[at] = 0;
      used[at] = false;
    }
    size = kept;
    rowStart = kept;
  }
}
