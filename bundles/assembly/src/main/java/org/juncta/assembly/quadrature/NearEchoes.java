package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.RemainderKernels.COMPONENTS;
import static org.juncta.assembly.quadrature.ShapeSampler.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.assembly.Remainder.Echo;
import org.juncta.api.element.Element;
import org.juncta.api.space.Basis;
import org.juncta.assembly.quadrature.ShapeSampler.ShapeRun;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.PolarRule;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * Integrates an echo between a triangle, or one of its edges, and a triangle whose image is near.
 * The rules are those of the direct field from that image. For one thread.
 */
final class NearEchoes {
  /** No fixed rule resolves a grain below this share of a triangle's radius. */
  private static final double FINEST_FIXED_GRAIN = 0.08;

  /** What a finer grain changes is too small to count. */
  private static final double FINEST_GRAIN = 1e-3;

  /** The direct rules are made for K, which grows as 1/R², and an echo needs less. */
  private static final double POLAR_SLACK = 10;

  private static final int ANGULAR_SLACK = 1;

  /** Corners this share of the radius apart are one. */
  private static final double COINCIDENT = 1e-7;

  private final TriangleMesh mesh;
  private final Element element;
  private final double rate;
  private final ElementRules rules;
  private final ShapeSampler sampler;
  private final EchoSum sum;
  private final PolarRule polar;
  private final GaussLegendre line;
  private final ShapeRun tests;
  private final ShapeRun trials;

  NearEchoes(Basis basis, double rate, ElementRules rules, ShapeSampler sampler, EchoSum sum) {
    mesh = basis.mesh();
    element = basis.element();
    this.rate = rate;
    this.rules = rules;
    this.sampler = sampler;
    this.sum = sum;
    polar = new PolarRule(Complex.real(rate), element.order(), POLAR_SLACK * rules.accuracy);
    line = new GaussLegendre(rules.grown(5 + rules.order));
    tests = sampler.empty(RUN);
    trials = sampler.empty(RUN);
  }

  /** The test triangle should be the smaller. */
  void add(Echo echo, int test, int trial) {
    TriangleMesh both = withImage(echo, test, trial);
    Support support = new Support(Basis.shapes(both), new int[] {0, 3}, rate);
    NearPair pair = new NearPair(support, 1, support, 0);
    double radius = Math.max(support.radius(0), support.radius(1));
    CurvedTriangle own = mesh.surface(test);
    CurvedTriangle other = mesh.surface(trial);
    if (pair.rule == Rules.NONE || (pair.touches && echo.grain() < FINEST_FIXED_GRAIN * radius)) {
      CurvedTriangle image = both.surface(0);
      double[] ownTerms = own.terms(Vector3.ZERO);
      double[] terms = other.terms(Vector3.ZERO);
      polar.resolve(Math.max(echo.grain(), FINEST_GRAIN * radius));
      OuterRule.visit(
          own,
          image,
          pair,
          rate,
          rules,
          (place, weight) -> {
            sampler.u[0] = place.x();
            sampler.v[0] = place.y();
            sampler.weights[0] = weight;
            sampler.sample(ownTerms, 1, tests, 0);
            addPoint(echo, image, terms);
          });
    } else if (pair.touches) {
      int radial = Math.max(Rules.firstLevel(pair.rule), Rules.levelOfPhase(radius / echo.grain()));
      int angular = Math.max(0, Rules.secondLevel(pair.rule) - ANGULAR_SLACK);
      int number = Rules.number(Rules.sharedCorners(pair.rule), radial, angular);
      addTouching(List.of(echo), rules.get(number), pair, own, other);
    } else {
      ShapeRun down = sampler.of(own, rules.distant(Rules.firstLevel(pair.rule)));
      ShapeRun across = sampler.of(other, rules.distant(Rules.secondLevel(pair.rule)));
      sum.addProduct(List.of(echo), down, down.size(), across, across.size());
    }
  }

  /** The image of the trial triangle, and then the test triangle. */
  private TriangleMesh withImage(Echo echo, int test, int trial) {
    double[] coordinates = new double[18];
    int[] corners = {0, 1, 2, 3, 4, 5};
    Triangle own = mesh.triangle(test);
    for (int k = 0; k < 3; k++) {
      Vector3 corner = mesh.vertex(mesh.corner(trial, k));
      Vector3 image = new Vector3(corner.x(), corner.y(), echo.image(corner.z()));
      image.store(coordinates, k);
      own.corner(k).store(coordinates, 3 + k);
      for (int i = 0; i < 3; i++) {
        corners[k] = image.distance(own.corner(i)) < COINCIDENT * own.radius() ? 3 + i : corners[k];
      }
    }
    int each = 3 * Monomials.count(mesh.degree());
    double[] offsets = new double[2 * each];
    double sign = Math.signum(echo.image(own.radius()) - echo.image(0));
    for (int which = 0; which < 2; which++) {
      double[] bulges = mesh.surface(which == 0 ? trial : test).offsetsOf(CurvedTriangle.PLACES);
      for (int i = 0; i < bulges.length; i++) {
        offsets[which * each + i] = which == 0 && i % 3 == 2 ? sign * bulges[i] : bulges[i];
      }
    }
    return new TriangleMesh(coordinates, corners, mesh.degree(), offsets);
  }

  private void addTouching(
      List<Echo> echoes,
      ElementRules.PointPairs rule,
      NearPair pair,
      CurvedTriangle test,
      CurvedTriangle trial) {
    double[] testTerms = test.terms(Vector3.ZERO);
    double[] trialTerms = trial.terms(Vector3.ZERO);
    for (int k = 0; k < rule.scales().length; k++) {
      for (int from = 0; from < rule.weights().length; from += RUN) {
        int count = Math.min(RUN, rule.weights().length - from);
        place(pair.places(true), rule.u(), rule.v(), from, count, rule.scales()[k]);
        for (int q = 0; q < count; q++) {
          // The rule's weights hold the 1 / 4π of a direct kernel.
          sampler.weights[q] = 4 * Math.PI * rule.scaleWeights()[k] * rule.weights()[from + q];
        }
        sampler.sample(testTerms, count, tests, 0);
        place(pair.places(false), rule.trialU(), rule.trialV(), from, count, rule.scales()[k]);
        Arrays.fill(sampler.weights, 1);
        sampler.sample(trialTerms, count, trials, 0);
        sum.addPairs(echoes, tests, trials, count);
      }
    }
  }

  private void place(Triangle places, double[] u, double[] v, int from, int count, double scale) {
    Vector3 first = places.a();
    Vector3 alongU = places.b().minus(first).times(scale);
    Vector3 alongV = places.c().minus(first).times(scale);
    for (int q = 0; q < count; q++) {
      sampler.u[q] = first.x() + u[from + q] * alongU.x() + v[from + q] * alongV.x();
      sampler.v[q] = first.y() + u[from + q] * alongU.y() + v[from + q] * alongV.y();
    }
  }

  /** The first of the test points, with a polar rule on the trial triangle. */
  private void addPoint(Echo echo, CurvedTriangle image, double[] trialTerms) {
    polar.seeFrom(Vector3.at(tests.points(), 0), image);
    for (int from = 0; from < polar.size(); from += RUN) {
      int count = Math.min(RUN, polar.size() - from);
      System.arraycopy(polar.u(), from, sampler.u, 0, count);
      System.arraycopy(polar.v(), from, sampler.v, 0, count);
      System.arraycopy(polar.weights(), from, sampler.weights, 0, count);
      sampler.sample(trialTerms, count, trials, 0);
      sum.addProduct(List.of(echo), tests, 1, trials, count);
    }
  }

  /**
   * For the edge opposite a corner. Its points depend on the edge and the trial triangle alone, so
   * that the fluxes out of its two sides cancel.
   */
  void addEdge(Echo echo, int test, int corner, int trial) {
    CurvedTriangle own = mesh.surface(test);
    Triangle other = mesh.triangle(trial);
    Vector3 from = own.corners().corner(corner + 1);
    Vector3 way = own.corners().corner(corner + 2).minus(from);
    double gap =
        other.centroid().distance(from.plus(way.times(0.5))) - other.radius() - way.length() / 2;
    int level = Rules.levelOfGap(gap / Math.max(other.radius(), way.length() / 2));
    if (level <= ElementRules.LAST_DISTANT_LEVEL) {
      int ofWave = Rules.levelOfPhase(rate * Math.max(other.radius(), way.length() / 2));
      TriangleRule rule = rules.distant(Math.max(level, ofWave));
      ShapeRun across = sampler.of(mesh.surface(trial), rule);
      for (int q = 0; q < line.size(); q++) {
        setFluxes(own, corner, line.point(q), line.weight(q), q);
      }
      sum.addProduct(List.of(echo), tests, line.size(), across, across.size());
      return;
    }
    CurvedTriangle image = withImage(echo, test, trial).surface(0);
    double[] terms = mesh.surface(trial).terms(Vector3.ZERO);
    polar.resolve(Double.POSITIVE_INFINITY);
    double[] ends =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                List.of(other.a(), other.b(), other.c()).stream()
                    .mapToDouble(point -> point.minus(from).dot(way) / way.dot(way))
                    .filter(share -> Math.abs(share - 0.5) < 0.49))
            .sorted()
            .toArray();
    for (int piece = 1; piece < ends.length; piece++) {
      double width = ends[piece] - ends[piece - 1];
      for (int q = 0; q < line.size(); q++) {
        double t = line.point(q);
        double share = ends[piece - 1] + width * t * t * (3 - 2 * t);
        setFluxes(own, corner, share, line.weight(q) * width * 6 * t * (1 - t), 0);
        addPoint(echo, image, terms);
      }
    }
  }

  private void setFluxes(CurvedTriangle own, int corner, double share, double weight, int point) {
    Vector3 from = CurvedTriangle.PLACES.corner(corner + 1);
    Vector3 way = CurvedTriangle.PLACES.corner(corner + 2).minus(from);
    Vector3 place = from.plus(way.times(share));
    own.at(place).store(tests.points(), point);
    for (int shape = 0; shape < element.shapes(); shape++) {
      Element.ShapeValue value = element.at(shape, place.x(), place.y());
      int at = COMPONENTS * (element.shapes() * point + shape);
      Arrays.fill(tests.components(), at, at + COMPONENTS, 0);
      tests.components()[at + 3] =
          (float) (weight * (value.alongU() * way.y() - value.alongV() * way.x()));
    }
  }
}
