package org.juncta.api.physics;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.Skeleton;

/**
 * A body at one frequency.
 *
 * @param wavenumber in vacuum, per metre
 * @param media one for each domain of the skeleton, the background first
 */
public record Scene(Skeleton skeleton, double wavenumber, List<Medium> media) {
  public Scene {
    media = List.copyOf(media);
    if (media.size() != skeleton.domains().size()) {
      throw new IllegalArgumentException(
          media.size() + " media for " + skeleton.domains().size() + " domains");
    }
  }

  public Medium medium(int domain) {
    return media.get(domain);
  }

  public Complex wavenumberIn(int domain) {
    return medium(domain).index().times(wavenumber);
  }

  /** In hertz. */
  public double frequency() {
    return Vacuum.frequency(wavenumber);
  }
}
