package org.juncta.lattice.ewald;

import org.juncta.algebra.Complex;
import org.juncta.geometry.UnitCell;

/**
 * Ewald's split of exp(−iκR) / 4πR into a part of short reach, and a smooth one whose sum over a
 * lattice needs few orders.
 *
 * @param sharpness the parameter E, per metre
 * @param exponent by which each part has fallen where it is cut off
 */
record Split(Complex wavenumber, double sharpness, double exponent) {
  /** Over the root of the cell's area. About one copy is then within reach of a point. */
  private static final double REACH = 0.55;

  /** The largest κ / 2E. Both parts grow as the exponential of its square, and cancel. */
  private static final double MOST_GROWTH = 1.5;

  static Split of(Complex wavenumber, UnitCell cell, double accuracy) {
    double exponent = Math.log(100 / accuracy);
    double waves = Math.sqrt(Math.max(0, wavenumber.times(wavenumber).re()));
    double ofCell = Math.sqrt(exponent / cell.area()) / REACH;
    return new Split(wavenumber, Math.max(ofCell, waves / (2 * MOST_GROWTH)), exponent);
  }

  /** The root of the exponent at which the Gaussians are cut off. */
  private double width() {
    double growth = wavenumber.times(wavenumber).re() / (4 * sharpness * sharpness);
    return Math.sqrt(exponent + Math.max(0, growth));
  }

  /** Whether the medium damps the whole field within the reach, so that nothing need be split. */
  boolean isDamped() {
    return -wavenumber.im() * width() / sharpness > exponent;
  }

  double reach() {
    return isDamped() ? -exponent / wavenumber.im() : width() / sharpness;
  }

  /** The largest wavenumber along the lattice that the smooth part has. */
  double bandwidth() {
    return 2 * sharpness * width();
  }

  /** The whole kernel at a distance, and its derivative. */
  Complex[] whole(double distance) {
    Complex decay = wavenumber.times(Complex.I);
    Complex value = decay.times(-distance).exp().times(1 / (4 * Math.PI * distance));
    return new Complex[] {value, value.times(decay.plus(Complex.real(1 / distance))).negated()};
  }

  /** The same of its short part. */
  Complex[] near(double distance) {
    if (isDamped()) {
      return whole(distance);
    }
    Complex decay = wavenumber.times(Complex.I);
    Complex ahead = term(decay, distance);
    Complex back = term(decay.negated(), distance);
    double scale = 1 / (8 * Math.PI * distance);
    Complex value = ahead.plus(back).times(scale);
    Complex slope =
        ahead
            .minus(back)
            .times(decay)
            .minus(gaussian(decay, distance).times(4 * sharpness / Math.sqrt(Math.PI)));
    return new Complex[] {value, slope.times(scale).minus(value.times(1 / distance))};
  }

  /** The smooth part of an order exp(−γ|z|) / 2γ, and its derivative by z. */
  Complex[] order(Complex decay, double z) {
    Complex ahead = term(decay, z);
    Complex back = term(decay, -z);
    return new Complex[] {ahead.plus(back).over(decay.times(4)), ahead.minus(back).times(0.25)};
  }

  /** exp(γz) erfc(γ/2E + zE). */
  private Complex term(Complex decay, double z) {
    Complex argument = decay.times(0.5 / sharpness).plus(Complex.real(z * sharpness));
    return argument.re() >= 0
        ? gaussian(decay, z).times(ErrorFunction.scaled(argument))
        : decay
            .times(z)
            .exp()
            .times(2)
            .minus(gaussian(decay, z).times(ErrorFunction.scaled(argument.negated())));
  }

  private Complex gaussian(Complex decay, double z) {
    Complex half = decay.times(0.5 / sharpness);
    return half.times(half).plus(Complex.real(z * z * sharpness * sharpness)).negated().exp();
  }
}
