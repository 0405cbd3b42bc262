package org.juncta.post.antenna;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;
import org.juncta.post.pattern.Bearing;

/** A far field in one direction, and the squares of its parts. */
record Polarisation(Bearing bearing, Complex theta, Complex phi) {
  static Polarisation of(ComplexVector3 far, Bearing bearing) {
    return new Polarisation(bearing, far.dot(bearing.thetaUnit()), far.dot(bearing.phiUnit()));
  }

  /** By Ludwig's third definition: the part that, on the z axis, points to an azimuth. */
  double along(double degrees) {
    double angle = Math.toRadians(bearing.phi() - degrees);
    return theta.times(Math.cos(angle)).minus(phi.times(Math.sin(angle))).absSquared();
  }

  /** The IEEE's hands: under exp(+iωt), θ − iφ turns to the right about its direction of travel. */
  double rightHanded() {
    return theta.plus(Complex.I.times(phi)).absSquared() / 2;
  }

  double leftHanded() {
    return theta.minus(Complex.I.times(phi)).absSquared() / 2;
  }

  /** The square of the major axis over the minor one. */
  double axialRatioSquared() {
    double right = Math.sqrt(rightHanded());
    double left = Math.sqrt(leftHanded());
    return Math.pow((right + left) / (right - left), 2);
  }

  Vector3 majorAxis() {
    double tilt =
        Math.atan2(2 * theta.times(phi.conjugate()).re(), theta.absSquared() - phi.absSquared())
            / 2;
    return bearing.thetaUnit().times(Math.cos(tilt)).plus(bearing.phiUnit().times(Math.sin(tilt)));
  }
}
