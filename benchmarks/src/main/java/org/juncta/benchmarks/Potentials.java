package org.juncta.benchmarks;

import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** The integrals of G, of G (y − x) and of grad G over the points y of a triangle, seen from x. */
record Potentials(Complex scalar, ComplexVector3 moment, ComplexVector3 gradient) {
  /** Heights below this, over the triangle's radius, are rounding errors. */
  private static final double FLAT = 1e-12;

  /** The radial integrals are exact, which leaves a line integral along each edge. */
  static Potentials of(Triangle triangle, Vector3 x, double wavenumber, GaussLegendre rule) {
    Vector3 normal = triangle.normal();
    double tiny = FLAT * triangle.radius();
    double rise = x.minus(triangle.a()).dot(normal);
    double height = Math.abs(rise) < tiny ? 0 : rise;
    Complex perIk = new Complex(0, -1 / wavenumber);
    Complex atFoot = Complex.polar(1, -wavenumber * Math.abs(height));
    Complex scalar = Complex.ZERO;
    Complex slope = Complex.ZERO;
    ComplexVector3 moment = ComplexVector3.ZERO;
    ComplexVector3 gradient = ComplexVector3.ZERO;
    for (int edge = 0; edge < 3; edge++) {
      Vector3 start = triangle.corner(edge).minus(x);
      Vector3 end = triangle.corner((edge + 1) % 3).minus(x);
      Vector3 along = end.minus(start).unit();
      Vector3 outward = along.cross(normal);
      double offset = start.dot(outward);
      double distance = Math.max(tiny, Math.hypot(offset, height));
      // With l = distance · sinh u along the edge, dl = R du cancels the kernel's 1 / R.
      double from = asinh(start.dot(along) / distance);
      double span = asinh(end.dot(along) / distance) - from;
      Complex ofWave = Complex.ZERO;
      Complex ofKernel = Complex.ZERO;
      for (int i = 0; i < rule.size(); i++) {
        double growth = Math.exp(from + span * rule.point(i));
        double l = distance * (growth - 1 / growth) / 2;
        double r = distance * (growth + 1 / growth) / 2;
        double weight = span * rule.weight(i) / (4 * Math.PI);
        double angle = weight * r * offset / (offset * offset + l * l);
        Complex wave = Complex.polar(1, -wavenumber * r);
        scalar = scalar.plus(atFoot.minus(wave).times(perIk).times(angle));
        slope =
            slope.plus(
                wave.times(height / r).minus(atFoot.times(Math.signum(height))).times(angle));
        ofWave = ofWave.plus(wave.times(weight * r));
        ofKernel = ofKernel.plus(wave.times(weight));
      }
      moment = moment.minus(ComplexVector3.real(outward).times(ofWave.times(perIk)));
      gradient = gradient.minus(ComplexVector3.real(outward).times(ofKernel));
    }
    ComplexVector3 up = ComplexVector3.real(normal);
    return new Potentials(
        scalar, moment.minus(up.times(scalar.times(height))), gradient.plus(up.times(slope)));
  }

  private static double asinh(double value) {
    return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(1 + value * value)), value);
  }
}
