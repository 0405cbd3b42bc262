package org.juncta.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices whose eigenvalues are known. */
class EigenvaluesTest {
  /** A triangular matrix, hidden by reflections. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 1", "3, 3, 1e-9", "60, 60, 1e9", "60, 4, 1", "300, 300, 1"})
  void findsADiagonal(int size, int distinct, double scale) {
    Random random = new Random(size);
    List<Complex> diagonal = new ArrayList<>();
    ComplexMatrix triangle = new ComplexMatrix(size, size);
    for (int c = 0; c < size; c++) {
      diagonal.add(c < distinct ? gaussian(random).times(scale) : diagonal.get(c % distinct));
      triangle.set(c, c, diagonal.get(c));
      for (int row = 0; row < c && distinct == size; row++) {
        triangle.set(row, c, gaussian(random).times(scale / size));
      }
    }
    LinearOperator matrix = LinearOperator.of(size, size, x -> product(triangle, x));
    for (int turn = 0; turn < 5; turn++) {
      LinearOperator mirror = SingularValuesTest.reflection(size, random);
      matrix = mirror.times(matrix).times(mirror);
    }
    assertFinds(diagonal, Operators.dense(matrix, done -> {}), 1e-10 * scale);
  }

  /** Wilkinson's shift alone would leave it as it is. */
  @Test
  void aCyclicShiftHasTheRootsOfUnity() {
    ComplexMatrix shift = new ComplexMatrix(9, 9);
    IntStream.range(0, 9).forEach(c -> shift.set((c + 1) % 9, c, Complex.ONE));
    assertFinds(
        IntStream.range(0, 9).mapToObj(k -> Complex.polar(1, 2 * Math.PI * k / 9)).toList(),
        shift,
        1e-13);
  }

  @Test
  void zeroHasZerosAndNotANumberIsRefused() {
    assertFinds(Collections.nCopies(5, Complex.ZERO), new ComplexMatrix(5, 5), 0);
    ComplexMatrix broken = new ComplexMatrix(5, 5);
    broken.re(2)[3] = Double.NaN;
    assertThrows(LimitException.class, () -> assertFinds(List.of(), broken, 0));
  }

  private static void assertFinds(List<Complex> expected, ComplexMatrix matrix, double tolerance) {
    List<Complex> found = Eigenvalues.of(matrix, new ScalarDenseKernels(), Monitor.SILENT);
    assertEquals(expected.size(), found.size());
    for (Complex value : expected) {
      Complex nearest =
          Collections.min(found, Comparator.comparingDouble(z -> z.minus(value).abs()));
      assertEquals(0, nearest.minus(value).abs(), tolerance);
      found.remove(nearest);
    }
  }

  private static ComplexMatrix product(ComplexMatrix matrix, ComplexMatrix x) {
    ComplexMatrix y = new ComplexMatrix(matrix.rows(), x.columns());
    for (int c = 0; c < x.columns(); c++) {
      for (int k = 0; k < x.rows(); k++) {
        y.column(c).add(x.get(k, c), matrix.column(k));
      }
    }
    return y;
  }

  private static Complex gaussian(Random random) {
    return new Complex(random.nextGaussian(), random.nextGaussian());
  }
}
