package org.juncta.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices that are made from their singular values. */
class SingularValuesTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 10", "40, 1", "130, 3", "130, 1e9", "300, 1e4"})
  void findsBothEnds(int size, double condition) {
    Random random = new Random(size);
    ComplexMatrix values = new ComplexMatrix(size, 1);
    Arrays.setAll(values.re(0), i -> 7 * Math.pow(condition, -i / Math.max(1.0, size - 1)));
    LinearOperator matrix = Operators.diagonal(values);
    for (int turn = 0; turn < 20; turn++) {
      matrix = reflection(size, random).times(matrix).times(reflection(size, random));
    }
    // Reversing the rows makes the factorisation exchange them.
    matrix =
        SparseMatrix.selection(IntStream.range(0, size).map(i -> size - 1 - i).toArray(), size)
            .times(matrix);
    SingularValues found = of(Operators.dense(matrix, done -> {}));
    assertEquals(7, found.largest(), 1e-4);
    assertEquals(1, found.conditionNumber() / condition, 1e-4);
  }

  @Test
  void aSingularMatrixHasAnInfiniteConditionNumber() {
    ComplexMatrix matrix = new ComplexMatrix(3, 3);
    matrix.set(0, 1, Complex.I);
    assertEquals(Double.POSITIVE_INFINITY, of(matrix).conditionNumber());
  }

  private static SingularValues of(ComplexMatrix matrix) {
    return SingularValues.of(matrix, new ScalarDenseKernels(), Monitor.SILENT);
  }

  static LinearOperator reflection(int size, Random random) {
    ComplexMatrix normal = new ComplexMatrix(size, 1);
    Arrays.setAll(normal.re(0), i -> random.nextGaussian());
    Arrays.setAll(normal.im(0), i -> random.nextGaussian());
    double factor = -2 / Math.pow(normal.norm(), 2);
    return LinearOperator.of(
        size,
        size,
        x -> {
          ComplexMatrix image = x.copy();
          for (int c = 0; c < x.columns(); c++) {
            image.column(c).add(normal.innerProduct(x.column(c)).times(factor), normal);
          }
          return image;
        });
  }
}
