package org.juncta.lattice.ewald;

import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/**
 * The orders that run nearly along the lattice in a medium. Their term 1 / 2γ grows without bound
 * at a Wood's anomaly, so it is kept out of the tables, and applied in double precision.
 */
public final class Grazing {
  /** The γ / κ below which an order grazes. */
  private static final double NEAR = 0.3;

  /** The least γ / κ. Results move in proportion to it, or in a bounded layer to its square. */
  private static final double LEAST = 1e-5;

  private static final double LEAST_IF_BOUNDED = 1e-4;

  private Grazing() {}

  public static boolean is(Vector3 order, Complex wavenumber) {
    return decay(order.length(), wavenumber).abs() < NEAR * wavenumber.abs();
  }

  /**
   * A wavenumber along the lattice, moved to where its order just decays if it would graze exactly.
   */
  public static double avoided(double level, Complex wavenumber, boolean isBounded) {
    double least = (isBounded ? LEAST_IF_BOUNDED : LEAST) * wavenumber.abs();
    return decay(level, wavenumber).abs() < least ? Math.hypot(wavenumber.re(), least) : level;
  }

  /** γ, of a wave that leaves as exp(−γ|z|). */
  public static Complex decay(double level, Complex wavenumber) {
    Complex square =
        Complex.real(level).minus(wavenumber).times(Complex.real(level).plus(wavenumber));
    // A negative index has its phase run inwards.
    return square.im() == 0 && wavenumber.re() < 0 ? square.sqrt().conjugate() : square.sqrt();
  }
}
