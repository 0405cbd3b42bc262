package org.juncta.layers.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.juncta.algebra.Complex;
import org.junit.jupiter.api.Test;

class BesselTest {
  /** Bessel's integral, for which equal steps converge geometrically. */
  private static Complex byIntegral(int order, Complex z) {
    Complex sum = Complex.ZERO;
    int steps = 400;
    for (int i = 0; i < steps; i++) {
      double angle = 2 * Math.PI * i / steps;
      sum =
          sum.plus(
              z.times(Math.sin(angle)).minus(Complex.real(order * angle)).times(Complex.I).exp());
    }
    return sum.times(1.0 / steps);
  }

  @Test
  void bothExpansionsMatchBesselsIntegral() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Complex z = new Complex(Math.pow(200, random.nextDouble()) - 1, 3 * random.nextDouble());
      Complex[] reduced = Bessel.reduced(z);
      Complex power = Complex.ONE;
      for (int order = 0; order < 3; order++, power = power.times(z)) {
        assertEquals(
            0, reduced[order].times(power).minus(byIntegral(order, z)).abs(), 1e-9, "" + z);
      }
    }
  }
}
