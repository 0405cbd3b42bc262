package org.juncta.post.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.BiFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.RunKernels;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Element;
import org.juncta.api.element.Sample;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;

/** What takes samples is right for an element that the product does not have. */
class SamplesTest {
  /** Each linear shape times 1, u and v, but for the last, which the others span. */
  private static final Element QUADRATIC =
      new Element() {
        @Override
        public int order() {
          return 2;
        }

        @Override
        public ShapeValue at(int shape, double u, double v) {
          ShapeValue f = LINEAR.at(shape % 3, u, v);
          double factor = factor(shape, u, v);
          double slope = shape < 3 ? 0 : shape < 6 ? f.alongU() : f.alongV();
          return new ShapeValue(factor * f.alongU(), factor * f.alongV(), 2 * factor + slope);
        }
      };

  private final TriangleMesh mesh = GridFarFieldTest.tori(12, 5, new Vector3(1, 2, 3)).mesh();
  private final Basis basis = Basis.shapes(mesh, QUADRATIC);
  private final ComplexMatrix j = GridFarFieldTest.noise(basis.size(), 1);
  private final MeshCurrents currents = new MeshCurrents(basis, j.times(Complex.ZERO), j);

  private static double factor(int shape, double u, double v) {
    return shape < 3 ? 1 : shape < 6 ? u : v;
  }

  private ComplexVector3 current(int t, double u, double v) {
    Triangle triangle = mesh.triangle(t);
    ComplexVector3 sum = ComplexVector3.ZERO;
    for (int shape = 0; shape < 8; shape++) {
      Vector3 arm = triangle.at(u, v).minus(triangle.corner(shape));
      Vector3 value = arm.times(factor(shape, u, v) / (2 * triangle.area()));
      sum = sum.plus(ComplexVector3.real(value).times(j.get(8 * t + shape, 0)));
    }
    return sum;
  }

  private Complex integral(BiFunction<Vector3, ComplexVector3, Complex> integrand) {
    TriangleRule rule = TriangleRule.ofDegree(12);
    Complex sum = Complex.ZERO;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int q = 0; q < rule.size(); q++) {
        Vector3 point = mesh.triangle(t).at(rule.u(q), rule.v(q));
        Complex value = integrand.apply(point, current(t, rule.u(q), rule.v(q)));
        sum = sum.plus(value.times(rule.weight(q) * mesh.triangle(t).area()));
      }
    }
    return sum;
  }

  @Test
  void farField() {
    double k = 1.5;
    Vector3 across = new Vector3(1, 0, 0);
    Complex expected =
        integral((y, f) -> f.dot(across).times(Complex.polar(1, k * y.z())))
            .times(new Complex(0, k / (4 * Math.PI)));
    ComplexVector3 field =
        new GridFarField(currents, k, 1, RunKernels.SCALAR)
            .at(List.of(new Vector3(0, 0, 1)))
            .get(0);
    assertEquals(0, field.dot(across).minus(expected).abs() / expected.abs(), 1e-6);
  }

  @Test
  void massMatrix() {
    double expected = integral((y, f) -> Complex.real(f.absSquared())).re();
    assertEquals(expected, j.innerProduct(basis.products(t -> 1).apply(j)).re(), 1e-12 * expected);
  }

  @Test
  void testingAField() {
    TriangleRule rule = TriangleRule.ofDegree(3);
    ComplexMatrix products = new ComplexMatrix(basis.size(), 1);
    for (int t : basis.triangles()) {
      for (int q = 0; q < rule.size(); q++) {
        Sample sample = basis.on(t).weighted(rule.u(q), rule.v(q), rule.weight(q));
        sample.test(sample.point(), products.re(0));
      }
    }
    Complex expected = integral((y, f) -> f.dot(y));
    Complex actual = basis.fromShapes(products).innerProduct(j);
    assertEquals(0, actual.minus(expected).abs() / expected.abs(), 1e-12);
  }

  @Test
  void valueAndDivergenceUnderAPoint() {
    Triangle triangle = mesh.triangle(7);
    Vector3 point = triangle.at(0.2, 0.5).plus(triangle.normal());
    Sample sample = basis.on(7).under(point);
    assertEquals(0, currents.electric(sample).minus(current(7, 0.2, 0.5)).absSquared(), 1e-24);
    Vector3 east = triangle.b().minus(triangle.a()).unit();
    Complex slopes = Complex.ZERO;
    for (Vector3 axis : List.of(east, triangle.normal().cross(east))) {
      ComplexVector3 ahead = currents.electric(basis.on(7).under(point.plus(axis)));
      ComplexVector3 behind = currents.electric(basis.on(7).under(point.minus(axis)));
      // Central differences are exact for quadratics.
      slopes = slopes.plus(ahead.minus(behind).dot(axis).times(0.5));
    }
    assertEquals(0, currents.electricDivergence(sample).minus(slopes).abs(), 1e-10);
  }

  @Test
  void theFastPathsDecline() {
    assertThrows(IllegalStateException.class, basis::fluxes);
  }
}
