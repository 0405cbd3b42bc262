package org.juncta.lattice.wave;

import org.juncta.algebra.Complex;
import org.juncta.api.background.Strata;
import org.juncta.geometry.Vector3;

/**
 * The plane waves of one order of a lattice.
 *
 * @param vector its wave vector along the lattice
 * @param level the length of that, but kept clear of zero and of exact grazing
 * @param kept the share of its bounces that the remainder leaves out
 */
public record Harmonic(Vector3 vector, double level, double kept, Strata.Response response) {
  private static final Vector3 Z = new Vector3(0, 0, 1);

  /** Along z, it is x. */
  public Vector3 u() {
    return vector.length() < 1e-6 * level ? new Vector3(1, 0, 0) : vector.unit();
  }

  public Vector3 v() {
    return Z.cross(u());
  }

  public Complex decay(int region) {
    return response.decays().get(region);
  }
}
