package org.juncta.api.physics;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.Skeleton;

/**
 * A body at one frequency.
 *
 * @param wavenumber in vacuum, per metre
 * @param media one for each domain of the skeleton, the background first
 * @param impedances one for each imperfect conductor of the skeleton, relative to the vacuum's
 */
public record Scene(
    Skeleton skeleton, double wavenumber, List<Medium> media, List<Complex> impedances) {
  public Scene {
    media = List.copyOf(media);
    impedances = List.copyOf(impedances);
    if (media.size() != skeleton.domains().size()) {
      throw new IllegalArgumentException(
          media.size() + " media for " + skeleton.domains().size() + " domains");
    }
    if (impedances.size() != skeleton.conductors().imperfect().size()) {
      throw new IllegalArgumentException("the impedances belong to other conductors");
    }
  }

  /** Without imperfect conductors. */
  public Scene(Skeleton skeleton, double wavenumber, List<Medium> media) {
    this(skeleton, wavenumber, media, List.of());
  }

  /** Tangential E over the net current on a triangle; zero unless it conducts imperfectly. */
  public Complex impedanceOn(int triangle) {
    int[] parallel = skeleton.impedancesOn(triangle);
    Complex admittance = Complex.ZERO;
    for (int number : parallel) {
      admittance = admittance.plus(impedances.get(number).reciprocal());
    }
    return parallel.length == 0 ? Complex.ZERO : admittance.reciprocal();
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
