package org.juncta.assembly.vector;

import static org.juncta.api.assembly.PairKernels.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.ScalarDenseKernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorKernelsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0, 0", "6, 0", "3000, 0", "4, -2", "0, -30", "5, 0.5"})
  void theHelmholtzKernelMatchesTheLibraryFunctions(double re, double im) {
    Complex minusIk = new Complex(im, -re);
    double[] distances = random.doubles(SAMPLES, 1e-3, 1).toArray();
    double[] values = new double[4 * SAMPLES];
    new VectorPairKernels().helmholtz(distances, SAMPLES, new Complex(re, im), values);
    for (int i = 0; i < SAMPLES; i++) {
      double r = distances[i];
      Complex green = minusIk.times(r).exp().times(1 / r);
      Complex slope = green.times(minusIk.times(r).minus(Complex.ONE)).times(1 / (r * r));
      assertEquals(0, green.minus(new Complex(values[i], values[SAMPLES + i])).abs(), 1e-9 / r);
      assertEquals(
          0,
          slope.minus(new Complex(values[2 * SAMPLES + i], values[3 * SAMPLES + i])).abs(),
          1e-9 * (1 + minusIk.abs()) / (r * r * r));
    }
  }

  @Test
  void mirroredRowsMatchThePlainLoop() {
    float[] matrix = new float[200];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = random.nextFloat();
    }
    double[] x = random.doubles(160).toArray();
    double[] y = random.doubles(160).toArray();
    double[] ends = random.doubles(64).toArray();
    double[] plainY = y.clone();
    double[] plainEnds = ends.clone();
    new VectorDenseKernels().mirroredRows(matrix, 32, 5, x, y, ends);
    new ScalarDenseKernels().mirroredRows(matrix, 32, 5, x, plainY, plainEnds);
    assertArrayEquals(plainY, y, 1e-13);
    assertArrayEquals(Arrays.copyOf(plainEnds, 8), Arrays.copyOf(ends, 8), 1e-13);
  }

  @Test
  void aCombinationMatchesThePlainLoop() {
    ComplexMatrix x = new ComplexMatrix(50, 5);
    for (int i = 0; i < 250; i++) {
      x.set(i % 50, i / 50, new Complex(random.nextDouble(), random.nextDouble()));
    }
    double[] factors = random.doubles(8).toArray();
    ComplexMatrix fast = x.column(4).copy();
    ComplexMatrix plain = fast.copy();
    new VectorDenseKernels().addCombination(fast.re(0), fast.im(0), 3, 48, x, factors, 4);
    new ScalarDenseKernels().addCombination(plain.re(0), plain.im(0), 3, 48, x, factors, 4);
    assertEquals(0, fast.minus(plain).norm(), 1e-13);
  }
}
