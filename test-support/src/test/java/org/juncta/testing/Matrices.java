package org.juncta.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.assembly.MatrixEntries;

/** Dense matrices, made and compared in the plainest way. */
public final class Matrices {
  private Matrices() {}

  /** The entry in a row and a column. */
  @FunctionalInterface
  public interface Entry {
    Complex at(int row, int column);
  }

  public static ComplexMatrix tabulate(int rows, int columns, Entry entry) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        matrix.set(row, column, entry.at(row, column));
      }
    }
    return matrix;
  }

  public static ComplexMatrix random(int rows, int columns) {
    Random random = new Random(rows);
    return tabulate(
        rows, columns, (i, k) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  public static ComplexMatrix identity(int size) {
    return tabulate(size, size, (i, k) -> i == k ? Complex.ONE : Complex.ZERO);
  }

  public static ComplexMatrix dense(LinearOperator operator) {
    return operator.apply(identity(operator.columns()));
  }

  /** A block of each of a form's matrices. */
  public static List<ComplexMatrix> dense(MatrixEntries entries, int[] rows, int[] columns) {
    int matrices = entries.form().matrices();
    double[] values = new double[2 * matrices * rows.length * columns.length];
    entries.fill(rows, columns, values);
    List<ComplexMatrix> blocks = new ArrayList<>();
    for (int m = 0; m < matrices; m++) {
      int first = 2 * m;
      blocks.add(
          tabulate(
              rows.length,
              columns.length,
              (i, k) -> {
                int at = first + 2 * matrices * (i * columns.length + k);
                return new Complex(values[at], values[at + 1]);
              }));
    }
    return blocks;
  }

  /** Each of a form's matrices. */
  public static List<ComplexMatrix> dense(MatrixEntries entries) {
    return dense(
        entries,
        IntStream.range(0, entries.form().test().size()).toArray(),
        IntStream.range(0, entries.form().trial().size()).toArray());
  }

  public static ComplexMatrix transposed(ComplexMatrix matrix) {
    return tabulate(matrix.columns(), matrix.rows(), (i, k) -> matrix.get(k, i));
  }

  public static ComplexMatrix product(ComplexMatrix left, ComplexMatrix right) {
    ComplexMatrix product = new ComplexMatrix(left.rows(), right.columns());
    for (int column = 0; column < right.columns(); column++) {
      for (int k = 0; k < right.rows(); k++) {
        product.column(column).add(right.get(k, column), left.column(k));
      }
    }
    return product;
  }

  /** Whether the real part of a symmetric matrix is, by the pivots of Gaussian elimination. */
  public static boolean isPositiveDefinite(ComplexMatrix matrix) {
    ComplexMatrix rest = matrix.copy();
    for (int k = 0; k < rest.columns(); k++) {
      double pivot = rest.get(k, k).re();
      if (!(pivot > 0)) {
        return false;
      }
      for (int column = k + 1; column < rest.columns(); column++) {
        rest.column(column).add(Complex.real(-rest.get(k, column).re() / pivot), rest.column(k));
      }
    }
    return true;
  }

  /** In the Frobenius norm, relative to that of {@code expected}. */
  public static void assertClose(ComplexMatrix expected, ComplexMatrix actual, double tolerance) {
    assertEquals(
        List.of(expected.rows(), expected.columns()), List.of(actual.rows(), actual.columns()));
    assertEquals(0, actual.minus(expected).norm() / expected.norm(), tolerance);
  }

  /** That a matrix whose terms are of order 1 is zero but for rounding. */
  public static void assertSmall(ComplexMatrix matrix) {
    assertEquals(0, matrix.norm(), 1e-10);
  }
}
