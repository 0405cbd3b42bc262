package org.juncta.api.physics;

import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/** A phasor with a direction. */
public record ComplexVector3(Vector3 re, Vector3 im) {
  public static final ComplexVector3 ZERO = real(Vector3.ZERO);

  public static ComplexVector3 real(Vector3 vector) {
    return new ComplexVector3(vector, Vector3.ZERO);
  }

  public static ComplexVector3 of(Complex x, Complex y, Complex z) {
    return new ComplexVector3(
        new Vector3(x.re(), y.re(), z.re()), new Vector3(x.im(), y.im(), z.im()));
  }

  public ComplexVector3 plus(ComplexVector3 other) {
    return new ComplexVector3(re.plus(other.re), im.plus(other.im));
  }

  public ComplexVector3 minus(ComplexVector3 other) {
    return new ComplexVector3(re.minus(other.re), im.minus(other.im));
  }

  public ComplexVector3 times(Complex factor) {
    return new ComplexVector3(
        re.times(factor.re()).minus(im.times(factor.im())),
        im.times(factor.re()).plus(re.times(factor.im())));
  }

  public Complex dot(Vector3 other) {
    return new Complex(re.dot(other), im.dot(other));
  }

  /** The bilinear product: neither side is conjugated. */
  public Complex dot(ComplexVector3 other) {
    return dot(other.re).plus(dot(other.im).times(Complex.I));
  }

  public ComplexVector3 cross(Vector3 other) {
    return new ComplexVector3(re.cross(other), im.cross(other));
  }

  public ComplexVector3 conjugate() {
    return new ComplexVector3(re, im.times(-1));
  }

  public double absSquared() {
    return re.dot(re) + im.dot(im);
  }
}
