package org.juncta.algebra;

import static org.juncta.algebra.RandomMatrices.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorisationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 48, 49, 150})
  void denseLuUndoesAProduct(int size) {
    Random random = new Random(size);
    ComplexMatrix matrix = RandomMatrices.dense(size, size, random);
    ComplexMatrix x = RandomMatrices.dense(size, 3, random);
    ComplexMatrix image = RandomMatrices.product(matrix, x);
    assertClose(x, new DenseLu(matrix, new ScalarDenseKernels(), done -> {}).solve(image));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void sparseLuUndoesAProductAndItsTranspose(int columns) {
    Random random = new Random(columns);
    SparseMatrix matrix =
        SparseMatrix.blockDiagonal(
            List.of(grid(20, 0, random), grid(1, 0, random), grid(7, 0, random)));
    ComplexMatrix x = RandomMatrices.dense(matrix.rows(), columns, random);
    SparseLu factors = new SparseLu(matrix);
    assertClose(x, factors.inverse().times(matrix).apply(x));
    assertClose(x, factors.inverseTransposed().times(matrix.transposed()).apply(x));
  }

  @ParameterizedTest
  @CsvSource({"70, 8", "70, 0", "131, 8"})
  void aLargeMatrixIsSolvedToTenDigitsWhetherOrNotRefinementWorks(int side, double diagonal) {
    Random random = new Random(5);
    SparseMatrix matrix = grid(side, diagonal, random);
    ComplexMatrix x = RandomMatrices.dense(matrix.rows(), 2, random);
    SparseLu factors = SparseLu.ofWellConditioned(matrix);
    assertClose(x, matrix.times(factors.inverse()).apply(x));
    assertClose(x, matrix.transposed().times(factors.inverseTransposed()).apply(x));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5})
  void aRoughInverseKeepsItsAccuracy(double accuracy) {
    Random random = new Random(5);
    SparseMatrix matrix = grid(70, 8, random);
    ComplexMatrix x = RandomMatrices.dense(matrix.rows(), 2, random);
    LinearOperator rough = SparseLu.ofWellConditioned(matrix).inverse(false, accuracy);
    assertEquals(0, matrix.times(rough).apply(x).minus(x).norm() / x.norm(), accuracy);
  }

  @Test
  void stripesOfOneColourShareNoEntry() {
    SparseBuilder band = new SparseBuilder(20_003, 20_003);
    IntStream.range(700, 20_003).forEach(row -> band.add(row, row - 700, 1));
    Stripes stripes = Stripes.of(band.build());
    int[] order = stripes.order();
    int[] colours = new int[order.length];
    int[] firsts = new int[order.length];
    for (int colour : new int[] {0, 1}) {
      stripes.forEach(
          colour,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              colours[order[i]] += 1 + colour;
              firsts[order[i]] = from;
            }
          });
    }
    assertFalse(stripes.isSingle());
    for (int row = 700; row < order.length; row++) {
      assertTrue(colours[row] + colours[row - 700] == 3 || firsts[row] == firsts[row - 700]);
    }
  }

  @Test
  void aWrongCompositionFailsAtOnce() {
    assertThrows(
        IllegalArgumentException.class, () -> Operators.identity(3).times(Operators.identity(4)));
  }

  /** Without a dominant diagonal, rows must be exchanged. */
  private static SparseMatrix grid(int side, double diagonal, Random random) {
    int size = side * side;
    SparseBuilder builder = new SparseBuilder(size, size);
    for (int i = 0; i < size; i++) {
      builder.add(i, i, diagonal);
      for (int step : new int[] {0, 1, side, size - 1, size - side}) {
        builder.add(i, (i + step) % size, random.nextGaussian());
      }
    }
    return builder.build();
  }
}
