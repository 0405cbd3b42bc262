package org.juncta.algebra;

import java.util.Arrays;
import java.util.Objects;

/**
 * A few complex vectors, stored by rows, so that SIMD runs across the vectors whatever the pattern
 * of the operator. This is how operators are multiplied out into matrices. A slab is immutable and
 * shares rows with others. Rows of zeros cost nothing, which makes unit vectors cheap.
 */
public final class Slab {
  public static final int COLUMNS = 32;

  /** A row holds real and imaginary parts in turn. */
  public static final int ROW_LENGTH = 2 * COLUMNS;

  /** Stands for every row that is known to be zero. Never written to. */
  static final double[] ZEROS = new double[ROW_LENGTH];

  final double[][] rows;
  final DenseKernels kernels;

  Slab(double[][] rows, DenseKernels kernels) {
    this.rows = rows;
    this.kernels = kernels;
  }

  /** A copy of at most {@link #COLUMNS} columns, padded with zeros. */
  public static Slab of(ComplexMatrix x, DenseKernels kernels) {
    double[][] rows = zeroRows(x.rows());
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < x.columns(); c++) {
        if (x.re(c)[r] != 0 || x.im(c)[r] != 0) {
          double[] row = writable(rows, r);
          row[2 * c] = x.re(c)[r];
          row[2 * c + 1] = x.im(c)[r];
        }
      }
    }
    return new Slab(rows, kernels);
  }

  /** The columns of the identity from {@code first} on, as far as there are any. */
  static Slab ofUnits(int size, int first, DenseKernels kernels) {
    double[][] rows = zeroRows(size);
    for (int r = first; r < Math.min(size, first + COLUMNS); r++) {
      writable(rows, r)[2 * (r - first)] = 1;
    }
    return new Slab(rows, kernels);
  }

  /** The parts, the first on top. */
  public static Slab stacked(Slab... parts) {
    int count = 0;
    for (Slab part : parts) {
      count += part.rows();
    }
    double[][] rows = new double[count][];
    int top = 0;
    for (Slab part : parts) {
      System.arraycopy(part.rows, 0, rows, top, part.rows());
      top += part.rows();
    }
    return parts[0].with(rows);
  }

  public int rows() {
    return rows.length;
  }

  /** A copy of the first so many columns. */
  public ComplexMatrix toMatrix(int columns) {
    ComplexMatrix x = new ComplexMatrix(rows.length, columns);
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; rows[r] != ZEROS && c < columns; c++) {
        x.re(c)[r] = rows[r][2 * c];
        x.im(c)[r] = rows[r][2 * c + 1];
      }
    }
    return x;
  }

  /** A slab of zeros that runs on the same kernels. */
  public Slab zeros(int count) {
    return with(zeroRows(count));
  }

  /** The rows from {@code from} up to {@code to}. */
  public Slab rowRange(int from, int to) {
    Objects.checkFromToIndex(from, to, rows.length);
    return with(Arrays.copyOfRange(rows, from, to));
  }

  public Slab plus(Slab other) {
    return plus(1, other);
  }

  public Slab minus(Slab other) {
    return plus(-1, other);
  }

  private Slab plus(double factor, Slab other) {
    Sizes.requireEqual("rows of a sum", rows(), other.rows());
    double[][] sums = new double[rows.length][];
    RowSum sum = new RowSum(kernels);
    for (int r = 0; r < rows.length; r++) {
      sum.add(1, rows[r]);
      sum.add(factor, other.rows[r]);
      sums[r] = sum.take();
    }
    return with(sums);
  }

  public Slab times(Complex factor) {
    double[][] products = new double[rows.length][];
    RowSum sum = new RowSum(kernels);
    for (int r = 0; r < rows.length; r++) {
      products[r] = scaled(rows[r], factor.re(), factor.im(), sum);
    }
    return with(products);
  }

  /** Scales row i by entry i of the one column of {@code entries}. */
  Slab timesDiagonal(ComplexMatrix entries) {
    double[][] products = new double[rows.length][];
    RowSum sum = new RowSum(kernels);
    for (int r = 0; r < rows.length; r++) {
      products[r] = scaled(rows[r], entries.re(0)[r], entries.im(0)[r], sum);
    }
    return with(products);
  }

  private static double[] scaled(double[] row, double re, double im, RowSum sum) {
    if (im == 0 || row == ZEROS) {
      sum.add(re, row);
      return sum.take();
    }
    double[] product = new double[ROW_LENGTH];
    scale(row, re, im, product);
    return product;
  }

  static void scale(double[] row, double re, double im, double[] product) {
    for (int i = 0; i < ROW_LENGTH; i += 2) {
      double a = row[i];
      double b = row[i + 1];
      product[i] = re * a - im * b;
      product[i + 1] = re * b + im * a;
    }
  }

  Slab with(double[][] otherRows) {
    return new Slab(otherRows, kernels);
  }

  /** Rows that nothing else shares. */
  double[][] copyOfRows() {
    double[][] copy = new double[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      copy[r] = rows[r].clone();
    }
    return copy;
  }

  static double[][] zeroRows(int count) {
    double[][] rows = new double[count][];
    Arrays.fill(rows, ZEROS);
    return rows;
  }

  /** A row of a slab under construction. */
  static double[] writable(double[][] rows, int row) {
    if (rows[row] == ZEROS) {
      rows[row] = new double[ROW_LENGTH];
    }
    return rows[row];
  }
}
