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
  private final boolean windowed;
  private final double[] byShape;

  /** If {@code half}, a triangle's pair with itself counts half. */
  BlockSum(Support tests, Support trials, int columns, int parts, boolean half, double[] block) {
    this.tests = tests;
    this.trials = trials;
    this.parts = parts;
    this.rowLength = parts * columns;
    this.half = half;
    this.block = block;
    windowed = tests.shape.length > 6 * tests.size;
    byShape = new double[windowed ? 3 * WINDOW * rowLength : 0];
  }

  /** How many test triangles may be under way between calls to {@link #closeWindow}. */
  int window() {
    return windowed ? WINDOW : tests.size;
  }

  void add(int s, int t, double[] local) {
    double scale = half && s == t ? 0.5 : 1;
    if (windowed) {
      for (int shape = 0; shape < 3; shape++) {
        addRow(local, shape, scale, t, byShape, (3 * (s % WINDOW) + shape) * rowLength);
      }
    } else {
      for (int term = tests.firstTerm[s]; term < tests.firstTerm[s + 1]; term++) {
        addRow(
            local,
            tests.shape[term],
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

  private void addRow(double[] local, int shape, double scale, int t, double[] to, int row) {
    for (int term = trials.firstTerm[t], end = trials.firstTerm[t + 1]; term < end; term++) {
      double weight = scale * trials.weight[term];
      int source = 12 * shape + 4 * trials.shape[term];
      int target = row + parts * trials.position[term];
      to[target] += weight * local[source];
      to[target + 1] += weight * local[source + 1];
      if (parts == 4) {
        to[target + 2] += weight * local[source + 2];
        to[target + 3] += weight * local[source + 3];
      }
    }
  }
}
