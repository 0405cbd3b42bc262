package org.juncta.lattice.wave;

import org.juncta.api.background.Strata;

/**
 * How a wave varies across a region: as exp(slope γ (z − height)), which is at most 1 there.
 *
 * @param slope +1 or −1 for the direction in which that height lies, or 0 for no change
 */
public record Profile(int region, int slope, double height) {
  /** That of an order which grazes. */
  public static Profile constant(int region) {
    return new Profile(region, 0, 0);
  }

  public static Profile of(Strata strata, Strata.Face face) {
    return new Profile(
        face.region(), face.direction(), strata.plane(face.region(), face.direction()));
  }

  /** The way from a z to the height. */
  public double way(double z) {
    return Math.max(0, slope * (height - z));
  }
}
