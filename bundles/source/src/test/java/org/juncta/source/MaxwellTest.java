package org.juncta.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources' fields against Maxwell's equations, by central differences. */
class MaxwellTest {
  private static final double STEP = 1e-5;
  private static final List<Vector3> AXES =
      List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));
  private static final PlaneWave AXIAL =
      new PlaneWave(
          new Vector3(0, 0.6, 0.8),
          new ComplexVector3(new Vector3(1, 0, 0), new Vector3(0, 0.4, -0.3)),
          3,
          0.7);

  private static void assertSolves(IncidentField field, Complex wavenumber, Complex impedance) {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Vector3 point =
          new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .times(0.3);
      Field here = field.at(0, point);
      Complex ik = Complex.I.times(wavenumber);
      ComplexVector3 faraday = here.magnetic().times(ik.times(impedance));
      ComplexVector3 ampere = here.electric().times(ik.over(impedance).negated());
      double size = faraday.absSquared() + ampere.absSquared();
      for (Vector3 axis : AXES) {
        Field ahead = field.at(0, point.plus(axis.times(STEP)));
        Field behind = field.at(0, point.minus(axis.times(STEP)));
        faraday =
            faraday.minus(ahead.electric().minus(behind.electric()).cross(axis.times(0.5 / STEP)));
        ampere =
            ampere.minus(ahead.magnetic().minus(behind.magnetic()).cross(axis.times(0.5 / STEP)));
      }
      assertEquals(0, (faraday.absSquared() + ampere.absSquared()) / size, 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.4, 2, 1e6})
  void beamIsExactAndHasItsFieldAtTheFocus(double waist) {
    Vector3 focus = new Vector3(0.1, 0, 0);
    GaussianBeam beam = new GaussianBeam(AXIAL, focus, waist);
    assertSolves(beam, Complex.real(3), Complex.real(0.7));
    assertEquals(0, beam.at(0, focus).electric().minus(AXIAL.polarisation()).absSquared(), 1e-24);
  }

  @Test
  void wideBeamIsGaussian() {
    GaussianBeam beam = new GaussianBeam(AXIAL, Vector3.ZERO, 100);
    double peak = AXIAL.polarisation().absSquared();
    assertEquals(
        Math.exp(-2), beam.at(0, new Vector3(100, 0, 0)).electric().absSquared() / peak, 1e-4);
    assertEquals(
        0.5, beam.at(0, AXIAL.direction().times(15_000)).electric().absSquared() / peak, 1e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dipoleIsExactInALossyMedium(boolean magnetic) {
    Complex wavenumber = new Complex(3, -0.5);
    Complex impedance = new Complex(0.7, 0.1);
    assertSolves(
        new Dipole(
            0, new Vector3(1, 1, 0), AXIAL.polarisation(), magnetic, wavenumber, impedance, 0),
        wavenumber,
        impedance);
  }
}
