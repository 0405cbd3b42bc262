package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;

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

  /**
   * For each trial triangle's three shapes: the place in a row, and the weight, of its one term.
   */
  private final int[] placeOfShape;

  private final double[] weightOfShape;
  private final boolean unrolled;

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
    placeOfShape = new int[3 * trials.size];
    weightOfShape = new double[3 * trials.size];
    unrolled = parts == 4 && !windowed && sortTermsByShape();
  }

  /** False if a shape has several terms. A shape without one adds zero to the first column. */
  private boolean sortTermsByShape() {
    for (int t = 0; t < trials.size; t++) {
      for (int term = trials.firstTerm[t]; term < trials.firstTerm[t + 1]; term++) {
        int shape = 3 * t + trials.shape[term];
        if (weightOfShape[shape] != 0) {
          return false;
        }
        placeOfShape[shape] = parts * trials.position[term];
        weightOfShape[shape] = trials.weight[term];
      }
    }
    return true;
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

  /** Takes the 36 local entries from one lane of the kernels' runs. */
  void add(int s, int t, double[] runs, int lane) {
    double scale = half && s == t ? 0.5 : 1;
    if (unrolled) {
      addUnrolled(s, t, scale, runs, lane);
      return;
    }
    int from = trials.firstTerm[t];
    int to = trials.firstTerm[t + 1];
    if (windowed) {
      for (int shape = 0; shape < 3; shape++) {
        int row = (3 * (s % WINDOW) + shape) * rowLength;
        addRow(runs, lane + 12 * LANES * shape, scale, from, to, byShape, row);
      }
    } else {
      for (int term = tests.firstTerm[s], end = tests.firstTerm[s + 1]; term < end; term++) {
        int first = lane + 12 * LANES * tests.shape[term];
        int row = tests.position[term] * rowLength;
        addRow(runs, first, scale * tests.weight[term], from, to, block, row);
      }
    }
  }

  /** T and K between RWG functions, which is most of all assembly. */
  private void addUnrolled(int s, int t, double scale, double[] runs, int lane) {
    int place2 = placeOfShape[3 * t + 2];
    int place0 = placeOfShape[3 * t];
    int place1 = placeOfShape[3 * t + 1];
    double weight2 = scale * weightOfShape[3 * t + 2];
    double weight0 = scale * weightOfShape[3 * t];
    double weight1 = scale * weightOfShape[3 * t + 1];
    for (long next = tests.firstTerm[s], end = tests.firstTerm[s + 1]; next < end; next++) {
      int term = (int) next;
      int first = lane + 12 * LANES * tests.shape[term];
      int row = tests.position[term] * rowLength;
      double weight = tests.weight[term];
      addFour(block, row + place2, weight * weight2, runs, first + 8 * LANES);
      addFour(block, row + place0, weight * weight0, runs, first);
      addFour(block, row + place1, weight * weight1, runs, first + 4 * LANES);
    }
  }

  private static void addFour(double[] sums, int target, double weight, double[] runs, int source) {
    for (int part = 0; part < 4; part++) {
      sums[target + part] += weight * runs[source + part * LANES];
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

  /**
   * A triangle has three terms or fewer, as a rule. Entering a counted loop costs the JIT's code
   * more than that much work, so this loop is written not to be one.
   */
  private void addRow(
      double[] runs, int first, double scale, int from, int to, double[] sums, int row) {
    for (long next = from; next < to; next++) {
      int term = (int) next;
      double weight = scale * trials.weight[term];
      int source = first + 4 * LANES * trials.shape[term];
      int target = row + parts * trials.position[term];
      if (parts == 4) {
        addFour(sums, target, weight, runs, source);
      } else {
        sums[target] += weight * runs[source];
        sums[target + 1] += weight * runs[source + LANES];
      }
    }
  }
}
