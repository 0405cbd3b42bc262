package org.juncta.layers.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Green;
import org.juncta.api.background.Layer;
import org.juncta.api.physics.Medium;

/** The layers that hold a field, at one frequency. A direction is +1 for up, and −1 for down. */
public final class Stack {
  /**
   * It moves the plasmons of a metal without loss off the real axis, to the side that loss would.
   */
  private static final double LEAST_METAL_LOSS = 1e-7;

  /** Points this near a plane lie on it. */
  private static final double ON_PLANE = 1e-14;

  private final double wavenumber;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Medium> media = new ArrayList<>();
  private final Complex[] indices;

  /** Each layer's bottom, and then the last one's top. An outer one that is finite is a ground. */
  private final double[] planes;

  public Stack(List<Layer> all, double wavenumber) {
    this.wavenumber = wavenumber;
    all.stream().filter(layer -> layer.medium().isPresent()).forEach(layers::add);
    planes = new double[layers.size() + 1];
    planes[0] =
        all.get(0).medium().isEmpty() ? wavenumber * all.get(0).top() : Double.NEGATIVE_INFINITY;
    for (Layer layer : layers) {
      Medium medium = layer.medium().orElseThrow();
      media.add(new Medium(damped(medium.epsilon()), damped(medium.mu())));
      planes[media.size()] = wavenumber * layer.top();
    }
    indices = media.stream().map(Medium::index).toArray(Complex[]::new);
  }

  private static Complex damped(Complex value) {
    return new Complex(
        value.re(),
        value.re() < 0 ? Math.min(value.im(), LEAST_METAL_LOSS * value.re()) : value.im());
  }

  /** In vacuum, per metre. */
  public double wavenumber() {
    return wavenumber;
  }

  public int size() {
    return media.size();
  }

  public List<Medium> media() {
    return media;
  }

  public String name(int layer) {
    return layers.get(layer).name();
  }

  public Medium medium(int layer) {
    return media.get(layer);
  }

  public Complex index(int layer) {
    return indices[layer];
  }

  public boolean isClear(int layer) {
    return layers.get(layer).isClear();
  }

  public boolean isClear() {
    return IntStream.range(0, size()).allMatch(this::isClear);
  }

  /** Whether waves run along a layer for more than a few of their radians. */
  public boolean carriesWaves(int layer) {
    return Math.abs(index(layer).im()) < 0.4 * index(layer).re();
  }

  /** From a wavenumber along the layers to the nearest branch point, which is a layer's index. */
  public double toBranchPoint(double level) {
    return Arrays.stream(indices)
        .mapToDouble(own -> own.minus(Complex.real(level)).abs())
        .min()
        .orElseThrow();
  }

  /** The plane that ends a layer in a direction; infinite for a half-space. */
  public double plane(int layer, int direction) {
    return planes[direction > 0 ? layer + 1 : layer];
  }

  public double thickness(int layer) {
    return planes[layer + 1] - planes[layer];
  }

  /** The last layer in a direction. */
  public int outermost(int direction) {
    return direction > 0 ? size() - 1 : 0;
  }

  public boolean hasGround(int direction) {
    return Double.isFinite(plane(outermost(direction), direction));
  }

  /** Whether waves come from afar in a direction, and go there. */
  public boolean isOpen(int direction) {
    return !hasGround(direction) && isClear(outermost(direction));
  }

  /** On an interface it is the one of lower index. In a ground it is {@link Green#NOWHERE}. */
  public int layerAt(double z) {
    int found = Green.NOWHERE;
    double margin = ON_PLANE * (1 + Math.abs(z));
    for (int layer = 0; layer < size(); layer++) {
      if (z >= planes[layer] - margin
          && z <= planes[layer + 1] + margin
          && (found == Green.NOWHERE || index(layer).absSquared() <= index(found).absSquared())) {
        found = layer;
      }
    }
    return found;
  }

  /** Each way from one layer to another that meets a plane. */
  public List<Route> routes(int test, int trial) {
    List<Route> routes = new ArrayList<>();
    for (int arrival = -1; arrival <= 1; arrival += 2) {
      for (int departure = -1; departure <= 1; departure += 2) {
        double from = plane(trial, departure);
        double to = plane(test, -arrival);
        if (Double.isFinite(from) && Double.isFinite(to)) {
          routes.add(new Route(test, arrival, to, trial, departure, from));
        }
      }
    }
    return routes;
  }

  /**
   * The shortest length over which the field near a plane departs from that of one static image.
   */
  public double grain(double plane) {
    double grain = Double.POSITIVE_INFINITY;
    for (int layer = 0; layer < size(); layer++) {
      double away = Math.max(planes[layer] - plane, plane - planes[layer + 1]);
      double own = Math.min(2 * thickness(layer), 1 / index(layer).abs());
      grain = Math.min(grain, Math.max(2 * away, own));
    }
    return grain;
  }
}
