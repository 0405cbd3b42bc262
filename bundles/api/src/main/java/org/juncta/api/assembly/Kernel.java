package org.juncta.api.assembly;

import org.juncta.algebra.Complex;

/** A function G(R) of distance, to integrate basis functions against. */
public sealed interface Kernel {
  /** exp(−iκR) / 4πR. */
  record Helmholtz(Complex wavenumber) implements Kernel {}

  /** (exp(−iκR) − 1) / 4πR, computed without cancellation. */
  record Dynamic(Complex wavenumber) implements Kernel {}

  /**
   * exp(−R²/range²) / 4πR, left out between triangles whose centroids are over {@code cutoff}
   * apart.
   */
  record Gaussian(double range, double cutoff) implements Kernel {}
}
