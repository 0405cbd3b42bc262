package org.juncta.api.assembly;

import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.Bloch;
import org.juncta.geometry.UnitCell;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A function of two points, to integrate basis functions against. Only an integrator tells the
 * kinds apart; all others ask what they need to know.
 */
@ProviderType
public sealed interface Kernel {
  /** The κ with which it oscillates and decays across a model; zero if it is no such wave. */
  Complex farWavenumber();

  /** Whether it is exp(−iκR) / 4πR for that κ, and so a sum of plane waves at a distance. */
  default boolean isSphericalWave() {
    return false;
  }

  /** Whether G(x, y) = G(y, x), as for any function of distance. */
  default boolean isSymmetric() {
    return true;
  }

  /** How many currents, j or m, share the functions of a form. Each has its own at every place. */
  default int currents() {
    return 1;
  }

  /** Whether it is only a part of an operator, whose other part is larger and more singular. */
  default boolean isCorrection() {
    return false;
  }

  /** The lattice by whose shifts it is singular too, and not only where the points meet. */
  default Optional<UnitCell> cell() {
    return Optional.empty();
  }

  /** The direct field of all other cells of a lattice. */
  record Repeated(Neighbours neighbours) implements Kernel {
    @Override
    public Complex farWavenumber() {
      return neighbours.wavenumber();
    }

    @Override
    public boolean isSymmetric() {
      return neighbours.bloch().equals(Bloch.ZERO);
    }

    @Override
    public boolean isCorrection() {
      return true;
    }

    @Override
    public Optional<UnitCell> cell() {
      return Optional.of(neighbours.cell());
    }
  }

  /**
   * A remainder, from (j; m) to an E row and an H row. A form's factor of the charges is that of
   * the terms between two divergences, and its other factor that of the rest. Each is 0 or 1.
   *
   * @param electric the number of the functions of j, which come before those of m
   */
  record Added(Remainder remainder, int electric, int currents) implements Kernel {
    @Override
    public Complex farWavenumber() {
      return Complex.real(remainder.rate());
    }

    @Override
    public boolean isCorrection() {
      return true;
    }
  }

  /** exp(−iκR) / 4πR. */
  record Helmholtz(Complex wavenumber) implements Kernel {
    @Override
    public boolean isSphericalWave() {
      return true;
    }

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
