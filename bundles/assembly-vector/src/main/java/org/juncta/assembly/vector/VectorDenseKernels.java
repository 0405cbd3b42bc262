package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.ScalarDenseKernels;

/** The dense kernels on SIMD. */
public final class VectorDenseKernels extends ScalarDenseKernels {
  void warmUp() {
    double[] zeros = new double[16 * STRIP];
    float[] matrix = new float[zeros.length];
    WarmUp.inBackground(
        () -> {
          mirroredHelicalRow(matrix, 0, 0, 4, zeros, zeros, zeros);
          sparseStrip(matrix, new int[STRIP], zeros, zeros);
        });
  }

  @Override
  public void mirroredRows(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    VectorRows.complex(matrix, offset, plane, strips, x, y, ends);
    VectorRows.total(ends, 8);
  }

  @Override
  public void sparseStrip(float[] matrix, int[] columns, double[] x, double[] sums) {
    for (int row = 0; row < STRIP; row += 2 * DOUBLES.length()) {
      VectorRows.sparse(matrix, row, columns, x, sums);
    }
  }

  @Override
  public void mirroredHelicalRow(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    VectorRows.helical(matrix, offset, plane, strips, x, y, ends);
    VectorRows.total(ends, 4);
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
