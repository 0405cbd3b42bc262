package org.juncta.source;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.geometry.Vector3;

/**
 * An exact solution of Maxwell's equations that is Gaussian where it is wide: the standing waves of
 * crossed electric and magnetic dipoles, an imaginary Rayleigh length from the focus. That is a sum
 * of plane waves in all directions, with weight (1 + cos θ) exp(b cos θ), and has no singularity.
 */
final class GaussianBeam implements IncidentField {
  private static final int SERIES_TERMS = 10;

  private final PlaneWave axial;
  private final Vector3 focus;

  /** b: κ times the Rayleigh length. */
  private final double depth;

  private final Complex scale;

  /** {@code axial} gives the direction, the medium, and the field at the focus. */
  GaussianBeam(PlaneWave axial, Vector3 focus, double waist) {
    this.axial = axial;
    this.focus = focus;
    depth = Math.pow(axial.wavenumber() * waist, 2) / 2;
    Complex[] bessel = bessel(Vector3.ZERO);
    scale = bessel[0].plus(bessel[1].times(depth - 1)).reciprocal();
  }

  @Override
  public boolean liesIn(int domain) {
    return domain == 0;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    Vector3 offset = point.minus(focus).times(axial.wavenumber());
    Complex[] bessel = bessel(offset);
    ComplexVector3 radius = new ComplexVector3(offset, axial.direction().times(depth));
    ComplexVector3 electric = axial.polarisation().times(scale);
    ComplexVector3 magnetic = electric.cross(axial.direction().times(-1));
    return new Field(
        direct(electric, radius, bessel).minus(circling(magnetic, radius, bessel)),
        direct(magnetic, radius, bessel)
            .plus(circling(electric, radius, bessel))
            .times(Complex.real(1 / axial.impedance())));
  }

  private static ComplexVector3 direct(ComplexVector3 moment, ComplexVector3 radius, Complex[] j) {
    return moment.times(j[0].minus(j[1])).plus(radius.times(j[2].times(radius.dot(moment))));
  }

  private static ComplexVector3 circling(
      ComplexVector3 moment, ComplexVector3 radius, Complex[] j) {
    return moment.cross(radius.re()).times(Complex.I).minus(moment.cross(radius.im())).times(j[1]);
  }

  /** exp(−b) jₙ(x) / xⁿ for n = 0, 1, 2, with x the complex length of offset + i b direction. */
  private Complex[] bessel(Vector3 offset) {
    Complex excess = new Complex(offset.dot(offset), 2 * depth * offset.dot(axial.direction()));
    Complex squared = excess.minus(Complex.real(depth * depth));
    Complex[] values = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
    if (squared.abs() < 1) {
      double first = Math.exp(-depth);
      for (int n = 0; n < 3; n++) {
        first /= 2 * n + 1;
        Complex term = Complex.real(first);
        for (int k = 1; k <= SERIES_TERMS; k++) {
          values[n] = values[n].plus(term);
          term = term.times(squared).times(-0.5 / k / (2 * n + 2 * k + 1));
        }
      }
      return values;
    }
    Complex root = squared.sqrt();
    Complex x = root.im() < 0 ? root.negated() : root;
    // i (x − ib), without the cancellation that a wide beam would bring.
    Complex phase = Complex.I.times(excess).over(x.plus(new Complex(0, depth)));
    Complex forward = phase.negated().exp();
    Complex backward = phase.minus(Complex.real(2 * depth)).exp();
    values[0] = backward.minus(forward).over(x.times(new Complex(0, 2)));
    values[1] = values[0].minus(backward.plus(forward).times(0.5)).over(squared);
    values[2] = values[1].times(3).minus(values[0]).over(squared);
    return values;
  }
}
