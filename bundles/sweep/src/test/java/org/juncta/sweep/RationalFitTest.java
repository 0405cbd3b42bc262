package org.juncta.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.junit.jupiter.api.Test;

class RationalFitTest {
  private static final int LENGTH = 50;

  private static ComplexMatrix drawn(Random random) {
    ComplexMatrix vector = new ComplexMatrix(LENGTH, 1);
    IntStream.range(0, LENGTH)
        .forEach(i -> vector.set(i, 0, new Complex(random.nextGaussian(), random.nextGaussian())));
    return vector;
  }

  private static ComplexMatrix value(double x, List<Complex> poles, List<ComplexMatrix> residues) {
    return RationalFit.combined(
        poles.stream()
            .map(pole -> Complex.real(x).minus(pole).reciprocal())
            .toArray(Complex[]::new),
        residues);
  }

  @Test
  void noisyValuesGiveTheirPolesAndNoOthers() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int count = 1 + seed % 5;
      double scale = Math.pow(10, random.nextInt(16) - 8);
      List<Complex> poles =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      new Complex(
                              1 + (i + random.nextDouble() / 2) / count,
                              Math.pow(10, -1 - 2 * random.nextDouble()))
                          .times(scale))
              .toList();
      List<ComplexMatrix> residues = poles.stream().map(pole -> drawn(random)).toList();
      RationalFit fit = new RationalFit(2e-5);
      for (int i = 0; i < 14; i++) {
        double x = scale * (1.5 + Math.cos(Math.PI * i / 13) / 2);
        ComplexMatrix exact = value(x, poles, residues);
        fit = fit.with(x, exact.plus(Complex.real(1e-7 * exact.norm()), drawn(random)));
      }
      List<Complex> found =
          fit.poles().stream()
              .filter(pole -> pole.minus(Complex.real(1.5 * scale)).abs() < 0.55 * scale)
              .toList();
      assertEquals(count, found.size(), "seed " + seed + ": " + found);
      for (Complex pole : poles) {
        assertTrue(
            found.stream().anyMatch(own -> own.minus(pole).abs() < 0.01 * pole.im()),
            "seed " + seed);
        assertTrue(fit.error(pole.re(), value(pole.re(), poles, residues)) < 0.01, "seed " + seed);
      }
    }
  }

  @Test
  void aTablesKinksAreFoundAndASmoothCurveHasNone() {
    double[] x = IntStream.range(0, 100).mapToDouble(i -> 1 + i / 100.0).toArray();
    List<Complex> smooth =
        IntStream.range(0, 100)
            .mapToObj(i -> new Complex(2.3 - x[i] * x[i], 0.4 * x[i]).reciprocal())
            .toList();
    List<Complex> table =
        IntStream.range(0, 100)
            .mapToObj(
                i -> new Complex(2 + Math.abs(x[i] - 1.303), -0.2 * Math.max(0, x[i] - 1.718)))
            .toList();
    assertEquals(List.of(), Kinks.in(x, smooth, 1e-3));
    assertEquals(List.of(31, 72), Kinks.in(x, table, 1e-3));
  }
}
