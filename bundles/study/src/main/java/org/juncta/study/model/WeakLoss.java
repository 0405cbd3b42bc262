package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Lazy;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;

/**
 * By how much each domain's loss must be magnified to stand out of the operators' error, and how
 * well its absorption is then known. A loss is a tangent, times the radians of a path through the
 * domain if those are more than 1.
 */
public final class WeakLoss {
  /** The loss to aim for with the default operators. */
  private static final double PLAIN_LOSS = 0.01;

  /** The relative error of taking the absorption as linear in the loss, over that loss. */
  private static final double NONLINEARITY = 0.6;

  /** The loss that the default quadrature feigns on small flat triangles, and on any others. */
  private static final double FEIGNED_IF_FLAT = 1.2e-5;

  private static final double FEIGNED = 6e-5;

  /** Single precision leaves nothing to gain from operators that are tighter than this. */
  private static final double TIGHTEST = 0.01;

  /** A domain is a film below this ratio of its volume to its area to the power 3/2. */
  private static final double FILM = 0.01;

  private static final double MOST_THINNESS = 10;

  private final Scene scene;
  private final double[] factors;

  private final double[] errors;

  public static WeakLoss in(Scene scene, OperatorOptions options) {
    return new WeakLoss(scene, options, new Lazy<>(() -> shapes(scene.skeleton())));
  }

  private WeakLoss(Scene scene, OperatorOptions options, Lazy<List<Shape>> shapes) {
    this.scene = scene;
    double looseness = looseness(options);
    boolean isFlat = scene.skeleton().order() == 1 && !scene.skeleton().mesh().isCurved();
    double feigned = (isFlat ? FEIGNED_IF_FLAT : FEIGNED) * Math.pow(looseness, 1.5);
    factors = new double[scene.media().size()];
    errors = new double[factors.length];
    Arrays.fill(factors, 1);
    for (int d = 1; d < factors.length; d++) {
      double tangent = tangent(scene.medium(d));
      if (tangent > 0 && tangent < 1) {
        Shape shape = shapes.get().get(d - 1);
        double radians = Math.abs(scene.wavenumberIn(d).re()) * shape.path();
        double loss = tangent * Math.max(1, radians) / shape.thinness();
        double aim = Math.max(2 * loss, PLAIN_LOSS * Math.pow(looseness, 0.75));
        if (NONLINEARITY * aim < feigned / loss && Double.isFinite(aim / loss)) {
          factors[d] = aim / loss;
        }
        errors[d] = Math.min(NONLINEARITY * aim, feigned / loss);
      }
    }
  }

  /** Of the operators, as a share of the defaults' error. */
  private static double looseness(OperatorOptions options) {
    double share =
        Math.max(
            options.quadrature() / OperatorOptions.DEFAULT.quadrature(),
            options.tolerance() / OperatorOptions.DEFAULT.tolerance());
    return Math.max(TIGHTEST, Math.min(1, share));
  }

  /** The relative error of a domain's absorption that no discretisation lessens. */
  public double error(int domain) {
    return errors[domain];
  }

  /** The loosest options within these that keep that error below a bound, or else the tightest. */
  public static OperatorOptions tightened(OperatorOptions given, List<Scene> scenes, double bound) {
    Lazy<List<Shape>> shapes = new Lazy<>(() -> shapes(scenes.get(0).skeleton()));
    Function<Double, OperatorOptions> scaled =
        share ->
            new OperatorOptions(
                given.storage(),
                Math.min(given.tolerance(), share * OperatorOptions.DEFAULT.tolerance()),
                Math.min(given.quadrature(), share * OperatorOptions.DEFAULT.quadrature()),
                given.residual());
    return Stream.of(given, scaled.apply(Math.sqrt(TIGHTEST)))
        .filter(
            tried ->
                scenes.stream()
                    .flatMapToDouble(s -> Arrays.stream(new WeakLoss(s, tried, shapes).errors))
                    .allMatch(error -> error <= bound))
        .findFirst()
        .orElse(scaled.apply(TIGHTEST));
  }

  /** 1 where the loss is plain, or where there is none. */
  public double factor(int domain) {
    return factors[domain];
  }

  /** At most about this share of the operators is assembled again in one of a sweep's scenes. */
  public static double shareOfOperators(List<Scene> scenes, OperatorOptions options) {
    Skeleton skeleton = scenes.get(0).skeleton();
    Lazy<List<Shape>> shapes = new Lazy<>(() -> shapes(skeleton));
    DomainShapes domains = new DomainShapes(skeleton);
    int[] sides = new int[skeleton.domains().size()];
    Arrays.setAll(sides, d -> domains.triangles(d).length);
    int most = 0;
    for (Scene scene : scenes) {
      WeakLoss weak = new WeakLoss(scene, options, shapes);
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
