package org.juncta.api.assembly;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.Bloch;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The direct field that a point source's copies in a lattice add to its own: the sum of exp(−iκR) /
 * 4πR over the shifts, each with its Bloch phase. The part of an order that grazes is left to
 * {@link Repetition#orders}. Equal ones give equal matrices.
 */
@ConsumerType
public interface Neighbours {
  /** The numbers of a value: the sum, and x, y and z of its gradient, each in two parts. */
  int VALUE = 8;

  /** A reduced one. */
  UnitCell cell();

  Bloch bloch();

  Complex wavenumber();

  SumReader reader();

  /** Looks values up. For one thread. */
  @ConsumerType
  interface SumReader {
    /**
     * Prepares for pairs of points whose steps from the source are about the same.
     *
     * @param slack by how much they may differ from {@code step}; at most two triangles' radii
     * @param without the shifts that are not to count, which for the neighbours alone include zero
     */
    void aim(Vector3 step, double slack, List<Vector3> without);

    /** Overwrites a {@link #VALUE}. */
    void read(double x, double y, double z, float[] value);
  }
}
