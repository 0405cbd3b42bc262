package org.juncta.algebra;

import java.util.stream.IntStream;

/**
 * Cuts the rows of a banded matrix into stripes that are wider than its band, and puts the even
 * ones before the odd ones. The stripes of one colour share no entry, so that incomplete factors
 * can treat them at the same time.
 *
 * @param width the rows in each but the last
 */
record Stripes(int rows, int width) {
  /** A smaller matrix is done before threads would start on it. */
  private static final int LEAST_ROWS = 16_384;

  private static final int MOST = 64;

  static Stripes of(SparseMatrix matrix) {
    int rows = matrix.rows();
    int width = rows < LEAST_ROWS ? rows : (rows + MOST - 1) / MOST;
    for (int row = 0; row < rows; row++) {
      if (matrix.rowEnd(row) > matrix.rowStart(row)) {
        width = Math.max(width, row - matrix.column(matrix.rowStart(row)));
        width = Math.max(width, matrix.column(matrix.rowEnd(row) - 1) - row);
      }
    }
    return new Stripes(rows, width);
  }

  boolean isSingle() {
    return width >= rows;
  }

  /** The old row in each new place. */
  int[] order() {
    return IntStream.range(0, 2)
        .flatMap(colour -> IntStream.range(0, rows).filter(row -> row / width % 2 == colour))
        .toArray();
  }

  /** Runs a task on the new places of each stripe with the colour 0 or 1. */
  void forEach(int colour, Parallel.RangeTask task) {
    int even = rows / (2 * width) * width + Math.min(width, rows % (2 * width));
    int first = colour * even;
    Parallel.forRanges(
        colour == 0 ? even : rows - even, width, (from, to) -> task.run(first + from, first + to));
  }
}
