package org.juncta.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;

/** Seeded inputs, and the plain product to check the fast ones against. */
final class RandomMatrices {
  private RandomMatrices() {}

  static ComplexMatrix dense(int rows, int columns, Random random) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        matrix.set(r, c, new Complex((float) random.nextGaussian(), (float) random.nextGaussian()));
      }
    }
    return matrix;
  }

  static ComplexMatrix product(ComplexMatrix matrix, ComplexMatrix x) {
    ComplexMatrix product = new ComplexMatrix(matrix.rows(), x.columns());
    for (int c = 0; c < x.columns(); c++) {
      for (int k = 0; k < x.rows(); k++) {
        product.column(c).add(x.get(k, c), matrix.column(k));
      }
    }
    return product;
  }

  static void assertClose(ComplexMatrix expected, ComplexMatrix actual) {
    assertEquals(0, actual.minus(expected).norm() / expected.norm(), 1e-10);
  }
}
