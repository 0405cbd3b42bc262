package org.juncta.assembly.quadrature;

import java.util.Arrays;

/**
 * Adds the local matrices of triangle pairs into a block. Where many test functions share each
 * triangle, as dual functions do, the rows of a window of triangles are summed by shape first.
 */
final class BlockSum {
  private static final int WINDOW = 16;

  private final Support tests;
  private final Support trials;
  private final int parts;
  private final int rowLength;
  private final boolean half;
  private final double[] block;
  private final boolean[] opened;
  private final boolean windowed;
  private final double[] byShape;

  /** If {@code half}, a triangle's pair with itself counts half. */
  BlockSum(
      Support tests,
      Support trials,
      int rows,
      int columns,
      int parts,
      boolean half,
      double[] block) {
    this.tests = tests;
    this.trials = trials;
    this.parts = parts;
    this.rowLength = parts * columns;
    this.half = half;
    this.block = block;
    opened = new boolean[rows];
    windowed = tests.shape.length > 6 * tests.size;
    byShape = new double[windowed ? 3 * WINDOW * rowLength : 0];
  }

  /** How many test triangles may be under way between calls to {@link #closeWindow}. */
  int window() {
    return windowed ? WINDOW : tests.size;
  }

  /**
   * Zeroes a test triangle's rows only now, which also brings them into the cache for its pairs.
   */
  void open(int s) {
    for (int term = tests.firstTerm[s]; term < tests.firstTerm[s + 1]; term++) {
      openRow(tests.position[term]);
    }
  }

  /** Zeroes the rows of functions that are zero themselves. */
  void close() {
    for (int row = 0; row < opened.length; row++) {
      openRow(row);
    }
  }

  private void openRow(int row) {
    if (!opened[row]) {
      Arrays.fill(block, row * rowLength, (row + 1) * rowLength, 0);
      opened[row] = true;
    }
  }

  /** Takes the 36 local entries from {@code first} on, {@code step} apart. */
  void add(int s, int t, double[] local, int first, int step) {
    double scale = half && s == t ? 0.5 : 1;
    if (windowed) {
      for (int shape = 0; shape < 3; shape++) {
        addRow(
            local,
            first + 12 * shape * step,
            step,
            scale,
            t,
            byShape,
            (3 * (s % WINDOW) + shape) * rowLength);
      }
    } else {
      for (int term = tests.firstTerm[s]; term < tests.firstTerm[s + 1]; term++) {
        addRow(
            local,
            first + 12 * tests.shape[term] * step,
            step,
            scale * tests.weight[term],
            t,
            block,
            tests.position[term] * rowLength);
      }
    }
  }

  void closeWindow(int from, int to) {
    if (!windowed) {
      return;
    }
    for (int s = from; s < to; s++) {
      for (int term = tests.firstTerm[s]; term < tests.firstTerm[s + 1]; term++) {
        int source = (3 * (s - from) + tests.shape[term]) * rowLength;
        int target = tests.position[term] * rowLength;
        double weight = tests.weight[term];
        for (int i = 0; i < rowLength; i++) {
          block[target + i] += weight * byShape[source + i];
        }
      }
    }
    Arrays.fill(byShape, 0);
  }

  private void addRow(
      double[] local, int first, int step, double scale, int t, double[] to, int row) {
    for (int term = trials.firstTerm[t], end = trials.firstTerm[t + 1]; term < end; term++) {
      double weight = scale * trials.weight[term];
      int source = first + 4 * trials.shape[term] * step;
      int target = row + parts * trials.position[term];
      to[target] += weight * local[source];
      to[target + 1] += weight * local[source + step];
      if (parts == 4) {
        to[target + 2] += weight * local[source + 2 * step];
        to[target + 3] += weight * local[source + 3 * step];
      }
    }
  }
}
