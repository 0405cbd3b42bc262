package org.juncta.api.physics;

import org.juncta.algebra.Complex;

/** Relative permittivity and permeability at one frequency. Loss is a negative imaginary part. */
public record Medium(Complex epsilon, Complex mu) {
  public static final Medium VACUUM = new Medium(Complex.ONE, Complex.ONE);

  /** The refractive index on the branch that decays; without loss, its limit for small loss. */
  public Complex index() {
    Complex root = epsilon.times(mu).sqrt();
    boolean backward = root.im() == 0 ? epsilon.re() < 0 : root.im() > 0;
    return backward ? root.negated() : root;
  }

  /** The wave impedance, relative to the vacuum's. */
  public Complex impedance() {
    return mu.over(index());
  }

  public boolean isLossless() {
    return epsilon.im() == 0 && mu.im() == 0;
  }
}
