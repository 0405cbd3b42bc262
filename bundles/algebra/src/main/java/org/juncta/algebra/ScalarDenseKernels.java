package org.juncta.algebra;

/** The dense kernels in plain Java. */
public class ScalarDenseKernels implements DenseKernels {
  @Override
  public void mirroredRows(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    for (int end = 0; end < 8; end += 2) {
      double endRe = ends[end];
      double endIm = ends[end + 1];
      double sumRe = 0;
      double sumIm = 0;
      for (int strip = 0; strip < 4 * STRIP * strips; strip += 4 * STRIP) {
        int entry = offset + strip / 4 + end / 4 * 2 * plane;
        int part = strip + end % 4 * STRIP;
        for (int i = 0; i < STRIP; i++) {
          double a = matrix[entry + i];
          double b = matrix[entry + plane + i];
          sumRe += a * x[part + i] - b * x[part + STRIP + i];
          sumIm += a * x[part + STRIP + i] + b * x[part + i];
          y[part + i] += a * endRe - b * endIm;
          y[part + STRIP + i] += a * endIm + b * endRe;
        }
      }
      ends[end] = sumRe;
      ends[end + 1] = sumIm;
    }
  }

  @Override
  public void addCombination(
      double[] yRe, double[] yIm, int from, int to, ComplexMatrix x, double[] factors, int count) {
    for (int c = 0; c < count; c++) {
      double a = factors[2 * c];
      double b = factors[2 * c + 1];
      double[] xRe = x.re(c);
      double[] xIm = x.im(c);
      for (int i = from; i < to; i++) {
        yRe[i] += a * xRe[i] - b * xIm[i];
        yIm[i] += a * xIm[i] + b * xRe[i];
      }
    }
  }

  @Override
  public Complex innerProduct(ComplexMatrix conjugated, ComplexMatrix other) {
    return conjugated.innerProduct(other);
  }
}
