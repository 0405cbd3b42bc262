package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.POINTS;
import static org.juncta.api.assembly.PairKernels.POINT_SUMS;
import static org.juncta.api.assembly.PairKernels.SAMPLES;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PairKernels;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.PolarRule;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Integrates near and touching pairs of any triangles, with a rule's points as the lanes. For one
 * thread.
 */
final class CurvedPairs {
  private static final double[] SAME_PLACES = {0, 1, 0, 0, 0, 1};

  private final Form form;
  private final Radial radial;
  private final PairKernels kernels;
  private final ElementRules rules;
  private final ShapeMoments shapes;
  private final PolarRule polar;
  private final int degree;
  private final double[] testPowers;
  private final double[] trialPowers;
  private final double[] testFrames = new double[CurvedTriangle.FRAME * POINTS];
  private final double[] trialFrames = new double[CurvedTriangle.FRAME * POINTS];
  private final double[] distances = new double[SAMPLES];
  private final double[] values = new double[4 * SAMPLES];
  private final double[] factors = new double[18 * POINTS];
  private final double[] sums;

  CurvedPairs(PairQuadrature pairs, ElementRules rules) {
    form = pairs.form();
    radial = pairs.radial();
    kernels = pairs.kernels();
    this.rules = rules;
    shapes = new ShapeMoments(form);
    int order = Math.max(form.test().element().order(), form.trial().element().order());
    degree = Math.max(order, form.test().mesh().degree());
    polar =
        new PolarRule(
            radial.isWave() ? radial.wavenumber() : Complex.real(radial.rate()),
            order,
            rules.accuracy);
    testPowers = new double[Monomials.count(degree) * POINTS];
    trialPowers = new double[testPowers.length];
    sums = new double[shapes.testTerms * shapes.trialTerms * POINT_SUMS];
  }

  /** For each test and each trial shape, the parts of the form's entries. */
  double[] integrate(Support tests, int s, Support trials, int t) {
    NearPair pair = new NearPair(tests, s, trials, t);
    CurvedTriangle test = tests.mesh.surface(tests.triangle[s]);
    CurvedTriangle trial = trials.mesh.surface(trials.triangle[t]);
    boolean isSelf = tests.triangle[s] == trials.triangle[t];
    boolean decaysFast =
        -radial.wavenumber().im() * Math.max(tests.radius(s), trials.radius(t))
            > PairSweep.FAST_DECAY;
    Arrays.fill(shapes.moments, 0);
    if (!radial.isSingular() || (pair.rule != Rules.NONE && !(decaysFast && pair.touches))) {
      byRule(rules.get(radial.isSingular() ? pair.rule : pair.smoothRule), pair, test, trial);
      return shapes.entries();
    }
    boolean testIsOuter = test.corners().area() <= trial.corners().area();
    CurvedTriangle outer = testIsOuter ? test : trial;
    CurvedTriangle inner = testIsOuter ? trial : test;
    double[] terms = inner.terms(inner.corners().a());
    OuterRule.visit(
        outer,
        inner,
        pair,
        radial,
        rules,
        (place, weight) -> addPoint(outer, place, weight, inner, terms, testIsOuter, isSelf));
    return isSelf && form.test().element().equals(form.trial().element())
        ? symmetrised(shapes.entries())
        : shapes.entries();
  }

  private void byRule(
      ElementRules.PointPairs rule, NearPair pair, CurvedTriangle test, CurvedTriangle trial) {
    boolean swapped = pair.swapped;
    double[] testMap = map(pair, swapped ? 3 : 0);
    double[] trialMap = map(pair, swapped ? 0 : 3);
    double[] testTerms = test.terms(test.corners().a());
    double[] trialTerms = trial.terms(test.corners().a());
    Arrays.fill(sums, 0);
    int size = rule.weights().length;
    for (int from = 0, step = chunk(size); from < size; from += step) {
      int count = Math.min(step, size - from);
      kernels.monomials(
          swapped ? rule.trialU() : rule.u(),
          swapped ? rule.trialV() : rule.v(),
          from,
          count,
          testMap,
          degree,
          testPowers);
      kernels.monomials(
          swapped ? rule.u() : rule.trialU(),
          swapped ? rule.v() : rule.trialV(),
          from,
          count,
          trialMap,
          degree,
          trialPowers);
      kernels.polynomials(testTerms, testPowers, count, testFrames);
      kernels.polynomials(trialTerms, trialPowers, count, trialFrames);
      addMoments(rule.weights(), from, count, shapes.testTerms, shapes.trialTerms);
    }
    for (int i = 0; i < shapes.moments.length; i++) {
      shapes.moments[i] = total(i);
    }
  }

  /** Even chunks that fit a run. */
  private static int chunk(int size) {
    int chunks = (size + POINTS - 1) / POINTS;
    return (size / LANE_STEP + chunks - 1) / chunks * LANE_STEP;
  }

  /** From places in a pair's order of corners to those in the mesh's. */
  private static double[] map(NearPair pair, int from) {
    Triangle places = CurvedTriangle.PLACES;
    Vector3 origin = places.corner(pair.corners[from]);
    Vector3 alongU = places.corner(pair.corners[from + 1]).minus(origin);
    Vector3 alongV = places.corner(pair.corners[from + 2]).minus(origin);
    return new double[] {origin.x(), alongU.x(), alongV.x(), origin.y(), alongU.y(), alongV.y()};
  }

  private void addMoments(double[] weights, int from, int count, int testTerms, int trialTerms) {
    kernels.pointFactors(testFrames, trialFrames, weights, from, count, distances, factors);
    radial.sample(distances, count, false, values);
    kernels.addPointMoments(
        values, factors, count, testPowers, testTerms, trialPowers, trialTerms, sums);
  }

  private double total(int sum) {
    int at = LANE_STEP * sum;
    return ((sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]))
        + ((sums[at + 4] + sums[at + 5]) + (sums[at + 6] + sums[at + 7]));
  }

  /** One point of the outer triangle, with a polar rule on the inner one. */
  private void addPoint(
      CurvedTriangle outer,
      Vector3 place,
      double weight,
      CurvedTriangle inner,
      double[] innerTerms,
      boolean testIsOuter,
      boolean isSelf) {
    double[] frame = outer.frame(place.x(), place.y());
    Vector3 offset = Vector3.at(frame, 0);
    if (isSelf) {
      polar.seeFromWithin(place, inner);
    } else {
      polar.seeFrom(outer.corners().a().plus(offset), inner);
    }
    if (polar.size() == 0) {
      return;
    }
    outer.corners().a().minus(inner.corners().a()).plus(offset).store(frame, 0);
    int size = polar.padded(LANE_STEP);
    int terms = testIsOuter ? shapes.trialTerms : shapes.testTerms;
    Arrays.fill(sums, 0, terms * POINT_SUMS, 0);
    double[] constant = testIsOuter ? testPowers : trialPowers;
    double[] powers = testIsOuter ? trialPowers : testPowers;
    kernels.monomials(polar.u(), polar.v(), 0, chunk(size), SAME_PLACES, 0, constant);
    kernels.polynomials(frame, constant, chunk(size), testIsOuter ? testFrames : trialFrames);
    for (int from = 0, step = chunk(size); from < size; from += step) {
      int count = Math.min(step, size - from);
      kernels.monomials(polar.u(), polar.v(), from, count, SAME_PLACES, degree, powers);
      kernels.polynomials(innerTerms, powers, count, testIsOuter ? trialFrames : testFrames);
      addMoments(polar.weights(), from, count, testIsOuter ? 1 : terms, testIsOuter ? terms : 1);
    }
    spread(place, weight / (4 * Math.PI), terms, testIsOuter);
  }

  /** Adds the inner triangle's moments, times each monomial of the outer one. */
  private void spread(Vector3 place, double weight, int innerTerms, boolean testIsOuter) {
    double[] powers = new double[Monomials.count(degree)];
    Monomials.evaluate(degree, place.x(), place.y(), powers);
    int outerTerms = testIsOuter ? shapes.testTerms : shapes.trialTerms;
    int outerStep = testIsOuter ? 18 * shapes.trialTerms : 18;
    for (int i = 0; i < 18 * innerTerms; i++) {
      double moment = weight * total(i);
      int at = testIsOuter ? i : i / 18 * 18 * shapes.trialTerms + i % 18;
      for (int term = 0; term < outerTerms; term++) {
        shapes.moments[at + term * outerStep] += powers[term] * moment;
      }
    }
  }

  private double[] symmetrised(double[] entries) {
    int size = form.test().element().shapes();
    int parts = 2 * form.matrices();
    double[] mean = new double[entries.length];
    for (int i = 0; i < mean.length; i++) {
      int pair = i / parts;
      mean[i] = (entries[i] + entries[parts * (pair % size * size + pair / size) + i % parts]) / 2;
    }
    return mean;
  }
}
