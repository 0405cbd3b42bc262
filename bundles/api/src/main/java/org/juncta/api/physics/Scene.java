package org.juncta.api.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Provider;
import org.juncta.api.feature.Feature;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.feed.Load;
import org.juncta.api.mesh.Skeleton;

/**
 * A body at one frequency.
 *
 * @param wavenumber in vacuum, per metre
 * @param media one for each domain of the skeleton, the background first
 * @param impedances one for each imperfect conductor of the skeleton, relative to the vacuum's
 * @param loads the lumped ones, and then the ports in their order
 */
public record Scene(
    Skeleton skeleton,
    double wavenumber,
    List<Medium> media,
    List<Complex> impedances,
    Surroundings surroundings,
    List<Load> loads) {
  public Scene {
    loads = List.copyOf(loads);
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

  /** Without loads. */
  public Scene(
      Skeleton skeleton,
      double wavenumber,
      List<Medium> media,
      List<Complex> impedances,
      Surroundings surroundings) {
    this(skeleton, wavenumber, media, impedances, surroundings, List.of());
  }

  /** In free space. */
  public Scene(Skeleton skeleton, double wavenumber, List<Medium> media, List<Complex> impedances) {
    this(skeleton, wavenumber, media, impedances, Surroundings.FREE_SPACE);
  }

  /** In free space, and without imperfect conductors. */
  public Scene(Skeleton skeleton, double wavenumber, List<Medium> media) {
    this(skeleton, wavenumber, media, List.of());
  }

  /** Without the loads, whose places are on the old one. */
  public Scene with(Skeleton other) {
    return new Scene(other, wavenumber, media, impedances, surroundings);
  }

  public Scene with(List<Medium> others) {
    return new Scene(skeleton, wavenumber, others, impedances, surroundings, loads);
  }

  public Scene withLoads(List<Load> others) {
    return new Scene(skeleton, wavenumber, media, impedances, surroundings, others);
  }

  public List<Load> ports() {
    return loads.stream().filter(Load::isPort).toList();
  }

  /** The refusal of the first of this scene's features that a provider does not take. */
  public Optional<String> refusalBy(Provider provider) {
    List<Feature> features = new ArrayList<>(surroundings.features());
    if (!skeleton.conductors().isEmpty()) {
      features.add(Feature.CONDUCTORS);
    }
    if (!loads.isEmpty()) {
      features.add(Feature.LOADS);
    }
    if (skeleton.order() > 1) {
      features.add(Feature.HIGHER_ORDER);
    }
    if (skeleton.mesh().isCurved()) {
      features.add(Feature.CURVED);
    }
    return features.stream().filter(f -> !provider.takes(f)).map(Feature::refusal).findFirst();
  }

  /**
   * Refuses a provider that does not take all of this scene's features.
   *
   * @param kind what the provider is, such as "solver"
   */
  public void requireTakenBy(String kind, Provider provider) {
    Optional<String> refusal = refusalBy(provider);
    if (refusal.isPresent()) {
      throw new BadInputException(
          "the " + kind + " '" + provider.name() + "' cannot take this case: " + refusal.get());
    }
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
