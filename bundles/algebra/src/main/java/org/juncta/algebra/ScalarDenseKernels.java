package org.juncta.algebra;

/** The dense kernels in plain Java. */
public class ScalarDenseKernels implements DenseKernels {
  @Override
  public void mirroredRow(
      float[] matrix, int offset, int length, double[] x, double[] y, double[] ends) {
    for (int vector = 0; vector < 2; vector++) {
      int re = 2 * vector * length;
      int im = re + length;
      double endRe = ends[2 * vector];
      double endIm = ends[2 * vector + 1];
      double sumRe = 0;
      double sumIm = 0;
      for (int i = 0; i < length; i++) {
        double a = matrix[offset + i];
        double b = matrix[offset + length + i];
        sumRe += a * x[re + i] - b * x[im + i];
        sumIm += a * x[im + i] + b * x[re + i];
        y[re + i] += a * endRe - b * endIm;
        y[im + i] += a * endIm + b * endRe;
      }
      ends[2 * vector] = sumRe;
      ends[2 * vector + 1] = sumIm;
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
}
