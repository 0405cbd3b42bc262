package org.juncta.algebra;

/** A complex number, for scalars outside hot loops. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  public Complex {
    // Negative zeros would make equal numbers differ as keys, and flip branch cuts.
    re += 0.0;
    im += 0.0;
  }

  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  public static Complex polar(double modulus, double angle) {
    return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex over(Complex other) {
    return times(other.reciprocal());
  }

  public Complex reciprocal() {
    double modulus = abs();
    return new Complex(re / modulus / modulus, -im / modulus / modulus);
  }

  public Complex negated() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public double absSquared() {
    return re * re + im * im;
  }

  public Complex exp() {
    return polar(Math.exp(re), im);
  }

  /** The root whose real part is not negative. */
  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = im / (2 * larger);
    return re >= 0
        ? new Complex(larger, smaller)
        : new Complex(Math.abs(smaller), Math.copySign(larger, im));
  }

  @Override
  public String toString() {
    return im == 0 ? Double.toString(re) : re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
  }
}
