package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Lazy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;

/** By how much each domain's loss must be magnified to stand out of the operators' error. */
public final class WeakLoss {
  /**
   * The loss tangent to aim for, times the radians of a path through the domain if those are more
   * than 1. A quarter of it is about the relative error of taking the loss as linear.
   */
  private static final double PLAIN_LOSS = 0.01;

  /** A loss within this factor of that is plain enough as it is. */
  private static final double LEAST_FACTOR = 5;

  /** A domain is a film below this ratio of its volume to its area to the power 3/2. */
  private static final double FILM = 0.01;

  private static final double MOST_THINNESS = 10;

  private final Scene scene;
  private final double[] factors;

  public static WeakLoss in(Scene scene) {
    return new WeakLoss(scene, new Lazy<>(() -> shapes(scene.skeleton())));
  }

  private WeakLoss(Scene scene, Lazy<List<Shape>> shapes) {
    this.scene = scene;
    factors = new double[scene.media().size()];
    Arrays.fill(factors, 1);
    for (int d = 1; d < factors.length; d++) {
      double tangent = tangent(scene.medium(d));
      if (tangent > 0 && tangent < PLAIN_LOSS * MOST_THINNESS / LEAST_FACTOR) {
        Shape shape = shapes.get().get(d - 1);
        double radians = Math.abs(scene.wavenumberIn(d).re()) * shape.path();
        double factor = PLAIN_LOSS * shape.thinness() / Math.max(1, radians) / tangent;
        factors[d] = factor > LEAST_FACTOR && Double.isFinite(factor) ? factor : 1;
      }
    }
  }

  /** 1 where the loss is plain, or where there is none. */
  public double factor(int domain) {
    return factors[domain];
  }

  /** At most about this share of the operators is assembled again in one of a sweep's scenes. */
  public static double shareOfOperators(List<Scene> scenes) {
    Skeleton skeleton = scenes.get(0).skeleton();
    Lazy<List<Shape>> shapes = new Lazy<>(() -> shapes(skeleton));
    DomainShapes domains = new DomainShapes(skeleton);
    int[] sides = new int[skeleton.domains().size()];
    Arrays.setAll(sides, d -> domains.triangles(d).length);
    int most = 0;
    for (Scene scene : scenes) {
      WeakLoss weak = new WeakLoss(scene, shapes);
      most =
          Math.max(
              most,
              IntStream.range(1, sides.length).map(d -> weak.factor(d) > 1 ? sides[d] : 0).sum());
    }
    return most / (2.0 * skeleton.mesh().triangleCount());
  }

  public Scene magnified() {
    List<Medium> media = new ArrayList<>();
    for (int d = 0; d < factors.length; d++) {
      Medium medium = scene.medium(d);
      media.add(
          new Medium(magnified(medium.epsilon(), factors[d]), magnified(medium.mu(), factors[d])));
    }
    return scene.with(media);
  }

  private static Complex magnified(Complex value, double factor) {
    return new Complex(value.re(), factor * value.im());
  }

  private static double tangent(Medium medium) {
    return Math.max(
        Math.abs(medium.epsilon().im()) / medium.epsilon().abs(),
        Math.abs(medium.mu().im()) / medium.mu().abs());
  }

  /** Of each bounded domain. */
  private static List<Shape> shapes(Skeleton skeleton) {
    DomainShapes domains = new DomainShapes(skeleton);
    List<Shape> shapes = new ArrayList<>();
    for (int d = 1; d < skeleton.domains().size(); d++) {
      double area =
          Arrays.stream(domains.triangles(d))
              .mapToDouble(t -> skeleton.mesh().triangle(t).area())
              .sum();
      shapes.add(new Shape(Math.abs(domains.volume(d)) / area, Math.sqrt(area)));
    }
    return shapes;
  }

  private record Shape(double thickness, double breadth) {
    /** A ball's radius, about. */
    double path() {
      return Math.sqrt(thickness * breadth);
    }

    /** A film absorbs little for its area, and so needs more loss. It also stays linear longer. */
    double thinness() {
      return Math.max(1, Math.min(MOST_THINNESS, FILM * breadth / thickness));
    }
  }
}
