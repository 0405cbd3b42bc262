package org.juncta.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * Complex vectors of one length, side by side. Each column has its own real and imaginary array,
 * which callers may read and write. Only methods named {@code set} or {@code add} change it.
 */
public final class ComplexMatrix {
  /** Fewer would be done before another thread starts. */
  private static final int ROWS_PER_TASK = 1 << 14;

  private final int rows;
  private final double[][] re;
  private final double[][] im;

  /** A matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this(rows, new double[columns][rows], new double[columns][rows]);
  }

  private ComplexMatrix(int rows, double[][] re, double[][] im) {
    this.rows = rows;
    this.re = re;
    this.im = im;
  }

  /** The columns of all parts in turn, sharing their storage. */
  public static ComplexMatrix sideBySide(List<ComplexMatrix> parts) {
    List<double[]> re = new ArrayList<>();
    List<double[]> im = new ArrayList<>();
    int rows = parts.get(0).rows;
    for (ComplexMatrix part : parts) {
      Sizes.requireEqual("rows side by side", rows, part.rows);
      Collections.addAll(re, part.re);
      Collections.addAll(im, part.im);
    }
    return new ComplexMatrix(rows, re.toArray(new double[0][]), im.toArray(new double[0][]));
  }

  /** A copy of the parts, the first on top. */
  public static ComplexMatrix stacked(ComplexMatrix... parts) {
    int rows = 0;
    for (ComplexMatrix part : parts) {
      rows += part.rows;
    }
    ComplexMatrix stack = new ComplexMatrix(rows, parts[0].columns());
    int top = 0;
    for (ComplexMatrix part : parts) {
      stack.setRows(top, part);
      top += part.rows;
    }
    return stack;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return re.length;
  }

  public double[] re(int column) {
    return re[column];
  }

  public double[] im(int column) {
    return im[column];
  }

  public Complex get(int row, int column) {
    return new Complex(re[column][row], im[column][row]);
  }

  public void set(int row, int column, Complex value) {
    re[column][row] = value.re();
    im[column][row] = value.im();
  }

  /** The columns from {@code from} up to {@code to}, sharing their storage. */
  public ComplexMatrix columnRange(int from, int to) {
    return new ComplexMatrix(
        rows, Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** One column, sharing its storage. */
  public ComplexMatrix column(int column) {
    return columnRange(column, column + 1);
  }

  /** A copy of the rows from {@code from} up to {@code to}. */
  public ComplexMatrix rowRange(int from, int to) {
    Objects.checkFromToIndex(from, to, rows);
    ComplexMatrix part =
        new ComplexMatrix(to - from, new double[columns()][], new double[columns()][]);
    for (int c = 0; c < columns(); c++) {
      part.re[c] = Arrays.copyOfRange(re[c], from, to);
      part.im[c] = Arrays.copyOfRange(im[c], from, to);
    }
    return part;
  }

  public ComplexMatrix copy() {
    return rowRange(0, rows);
  }

  /** Overwrites the rows from {@code top} down with {@code part}. */
  public void setRows(int top, ComplexMatrix part) {
    Sizes.requireEqual("columns", columns(), part.columns());
    for (int c = 0; c < columns(); c++) {
      System.arraycopy(part.re[c], 0, re[c], top, part.rows);
      System.arraycopy(part.im[c], 0, im[c], top, part.rows);
    }
  }

  /** Adds {@code factor} times {@code other} to this matrix. */
  public void add(Complex factor, ComplexMatrix other) {
    Sizes.requireEqual("rows of a sum", rows, other.rows);
    Sizes.requireEqual("columns of a sum", columns(), other.columns());
    Parallel.forRanges(rows, ROWS_PER_TASK, (from, to) -> add(factor, other, from, to));
  }

  private void add(Complex factor, ComplexMatrix other, int from, int to) {
    double a = factor.re();
    double b = factor.im();
    for (int c = 0; c < columns(); c++) {
      double[] xr = other.re[c];
      double[] xi = other.im[c];
      double[] yr = re[c];
      double[] yi = im[c];
      for (int i = from; i < to; i++) {
        double real = a * xr[i] - b * xi[i];
        yi[i] += a * xi[i] + b * xr[i];
        yr[i] += real;
      }
    }
  }

  public ComplexMatrix plus(ComplexMatrix other) {
    return plus(Complex.ONE, other);
  }

  /** This matrix plus {@code factor} times {@code other}. */
  public ComplexMatrix plus(Complex factor, ComplexMatrix other) {
    ComplexMatrix sum = copy();
    sum.add(factor, other);
    return sum;
  }

  public ComplexMatrix minus(ComplexMatrix other) {
    return plus(Complex.real(-1), other);
  }

  public ComplexMatrix times(Complex factor) {
    ComplexMatrix product = new ComplexMatrix(rows, columns());
    product.add(factor, this);
    return product;
  }

  /** The sum over all entries of this matrix's conjugate times {@code other}. */
  public Complex innerProduct(ComplexMatrix other) {
    Sizes.requireEqual("rows of an inner product", rows, other.rows);
    if (rows <= ROWS_PER_TASK) {
      return innerProduct(other, 0, rows);
    }
    return Parallel.map(
            (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
            i -> innerProduct(other, i * ROWS_PER_TASK, Math.min(rows, (i + 1) * ROWS_PER_TASK)))
        .stream()
        .reduce(Complex.ZERO, Complex::plus);
  }

  private Complex innerProduct(ComplexMatrix other, int from, int to) {
    double real = 0;
    double imaginary = 0;
    for (int c = 0; c < columns(); c++) {
      double[] ar = re[c];
      double[] ai = im[c];
      double[] br = other.re[c];
      double[] bi = other.im[c];
      for (int i = from; i < to; i++) {
        real += ar[i] * br[i] + ai[i] * bi[i];
        imaginary += ar[i] * bi[i] - ai[i] * br[i];
      }
    }
    return new Complex(real, imaginary);
  }

  /** For each row, the parts (re, im, re, im) of {@code column} and the next, if there is one. */
  double[] interleavedPair(int column) {
    return interleavedPair(column, rows, row -> row);
  }

  /** The same for {@code count} chosen rows. */
  double[] interleavedPair(int column, int count, IntUnaryOperator chosen) {
    double[] parts = new double[4 * count];
    Parallel.forRanges(
        count,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int c = column; c < Math.min(column + 2, columns()); c++) {
            for (int i = from; i < to; i++) {
              int row = chosen.applyAsInt(i);
              parts[4 * i + 2 * (c - column)] = re[c][row];
              parts[4 * i + 2 * (c - column) + 1] = im[c][row];
            }
          }
        });
    return parts;
  }

  /** Undoes {@link #interleavedPair}. */
  void setPair(int column, int[] chosen, double[] parts) {
    Parallel.forRanges(
        chosen.length,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int c = column; c < Math.min(column + 2, columns()); c++) {
            for (int i = from; i < to; i++) {
              re[c][chosen[i]] = parts[4 * i + 2 * (c - column)];
              im[c][chosen[i]] = parts[4 * i + 2 * (c - column) + 1];
            }
          }
        });
  }

  /** The Frobenius norm. */
  public double norm() {
    return Math.sqrt(innerProduct(this).re());
  }
}
