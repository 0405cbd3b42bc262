package org.juncta.api.assembly;

import org.juncta.algebra.Complex;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A function G(R) of distance, to integrate basis functions against. Only an integrator tells the
 * kinds apart; all others ask what they need to know.
 */
@ProviderType
public sealed interface Kernel {
  /** The κ with which it oscillates and decays across a model; zero if it is no such wave. */
  Complex farWavenumber();

  /** Whether G(x, y) = G(y, x), as for any function of distance. */
  default boolean isSymmetric() {
    return true;
  }

  /** exp(−iκR) / 4πR. */
  record Helmholtz(Complex wavenumber) implements Kernel {
    @Override
    public Complex farWavenumber() {
      return wavenumber;
    }
  }

  /** (exp(−iκR) − 1) / 4πR, computed without cancellation, for use far below the wavelength. */
  record Dynamic(Complex wavenumber) implements Kernel {
    @Override
    public Complex farWavenumber() {
      return Complex.ZERO;
    }
  }

  /**
   * exp(−R²/range²) / 4πR, left out between triangles whose centroids are over {@code cutoff}
   * apart.
   */
  record Gaussian(double range, double cutoff) implements Kernel {
    @Override
    public Complex farWavenumber() {
      return Complex.ZERO;
    }
  }
}
