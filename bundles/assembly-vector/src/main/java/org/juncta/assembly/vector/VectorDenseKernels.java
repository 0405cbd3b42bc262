package org.juncta.assembly.vector;

import static org.juncta.assembly.vector.Lanes.DOUBLES;
import static org.juncta.assembly.vector.Lanes.all;
import static org.juncta.assembly.vector.Lanes.load;
import static org.juncta.assembly.vector.Lanes.widen;

import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.osgi.service.component.annotations.Component;

/** The dense kernels on SIMD. */
@Component(service = DenseKernels.class, property = "service.ranking:Integer=100")
public final class VectorDenseKernels extends ScalarDenseKernels {
  @Override
  public void mirroredRow(
      float[] matrix, int offset, int length, double[] x, double[] y, double[] ends) {
    mirroredRowByLane(matrix, offset, length, x, y, ends);
    for (int part = 0; part < 4; part++) {
      double sum = 0;
      for (int lane = 0; lane < DOUBLES.length(); lane++) {
        sum += ends[part * PADDING + lane];
      }
      ends[part] = sum;
    }
  }

  private static void mirroredRowByLane(
      float[] matrix, int offset, int length, double[] x, double[] y, double[] ends) {
    DoubleVector firstRe = all(ends[0]);
    DoubleVector firstIm = all(ends[1]);
    DoubleVector secondRe = all(ends[2]);
    DoubleVector secondIm = all(ends[3]);
    DoubleVector sum0 = all(0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int i = 0; i < length; i += DOUBLES.length()) {
      DoubleVector re = widen(matrix, offset + i);
      DoubleVector im = widen(matrix, offset + length + i);
      DoubleVector minusIm = im.mul(all(-1));
      DoubleVector x0 = load(x, i);
      DoubleVector x1 = load(x, length + i);
      DoubleVector x2 = load(x, 2 * length + i);
      DoubleVector x3 = load(x, 3 * length + i);
      sum0 = re.fma(x0, minusIm.fma(x1, sum0));
      sum1 = re.fma(x1, im.fma(x0, sum1));
      sum2 = re.fma(x2, minusIm.fma(x3, sum2));
      sum3 = re.fma(x3, im.fma(x2, sum3));
      re.fma(firstRe, minusIm.fma(firstIm, load(y, i))).intoArray(y, i);
      re.fma(firstIm, im.fma(firstRe, load(y, length + i))).intoArray(y, length + i);
      re.fma(secondRe, minusIm.fma(secondIm, load(y, 2 * length + i))).intoArray(y, 2 * length + i);
      re.fma(secondIm, im.fma(secondRe, load(y, 3 * length + i))).intoArray(y, 3 * length + i);
    }
    sum0.intoArray(ends, 0);
    sum1.intoArray(ends, PADDING);
    sum2.intoArray(ends, 2 * PADDING);
    sum3.intoArray(ends, 3 * PADDING);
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
    DoubleVector re0 = load(yRe, row);
    DoubleVector im0 = load(yIm, row);
    DoubleVector re1 = load(yRe, next);
    DoubleVector im1 = load(yIm, next);
    DoubleVector minusRe0 = all(0);
    DoubleVector moreIm0 = minusRe0;
    DoubleVector minusRe1 = minusRe0;
    DoubleVector moreIm1 = minusRe0;
    for (int c = 0; c < count; c++) {
      DoubleVector a = all(factors[2 * c]);
      DoubleVector b = all(factors[2 * c + 1]);
      DoubleVector xRe0 = load(x.re(c), row);
      DoubleVector xIm0 = load(x.im(c), row);
      DoubleVector xRe1 = load(x.re(c), next);
      DoubleVector xIm1 = load(x.im(c), next);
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
}
