package org.juncta.algebra;

import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Loops over runs of plain arrays, as written for any processor. A provider may put them on SIMD.
 * Every width is a multiple of {@link #STEP}.
 */
@ProviderType
public interface RunKernels {
  int STEP = 4;

  RunKernels SCALAR = new RunKernels() {};

  /** The least multiple of {@link #STEP} that holds so many. */
  static int padded(int width) {
    return (width + STEP - 1) / STEP * STEP;
  }

  /** A real matrix whose entry (i, k) is {@code values[at + i * down + k * across]}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record View(double[] values, int at, int down, int across) {
    /** With rows that are runs. */
    public View(double[] values, int at, int down) {
      this(values, at, down, 1);
    }

    public View transposed() {
      return new View(values, at, across, down);
    }
  }

  /** Overwrites c with a times b. The rows of b and c are runs of {@code width}. */
  default void multiply(int rows, int inner, int width, View a, View b, View c) {
    for (int i = 0; i < rows; i++) {
      int to = c.at + i * c.down;
      Arrays.fill(c.values, to, to + width, 0);
      for (int k = 0; k < inner; k++) {
        double weight = a.values[a.at + i * a.down + k * a.across];
        int from = b.at + k * b.down;
        for (int n = 0; n < width; n++) {
          c.values[to + n] += weight * b.values[from + n];
        }
      }
    }
  }

  /** Writes the sum and the difference of each of so many pairs of runs. It may work in place. */
  default void butterflies(int pairs, int width, double[] from, double[] to) {
    for (int start = 0; start < 2 * pairs * width; start += 2 * width) {
      for (int n = start; n < start + width; n++) {
        double first = from[n];
        double second = from[n + width];
        to[n] = first + second;
        to[n + width] = first - second;
      }
    }
  }

  /**
   * Adds to {@code sum} the products of pairs of complex functions, place by place. Each function
   * has its real parts and then the imaginary ones.
   */
  default void addProducts(double[][] left, double[][] right, double[] sum) {
    int length = sum.length / 2;
    for (int k = 0; k < left.length; k++) {
      double[] a = left[k];
      double[] b = right[k];
      for (int n = 0; n < length; n++) {
        sum[n] += a[n] * b[n] - a[length + n] * b[length + n];
        sum[length + n] += a[n] * b[length + n] + a[length + n] * b[n];
      }
    }
  }

  /**
   * Overwrites {@code sums} with two combinations of a matrix's rows, one after the other.
   *
   * @param weights the two weights of each row in turn
   */
  default void combine(int rows, int width, float[] matrix, double[] weights, double[] sums) {
    Arrays.fill(sums, 0, 2 * width, 0);
    for (int row = 0; row < rows; row++) {
      for (int n = 0; n < width; n++) {
        sums[n] += weights[2 * row] * matrix[row * width + n];
        sums[width + n] += weights[2 * row + 1] * matrix[row * width + n];
      }
    }
  }

  /** The transpose of {@link #combine}: each row's products with two runs. */
  default void project(int rows, int width, float[] matrix, double[] runs, double[] products) {
    for (int row = 0; row < rows; row++) {
      double first = 0;
      double second = 0;
      for (int n = 0; n < width; n++) {
        first += runs[n] * matrix[row * width + n];
        second += runs[width + n] * matrix[row * width + n];
      }
      products[2 * row] = first;
      products[2 * row + 1] = second;
    }
  }
}
