package org.juncta.lattice.ewald;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.physics.Bloch;
import org.juncta.geometry.Box;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables against the plain sum over the lattice, which converges in a medium with loss. */
class EwaldNeighboursTest {
  private static final EwaldNeighbours.HotLoops KERNELS =
      new EwaldNeighbours.HotLoops(new ScalarDenseKernels(), RemainderKernels.SCALAR);

  /** A cell far below the wavelength, one of several, and a metal. No order grazes in these. */
  @ParameterizedTest
  @CsvSource({"0.3, -0.2", "3, -0.5", "14, -1.5", "1, -8", "1, -40"})
  void agreeWithThePlainSum(double re, double im) {
    Complex wavenumber = new Complex(re, im);
    UnitCell cell = UnitCell.of(1, 0, 0.3, 0.8).reduced();
    Bloch bloch = new Bloch(new Vector3(0.4 * re, -0.3 * re, 0));
    EwaldNeighbours.Coverage extent =
        new EwaldNeighbours.Coverage(new Box(Vector3.ZERO, new Vector3(1, 1, 1)), 0.1, 0);
    Neighbours.SumReader reader =
        new EwaldNeighbours(cell, bloch, wavenumber, extent, 1e-3, KERNELS).reader();
    Random random = new Random(7);
    for (int trial = 0; trial < 8; trial++) {
      Vector3 step =
          new Vector3(
              random.nextDouble(-1, 1),
              random.nextDouble(-1, 1),
              trial == 0 ? 0 : random.nextDouble(-0.5, 0.5));
      Complex sum = Complex.ZERO;
      Complex slope = Complex.ZERO;
      for (Vector3 shift : cell.near(step, 1 + 16 / -im)) {
        double distance = step.distance(shift);
        Complex decay = wavenumber.times(Complex.I);
        Complex term =
            decay
                .times(-distance)
                .exp()
                .times(bloch.phase(shift))
                .times(shift.length() == 0 ? 0 : 1 / (4 * Math.PI * distance));
        sum = sum.plus(term);
        slope =
            slope.minus(
                term.times(decay.plus(Complex.real(1 / distance))).times(step.z() / distance));
      }
      for (Vector3 order : cell.reciprocal().near(Vector3.ZERO, 3 * re)) {
        assertFalse(Grazing.is(order.plus(bloch.vector()), wavenumber));
      }
      float[] value = new float[Neighbours.VALUE];
      reader.aim(step, 0, List.of(Vector3.ZERO));
      reader.read(step.x(), step.y(), step.z(), value);
      double scale = 1e-4 * (0.3 + sum.abs());
      assertEquals(0, sum.minus(new Complex(value[0], value[1])).abs(), scale);
      assertEquals(0, slope.minus(new Complex(value[6], value[7])).abs(), scale * (10 + re));
    }
  }
}
