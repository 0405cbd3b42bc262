package org.juncta.multipole;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.RunKernels;

/**
 * The products of one leaf's functions with the spherical waves around its centre.
 *
 * @param byChannel a row for each function: the real parts, and any imaginary ones
 * @param count the number of waves
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LeafMoments(int[] functions, List<float[]> byChannel, int count) {
  private int width() {
    return byChannel.get(0).length / functions.length;
  }

  /** The moments of a current: the real parts, and then the imaginary ones. */
  double[] radiate(int channel, ComplexMatrix current, RunKernels kernels) {
    double[] weights = new double[2 * functions.length];
    for (int i = 0; i < functions.length; i++) {
      weights[2 * i] = current.re(0)[functions[i]];
      weights[2 * i + 1] = current.im(0)[functions[i]];
    }
    double[] sums = new double[2 * width()];
    kernels.combine(functions.length, width(), byChannel.get(channel), weights, sums);
    for (int n = 0; n < width() - count; n++) {
      sums[n] -= sums[3 * count + n];
      sums[count + n] += sums[2 * count + n];
    }
    return sums;
  }

  /** The transpose: writes the functions' products with a field of these waves. */
  void receive(int channel, double[] field, ComplexMatrix products, RunKernels kernels) {
    double[] runs = field;
    if (width() > count) {
      runs = new double[4 * count];
      for (int n = 0; n < count; n++) {
        runs[n] = field[n];
        runs[count + n] = -field[count + n];
        runs[2 * count + n] = field[count + n];
        runs[3 * count + n] = field[n];
      }
    }
    double[] own = new double[2 * functions.length];
    kernels.project(functions.length, width(), byChannel.get(channel), runs, own);
    for (int i = 0; i < functions.length; i++) {
      products.re(0)[functions[i]] = own[2 * i];
      products.im(0)[functions[i]] = own[2 * i + 1];
    }
  }
}
