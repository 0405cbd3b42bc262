package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;
import static org.juncta.algebra.DenseKernels.STRIP;
import static org.juncta.assembly.vector.Lanes.DOUBLES;
import static org.juncta.assembly.vector.Lanes.FLOATS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;

/** Stored rows times two vectors. Each loop leaves a strip for each sum. */
final class VectorRows {
  private VectorRows() {}

  /** Adds up the lanes of so many sums, and moves the totals to the start. */
  static void total(double[] ends, int sums) {
    for (int end = 0; end < sums; end++) {
      double sum = 0;
      for (int lane = 0; lane < DOUBLES.length(); lane++) {
        sum += ends[end * STRIP + lane];
      }
      ends[end] = sum;
    }
  }

  /**
   * Two rows share each load and store of the vectors; with four, the JIT gives up on registers.
   */
  static void complex(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    DoubleVector end0 = broadcast(DOUBLES, ends[0]);
    DoubleVector end1 = broadcast(DOUBLES, ends[1]);
    DoubleVector end2 = broadcast(DOUBLES, ends[2]);
    DoubleVector end3 = broadcast(DOUBLES, ends[3]);
    DoubleVector end4 = broadcast(DOUBLES, ends[4]);
    DoubleVector end5 = broadcast(DOUBLES, ends[5]);
    DoubleVector end6 = broadcast(DOUBLES, ends[6]);
    DoubleVector end7 = broadcast(DOUBLES, ends[7]);
    DoubleVector sum0 = broadcast(DOUBLES, 0);
    DoubleVector sum1 = broadcast(DOUBLES, 0);
    DoubleVector sum2 = broadcast(DOUBLES, 0);
    DoubleVector sum3 = broadcast(DOUBLES, 0);
    DoubleVector sum4 = broadcast(DOUBLES, 0);
    DoubleVector sum5 = broadcast(DOUBLES, 0);
    DoubleVector sum6 = broadcast(DOUBLES, 0);
    DoubleVector sum7 = broadcast(DOUBLES, 0);
    for (int column = 0; column < STRIP * strips; column += DOUBLES.length()) {
      int at = 4 * (column & -STRIP) + (column & (STRIP - 1));
      DoubleVector x0 = fromArray(DOUBLES, x, at);
      DoubleVector x1 = fromArray(DOUBLES, x, at + STRIP);
      DoubleVector x2 = fromArray(DOUBLES, x, at + 2 * STRIP);
      DoubleVector x3 = fromArray(DOUBLES, x, at + 3 * STRIP);
      DoubleVector re =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, offset + column).convertShape(F2D, DOUBLES, 0);
      DoubleVector im =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, offset + plane + column)
                  .convertShape(F2D, DOUBLES, 0);
      DoubleVector minusIm = im.mul(-1);
      sum0 = re.fma(x0, minusIm.fma(x1, sum0));
      sum1 = re.fma(x1, im.fma(x0, sum1));
      sum2 = re.fma(x2, minusIm.fma(x3, sum2));
      sum3 = re.fma(x3, im.fma(x2, sum3));
      DoubleVector y0 = re.fma(end0, minusIm.fma(end1, fromArray(DOUBLES, y, at)));
      DoubleVector y1 = re.fma(end1, im.fma(end0, fromArray(DOUBLES, y, at + STRIP)));
      DoubleVector y2 = re.fma(end2, minusIm.fma(end3, fromArray(DOUBLES, y, at + 2 * STRIP)));
      DoubleVector y3 = re.fma(end3, im.fma(end2, fromArray(DOUBLES, y, at + 3 * STRIP)));
      re =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, offset + 2 * plane + column)
                  .convertShape(F2D, DOUBLES, 0);
      im =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, offset + 3 * plane + column)
                  .convertShape(F2D, DOUBLES, 0);
      minusIm = im.mul(-1);
      sum4 = re.fma(x0, minusIm.fma(x1, sum4));
      sum5 = re.fma(x1, im.fma(x0, sum5));
      sum6 = re.fma(x2, minusIm.fma(x3, sum6));
      sum7 = re.fma(x3, im.fma(x2, sum7));
      re.fma(end4, minusIm.fma(end5, y0)).intoArray(y, at);
      re.fma(end5, im.fma(end4, y1)).intoArray(y, at + STRIP);
      re.fma(end6, minusIm.fma(end7, y2)).intoArray(y, at + 2 * STRIP);
      re.fma(end7, im.fma(end6, y3)).intoArray(y, at + 3 * STRIP);
    }
    sum0.intoArray(ends, 0);
    sum1.intoArray(ends, STRIP);
    sum2.intoArray(ends, 2 * STRIP);
    sum3.intoArray(ends, 3 * STRIP);
    sum4.intoArray(ends, 4 * STRIP);
    sum5.intoArray(ends, 5 * STRIP);
    sum6.intoArray(ends, 6 * STRIP);
    sum7.intoArray(ends, 7 * STRIP);
  }

  /** Two vectors of the strip from {@code row} on; the same twice if one is as long as it. */
  static void sparse(float[] matrix, int row, int[] columns, double[] x, double[] sums) {
    int next = (row + DOUBLES.length()) % STRIP;
    DoubleVector upper0 = broadcast(DOUBLES, 0);
    DoubleVector upper1 = upper0;
    DoubleVector upper2 = upper0;
    DoubleVector upper3 = upper0;
    DoubleVector lower0 = upper0;
    DoubleVector lower1 = upper0;
    DoubleVector lower2 = upper0;
    DoubleVector lower3 = upper0;
    for (int k = 0; k < columns.length; k++) {
      int at = 4 * columns[k];
      DoubleVector upper =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, STRIP * k + row).convertShape(F2D, DOUBLES, 0);
      DoubleVector lower =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, STRIP * k + next).convertShape(F2D, DOUBLES, 0);
      DoubleVector part = broadcast(DOUBLES, x[at]);
      upper0 = upper.fma(part, upper0);
      lower0 = lower.fma(part, lower0);
      part = broadcast(DOUBLES, x[at + 1]);
      upper1 = upper.fma(part, upper1);
      lower1 = lower.fma(part, lower1);
      part = broadcast(DOUBLES, x[at + 2]);
      upper2 = upper.fma(part, upper2);
      lower2 = lower.fma(part, lower2);
      part = broadcast(DOUBLES, x[at + 3]);
      upper3 = upper.fma(part, upper3);
      lower3 = lower.fma(part, lower3);
    }
    upper0.intoArray(sums, row);
    upper1.intoArray(sums, STRIP + row);
    upper2.intoArray(sums, 2 * STRIP + row);
    upper3.intoArray(sums, 3 * STRIP + row);
    lower0.intoArray(sums, next);
    lower1.intoArray(sums, STRIP + next);
    lower2.intoArray(sums, 2 * STRIP + next);
    lower3.intoArray(sums, 3 * STRIP + next);
  }

  static void helical(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    DoubleVector end0 = broadcast(DOUBLES, ends[0]);
    DoubleVector end1 = broadcast(DOUBLES, ends[1]);
    DoubleVector end2 = broadcast(DOUBLES, ends[2]);
    DoubleVector end3 = broadcast(DOUBLES, ends[3]);
    DoubleVector sum0 = broadcast(DOUBLES, 0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int column = 0; column < STRIP * strips; column += DOUBLES.length()) {
      int at = 4 * (column & -STRIP) + (column & (STRIP - 1));
      int entry = offset + column;
      DoubleVector aRe =
          (DoubleVector) FloatVector.fromArray(FLOATS, matrix, entry).convertShape(F2D, DOUBLES, 0);
      DoubleVector aIm =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, entry + plane).convertShape(F2D, DOUBLES, 0);
      DoubleVector bRe =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, entry + 4 * plane)
                  .convertShape(F2D, DOUBLES, 0);
      DoubleVector bIm =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, entry + 5 * plane)
                  .convertShape(F2D, DOUBLES, 0);
      DoubleVector re = bRe.sub(aIm);
      DoubleVector im = bIm.add(aRe);
      DoubleVector otherRe = bRe.add(aIm);
      DoubleVector otherIm = bIm.sub(aRe);
      DoubleVector xRe = fromArray(DOUBLES, x, at);
      DoubleVector xIm = fromArray(DOUBLES, x, at + STRIP);
      sum0 = re.fma(xRe, sum0).sub(im.mul(xIm));
      sum1 = re.fma(xIm, im.fma(xRe, sum1));
      re.fma(end0, fromArray(DOUBLES, y, at)).sub(im.mul(end1)).intoArray(y, at);
      re.fma(end1, im.fma(end0, fromArray(DOUBLES, y, at + STRIP))).intoArray(y, at + STRIP);
      at += 2 * STRIP;
      xRe = fromArray(DOUBLES, x, at);
      xIm = fromArray(DOUBLES, x, at + STRIP);
      sum2 = otherRe.fma(xRe, sum2).sub(otherIm.mul(xIm));
      sum3 = otherRe.fma(xIm, otherIm.fma(xRe, sum3));
      otherRe.fma(end2, fromArray(DOUBLES, y, at)).sub(otherIm.mul(end3)).intoArray(y, at);
      otherRe
          .fma(end3, otherIm.fma(end2, fromArray(DOUBLES, y, at + STRIP)))
          .intoArray(y, at + STRIP);
    }
    sum0.intoArray(ends, 0);
    sum1.intoArray(ends, STRIP);
    sum2.intoArray(ends, 2 * STRIP);
    sum3.intoArray(ends, 3 * STRIP);
  }
}
