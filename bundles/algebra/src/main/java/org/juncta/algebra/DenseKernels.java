package org.juncta.algebra;

import org.osgi.annotation.versioning.ProviderType;

/** The hot loops of dense algebra, which a provider may run on SIMD. */
@ProviderType
public interface DenseKernels {
  /** Lengths handed to {@link #mirroredRow} are multiples of this. */
  int PADDING = 8;

  /**
   * Multiplies one row of a matrix, and its mirror image, with two complex vectors.
   *
   * @param matrix holds the row at {@code offset}: {@code length} real parts, then the imaginary
   * @param x four runs of {@code length}: real and imaginary parts of one vector, then the other
   * @param y laid out as {@code x}; gains the row times each of the two numbers in {@code ends}
   * @param ends two complex numbers on entry; on return, the row's products with the two vectors.
   *     It has room for {@code 4 * PADDING} values.
   */
  void mirroredRow(float[] matrix, int offset, int length, double[] x, double[] y, double[] ends);

  /**
   * Adds to rows {@code from} up to {@code to} of the vector y the first {@code count} columns of
   * {@code x}, each times its factor. {@code factors} holds real and imaginary parts in turn.
   */
  void addCombination(
      double[] yRe, double[] yIm, int from, int to, ComplexMatrix x, double[] factors, int count);
}
