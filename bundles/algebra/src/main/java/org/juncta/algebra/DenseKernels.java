package org.juncta.algebra;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The hot loops of dense algebra, which a provider may run on SIMD. */
@ProviderType
public interface DenseKernels {
  /** Columns are kept in strips of this many. */
  int STRIP = 8;

  /**
   * Multiplies two rows of a matrix, and their mirror image, with two complex vectors. The vectors'
   * four <em>parts</em> are the real and imaginary parts of the first, then of the second.
   *
   * @param matrix from {@code offset}, four runs that start {@code plane} apart: the first row's
   *     real and imaginary parts, then the second's
   * @param x for each strip, its four parts in turn
   * @param y laid out as {@code x}; gains each row times that row's four parts in {@code ends}
   * @param ends four parts for each row on entry; on return, the rows' products with {@code x}. It
   *     has room for {@code 8 * STRIP} values.
   */
  void mirroredRows(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends);

  /**
   * Multiplies a strip of real rows with two complex vectors.
   *
   * @param matrix a strip for each of the {@code columns}
   * @param x the four parts of each of the vectors' entries
   * @param sums gets a strip for each part
   */
  default void sparseStrip(float[] matrix, int[] columns, double[] x, double[] sums) {
    for (int row = 0; row < STRIP; row++) {
      for (int part = 0; part < 4; part++) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
          sum += matrix[STRIP * k + row] * x[4 * columns[k] + part];
        }
        sums[STRIP * part + row] = sum;
      }
    }
  }

  /**
   * {@link #mirroredRows} for one row each of two matrices A and B. The first vector meets B + iA,
   * and the second B − iA.
   *
   * @param offset that of A's real parts. B's start four planes later.
   */
  default void mirroredHelicalRow(
      float[] matrix, int offset, int plane, int strips, double[] x, double[] y, double[] ends) {
    for (int end = 0; end < 4; end += 2) {
      double sign = 1 - end;
      double sumRe = 0;
      double sumIm = 0;
      for (int column = 0; column < STRIP * strips; column++) {
        int entry = offset + column;
        double re = matrix[entry + 4 * plane] - sign * matrix[entry + plane];
        double im = matrix[entry + 5 * plane] + sign * matrix[entry];
        int at = column + 3 * (column & -STRIP) + end * STRIP;
        sumRe += re * x[at] - im * x[at + STRIP];
        sumIm += re * x[at + STRIP] + im * x[at];
        y[at] += re * ends[end] - im * ends[end + 1];
        y[at + STRIP] += re * ends[end + 1] + im * ends[end];
      }
      ends[end] = sumRe;
      ends[end + 1] = sumIm;
    }
  }

  /**
   * Adds to rows {@code from} up to {@code to} of the vector y the first {@code count} columns of
   * {@code x}, each times its factor. {@code factors} holds real and imaginary parts in turn.
   */
  void addCombination(
      double[] yRe, double[] yIm, int from, int to, ComplexMatrix x, double[] factors, int count);

  /** {@link ComplexMatrix#innerProduct} for two vectors. */
  Complex innerProduct(ComplexMatrix conjugated, ComplexMatrix other);

  /**
   * Overwrites {@code sum} with the first {@code count} of {@code rows}, each times its weight. All
   * are rows of slabs, and {@code sum} may be the first of them.
   */
  default void combineRows(double[] weights, double[][] rows, int count, double[] sum) {
    double[] first = count == 0 ? Slab.ZEROS : rows[0];
    double firstWeight = count == 0 ? 0 : weights[0];
    for (int i = 0; i < Slab.ROW_LENGTH; i++) {
      sum[i] = firstWeight * first[i];
    }
    for (int k = 1; k < count; k++) {
      addMultiple(weights[k], rows[k], Slab.ROW_LENGTH, sum);
    }
  }

  /**
   * A real matrix product: for each i from {@code from} up to {@code to}, adds {@code
   * weights[i][k]} times {@code rows[k]} to {@code sums[i]}, for each k below {@code count}. These
   * are rows of slabs, of which only the first {@code length} values matter.
   */
  default void addProduct(
      double[][] weights,
      int from,
      int to,
      double[][] rows,
      int count,
      int length,
      double[][] sums) {
    for (int i = from; i < to; i++) {
      for (int k = 0; k < count; k++) {
        addMultiple(weights[i][k], rows[k], length, sums[i]);
      }
    }
  }

  private static void addMultiple(double weight, double[] row, int length, double[] sum) {
    for (int i = 0; i < length; i++) {
      sum[i] += weight * row[i];
    }
  }

  default RunKernels runs() {
    return RunKernels.SCALAR;
  }

  /** Whether they run on the processor's vector instructions. */
  default boolean isSimd() {
    return false;
  }

  /** What a user should hear when these kernels are used, such as why they are slow. */
  default Optional<String> note() {
    return Optional.empty();
  }
}
