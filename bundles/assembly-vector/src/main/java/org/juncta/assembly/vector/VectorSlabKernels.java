package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.Slab;

/** The kernels on the rows of slabs. Each lane has a sum of its own, in the order of the terms. */
final class VectorSlabKernels {
  /** The JIT loads all weights first, so with more the sums would not fit AVX2's registers. */
  private static final int ROWS_AT_ONCE = 4;

  private static final int STEP = DOUBLES.length();

  private VectorSlabKernels() {}

  static void combineRows(double[] weights, double[][] rows, int count, double[] sum) {
    for (int at = 0; at < Slab.ROW_LENGTH; at += 8 * STEP) {
      combineEightVectors(weights, rows, count, at, sum);
    }
  }

  private static void combineEightVectors(
      double[] weights, double[][] rows, int count, int at, double[] sum) {
    DoubleVector sum0 = broadcast(DOUBLES, 0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    DoubleVector sum4 = sum0;
    DoubleVector sum5 = sum0;
    DoubleVector sum6 = sum0;
    DoubleVector sum7 = sum0;
    for (int k = 0; k < count; k++) {
      DoubleVector weight = broadcast(DOUBLES, weights[k]);
      double[] row = rows[k];
      sum0 = weight.fma(fromArray(DOUBLES, row, at), sum0);
      sum1 = weight.fma(fromArray(DOUBLES, row, at + STEP), sum1);
      sum2 = weight.fma(fromArray(DOUBLES, row, at + 2 * STEP), sum2);
      sum3 = weight.fma(fromArray(DOUBLES, row, at + 3 * STEP), sum3);
      sum4 = weight.fma(fromArray(DOUBLES, row, at + 4 * STEP), sum4);
      sum5 = weight.fma(fromArray(DOUBLES, row, at + 5 * STEP), sum5);
      sum6 = weight.fma(fromArray(DOUBLES, row, at + 6 * STEP), sum6);
      sum7 = weight.fma(fromArray(DOUBLES, row, at + 7 * STEP), sum7);
    }
    sum0.intoArray(sum, at);
    sum1.intoArray(sum, at + STEP);
    sum2.intoArray(sum, at + 2 * STEP);
    sum3.intoArray(sum, at + 3 * STEP);
    sum4.intoArray(sum, at + 4 * STEP);
    sum5.intoArray(sum, at + 5 * STEP);
    sum6.intoArray(sum, at + 6 * STEP);
    sum7.intoArray(sum, at + 7 * STEP);
  }

  static void addProduct(
      double[][] weights,
      int from,
      int to,
      double[][] rows,
      int count,
      int length,
      double[][] sums) {
    int row = from;
    for (; row + ROWS_AT_ONCE <= to; row += ROWS_AT_ONCE) {
      addToFourRows(weights, row, rows, count, length, sums);
    }
    if (row < to) {
      double[][] lastWeights = new double[ROWS_AT_ONCE][];
      double[][] lastSums = new double[ROWS_AT_ONCE][];
      double[] unused = new double[Slab.ROW_LENGTH];
      for (int i = 0; i < ROWS_AT_ONCE; i++) {
        lastWeights[i] = weights[Math.min(row + i, to - 1)];
        lastSums[i] = row + i < to ? sums[row + i] : unused;
      }
      addToFourRows(lastWeights, 0, rows, count, length, lastSums);
    }
  }

  private static void addToFourRows(
      double[][] weights, int row, double[][] rows, int count, int length, double[][] sums) {
    for (int at = 0; at < length; at += 2 * STEP) {
      addToTile(weights, row, rows, count, at, sums);
    }
  }

  /** Four rows of two vectors stay in registers while the terms go by. */
  private static void addToTile(
      double[][] weights, int row, double[][] rows, int count, int at, double[][] sums) {
    double[] weights0 = weights[row];
    double[] weights1 = weights[row + 1];
    double[] weights2 = weights[row + 2];
    double[] weights3 = weights[row + 3];
    DoubleVector left0 = broadcast(DOUBLES, 0);
    DoubleVector right0 = left0;
    DoubleVector left1 = left0;
    DoubleVector right1 = left0;
    DoubleVector left2 = left0;
    DoubleVector right2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right3 = left0;
    for (int k = 0; k < count; k++) {
      DoubleVector left = fromArray(DOUBLES, rows[k], at);
      DoubleVector right = fromArray(DOUBLES, rows[k], at + STEP);
      DoubleVector weight = broadcast(DOUBLES, weights0[k]);
      left0 = weight.fma(left, left0);
      right0 = weight.fma(right, right0);
      weight = broadcast(DOUBLES, weights1[k]);
      left1 = weight.fma(left, left1);
      right1 = weight.fma(right, right1);
      weight = broadcast(DOUBLES, weights2[k]);
      left2 = weight.fma(left, left2);
      right2 = weight.fma(right, right2);
      weight = broadcast(DOUBLES, weights3[k]);
      left3 = weight.fma(left, left3);
      right3 = weight.fma(right, right3);
    }
    double[] sum = sums[row];
    left0.add(fromArray(DOUBLES, sum, at)).intoArray(sum, at);
    right0.add(fromArray(DOUBLES, sum, at + STEP)).intoArray(sum, at + STEP);
    sum = sums[row + 1];
    left1.add(fromArray(DOUBLES, sum, at)).intoArray(sum, at);
    right1.add(fromArray(DOUBLES, sum, at + STEP)).intoArray(sum, at + STEP);
    sum = sums[row + 2];
    left2.add(fromArray(DOUBLES, sum, at)).intoArray(sum, at);
    right2.add(fromArray(DOUBLES, sum, at + STEP)).intoArray(sum, at + STEP);
    sum = sums[row + 3];
    left3.add(fromArray(DOUBLES, sum, at)).intoArray(sum, at);
    right3.add(fromArray(DOUBLES, sum, at + STEP)).intoArray(sum, at + STEP);
  }
}
