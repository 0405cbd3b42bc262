package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;
import static org.juncta.assembly.vector.Lanes.DOUBLES;
import static org.juncta.assembly.vector.Lanes.FLOATS;

import org.juncta.algebra.RunKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.ScalarDenseKernels;

/** The dense kernels on SIMD. */
public final class VectorDenseKernels extends ScalarDenseKernels {
  void warmUp() {
    double[] zeros = new double[16 * STRIP];
    float[] matrix = new float[zeros.length];
    WarmUp.inBackground(() -> mirroredRows(matrix, 0, 0, 4, zeros, zeros, zeros));
  }

  @Override
  public void mirroredRows(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    mirroredRowsByLane(matrix, offset, plane, strips, x, y, ends);
    for (int end = 0; end < 8; end++) {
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
  private static void mirroredRowsByLane(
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

  @Override
  public void addCombination(
      double[] yRe, double[] yIm, int from, int to, ComplexMatrix x, double[] factors, int count) {
    int step = 2 * DOUBLES.length();
    int row = from;
    for (; row + step <= to; row += step) {
      addToTwoVectors(yRe, yIm, row, x, factors, count);
    }
    if (row < to) {
      super.addCombination(yRe, yIm, row, to, x, factors, count);
    }
  }

  /** Eight sums stay in registers while the columns go by. */
  private static void addToTwoVectors(
      double[] yRe, double[] yIm, int row, ComplexMatrix x, double[] factors, int count) {
    int next = row + DOUBLES.length();
    DoubleVector re0 = fromArray(DOUBLES, yRe, row);
    DoubleVector im0 = fromArray(DOUBLES, yIm, row);
    DoubleVector re1 = fromArray(DOUBLES, yRe, next);
    DoubleVector im1 = fromArray(DOUBLES, yIm, next);
    DoubleVector minusRe0 = broadcast(DOUBLES, 0);
    DoubleVector moreIm0 = minusRe0;
    DoubleVector minusRe1 = minusRe0;
    DoubleVector moreIm1 = minusRe0;
    for (int c = 0; c < count; c++) {
      DoubleVector a = broadcast(DOUBLES, factors[2 * c]);
      DoubleVector b = broadcast(DOUBLES, factors[2 * c + 1]);
      DoubleVector xRe0 = fromArray(DOUBLES, x.re(c), row);
      DoubleVector xIm0 = fromArray(DOUBLES, x.im(c), row);
      DoubleVector xRe1 = fromArray(DOUBLES, x.re(c), next);
      DoubleVector xIm1 = fromArray(DOUBLES, x.im(c), next);
      re0 = a.fma(xRe0, re0);
      minusRe0 = b.fma(xIm0, minusRe0);
      im0 = a.fma(xIm0, im0);
      moreIm0 = b.fma(xRe0, moreIm0);
      re1 = a.fma(xRe1, re1);
      minusRe1 = b.fma(xIm1, minusRe1);
      im1 = a.fma(xIm1, im1);
      moreIm1 = b.fma(xRe1, moreIm1);
    }
    re0.sub(minusRe0).intoArray(yRe, row);
    im0.add(moreIm0).intoArray(yIm, row);
    re1.sub(minusRe1).intoArray(yRe, next);
    im1.add(moreIm1).intoArray(yIm, next);
  }

  @Override
  public void combineRows(double[] weights, double[][] rows, int count, double[] sum) {
    VectorSlabKernels.combineRows(weights, rows, count, sum);
  }

  @Override
  public void addProduct(
      double[][] weights,
      int from,
      int to,
      double[][] rows,
      int count,
      int length,
      double[][] sums) {
    VectorSlabKernels.addProduct(weights, from, to, rows, count, length, sums);
  }

  @Override
  public Complex innerProduct(ComplexMatrix conjugated, ComplexMatrix other) {
    double[] aRe = conjugated.re(0);
    double[] aIm = conjugated.im(0);
    double[] bRe = other.re(0);
    double[] bIm = other.im(0);
    double[] sums = new double[2 * STRIP];
    int whole = DOUBLES.loopBound(other.rows());
    innerProductByLane(aRe, aIm, bRe, bIm, whole, sums);
    double re = 0;
    double im = 0;
    for (int lane = 0; lane < DOUBLES.length(); lane++) {
      re += sums[lane];
      im += sums[STRIP + lane];
    }
    for (int row = whole; row < other.rows(); row++) {
      re += aRe[row] * bRe[row] + aIm[row] * bIm[row];
      im += aRe[row] * bIm[row] - aIm[row] * bRe[row];
    }
    return new Complex(re, im);
  }

  private static void innerProductByLane(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, int rows, double[] sums) {
    DoubleVector reRe = broadcast(DOUBLES, 0);
    DoubleVector imIm = reRe;
    DoubleVector reIm = reRe;
    DoubleVector imRe = reRe;
    for (int row = 0; row < rows; row += DOUBLES.length()) {
      DoubleVector a = fromArray(DOUBLES, aRe, row);
      DoubleVector b = fromArray(DOUBLES, aIm, row);
      DoubleVector c = fromArray(DOUBLES, bRe, row);
      DoubleVector d = fromArray(DOUBLES, bIm, row);
      reRe = a.fma(c, reRe);
      imIm = b.fma(d, imIm);
      reIm = a.fma(d, reIm);
      imRe = b.fma(c, imRe);
    }
    reRe.add(imIm).intoArray(sums, 0);
    reIm.sub(imRe).intoArray(sums, STRIP);
  }

  @Override
  public RunKernels runs() {
    return new VectorRunKernels();
  }

  @Override
  public boolean isSimd() {
    return true;
  }
}
