package org.juncta.assembly.quadrature;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Kernel;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Chart;
import org.juncta.testing.Integrand;
import org.juncta.testing.ReferenceIntegrator;
import org.juncta.testing.Shapes;
import org.junit.jupiter.api.Test;

/** The reference itself, against closed forms: on flat and on curved triangles. */
class ReferenceIntegratorTest {
  private static final Triangle EQUILATERAL =
      new Triangle(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0.5, Math.sqrt(0.75), 0));
  private static final Integrand CHARGES = Integrand.potentials(Complex.ZERO, Complex.ONE);

  /** A charge of unit density. */
  private static final Shapes UNIFORM = p -> List.of(new Shapes.Value(Vector3.ZERO, 1));

  @Test
  void anEquilateralTriangleHasItsCapacityIntegral() {
    Chart chart = Chart.flat(EQUILATERAL);
    Complex found =
        reference(18, Complex.ZERO, CHARGES)
            .between(chart, Shapes.LINEAR, chart, Shapes.LINEAR)
            .get(0)
            .get(0, 1);
    assertEquals(Math.log(3) / Math.PI, found.re(), 1e-7);
  }

  /** On the unit sphere, a uniform charge has the potential sin κ exp(−iκ) / κ. */
  @Test
  void aChargedSphereHasItsPotential() {
    Complex found = overSphere(reference(18, Complex.ONE, CHARGES), UNIFORM);
    assertEquals(0, found.minus(Complex.polar(Math.sin(1), -1)).abs(), 1e-4);
  }

  /**
   * The current z × x on the unit sphere has the static vector potential z × x / 3, and the mean of
   * its square is 2/3.
   */
  @Test
  void aSpinningSphereHasItsVectorPotential() {
    Shapes spin = p -> List.of(new Shapes.Value(new Vector3(0, 0, 1).cross(p.position()), 0));
    Integrand currents = Integrand.potentials(Complex.ONE, Complex.ZERO);
    assertEquals(2.0 / 9, overSphere(reference(18, Complex.ZERO, currents), spin).re(), 1e-4);
  }

  /** The mean over the first octant of the integral over all eight. */
  private static Complex overSphere(ReferenceIntegrator reference, Shapes shapes) {
    Complex sum = Complex.ZERO;
    for (int octant = 0; octant < 8; octant++) {
      sum = sum.plus(reference.between(octant(0), shapes, octant(octant), shapes).get(0).get(0, 0));
    }
    return sum.times(2 / Math.PI);
  }

  /** A face of the octahedron, blown up to the unit sphere. */
  private static Chart octant(int number) {
    Chart face =
        Chart.flat(
            new Triangle(
                new Vector3(1 - 2 * (number & 1), 0, 0),
                new Vector3(0, 1 - (number & 2), 0),
                new Vector3(0, 0, number < 4 ? 1 : -1)));
    return (u, v) -> {
      Chart.Point p = face.at(u, v);
      Vector3 n = p.position().unit();
      UnaryOperator<Vector3> projected =
          t -> t.minus(n.times(n.dot(t))).times(1 / p.position().length());
      return new Chart.Point(u, v, n, projected.apply(p.byU()), projected.apply(p.byV()));
    };
  }

  private static ReferenceIntegrator reference(int order, Complex wavenumber, Integrand integrand) {
    Kernel kernel = new Kernel.Helmholtz(wavenumber);
    return new ReferenceIntegrator(
        order, (x, y) -> Integrand.Green.of(kernel, x, y), List.of(integrand));
  }
}
