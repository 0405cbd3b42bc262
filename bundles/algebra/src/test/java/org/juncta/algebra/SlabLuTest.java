package org.juncta.algebra;

import static org.juncta.algebra.RandomMatrices.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlabLuTest {
  private static final DenseKernels KERNELS = new ScalarDenseKernels();

  @AfterEach
  void useAllThreads() {
    System.clearProperty("juncta.threads");
  }

  private static LinearOperator operator(ComplexMatrix matrix) {
    return LinearOperator.of(
        matrix.rows(), matrix.columns(), x -> RandomMatrices.product(matrix, x));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 3", "32, 32", "33, 33", "101, 70"})
  void agreesWithThePlainFactors(int size, int rightSides) {
    Random random = new Random(size);
    ComplexMatrix matrix = RandomMatrices.dense(size, size, random);
    ComplexMatrix b = RandomMatrices.dense(size, rightSides, random);
    AtomicInteger done = new AtomicInteger();
    ComplexMatrix x = new SlabLu(operator(matrix), KERNELS, done::addAndGet).solve(b);
    assertEquals(size, done.get());
    assertClose(new DenseLu(matrix, KERNELS, columns -> {}).solve(b), x);
  }

  @Test
  void pivotsAcrossSlabs() {
    LinearOperator swap = Operators.swap(45, 30);
    ComplexMatrix x = RandomMatrices.dense(75, 2, new Random(1));
    assertClose(x, new SlabLu(swap, KERNELS, done -> {}).solve(swap.apply(x)));
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Random random = new Random(2);
    LinearOperator matrix = operator(RandomMatrices.dense(150, 150, random));
    ComplexMatrix b = RandomMatrices.dense(150, 1, random);
    System.setProperty("juncta.threads", "1");
    ComplexMatrix one = new SlabLu(matrix, KERNELS, done -> {}).solve(b);
    System.setProperty("juncta.threads", "4");
    ComplexMatrix four = new SlabLu(matrix, KERNELS, done -> {}).solve(b);
    assertArrayEquals(one.re(0), four.re(0));
    assertArrayEquals(one.im(0), four.im(0));
  }

  @Test
  void factorsOfHalfTheHeapFitOnAnyNumberOfCores() {
    long heap = Runtime.getRuntime().maxMemory();
    int size = (int) Math.sqrt(heap / 2.0 / 16);
    System.setProperty("juncta.threads", "256");
    assertTrue(SlabLu.bytes(size) > heap / 2);
    assertTrue(SlabLu.bytes(size) < 0.75 * heap);
  }

  @Test
  void aSingularMatrixGivesNoFiniteSolution() {
    ComplexMatrix b = RandomMatrices.dense(40, 1, new Random(3));
    assertFalse(
        Double.isFinite(new SlabLu(Operators.zero(40, 40), KERNELS, done -> {}).solve(b).norm()));
  }

  @Test
  void aFailureReleasesTheTasksThatWaitForIt() {
    System.setProperty("juncta.threads", "4");
    LinearOperator failsFirst =
        LinearOperator.of(
            200,
            200,
            x -> {
              if (x.re(0)[0] == 1) {
                throw new CancellationException();
              }
              return x.copy();
            });
    assertThrows(CancellationException.class, () -> new SlabLu(failsFirst, KERNELS, done -> {}));
  }
}
