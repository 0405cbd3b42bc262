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
  private final double[] factors = new double[9 * POINTS];
  private final double[] combined = new double[18 * POINTS];

  /** For each scale of a rule. */
  private double[][] products = new double[1][18 * POINTS];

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

    if (!radial.isSingular() || (pair.rule != Rules.NONE && !(decaysFast && pair.touches))) {
      return byRule(
          rules.get(radial.isSingular() ? pair.rule : pair.smoothRule), pair, test, trial);
    }
    Arrays.fill(shapes.moments, 0);
    boolean testIsOuter = test.corners().area() <= trial.corners().area();
    CurvedTriangle outer = testIsOuter ? test : trial;
    CurvedTriangle inner = testIsOuter ? trial : test;
    double[] terms = inner.terms(inner.corners().a());
    OuterRule.visit(
        outer,
        inner,
        pair,
        Math.abs(radial.wavenumber().re()),
        rules,
        (place, weight) -> addPoint(outer, place, weight, inner, terms, testIsOuter, isSelf));
    double[] entries = shapes.entries(CurvedTriangle.PLACES, CurvedTriangle.PLACES);
    return isSelf && form.test().element().equals(form.trial().element())
        ? symmetrised(entries)
        : entries;
  }

  private double[] byRule(
      ElementRules.PointPairs rule, NearPair pair, CurvedTriangle test, CurvedTriangle trial) {
    boolean swapped = pair.swapped;
    Triangle testPlaces = pair.places(!swapped);
    Triangle trialPlaces = pair.places(swapped);
    double[][] testTerms = scaled(test.terms(test.corners().a(), testPlaces), rule.scales());
    double[][] trialTerms = scaled(trial.terms(test.corners().a(), trialPlaces), rule.scales());
    if (products.length < testTerms.length) {
      products = new double[testTerms.length][18 * POINTS];
    }
    Arrays.fill(sums, 0);
    int size = rule.weights().length;
    for (int from = 0, step = chunk(size); from < size; from += step) {
      int count = Math.min(step, size - from);
      kernels.monomials(
          rule.u(), rule.v(), from, count, degree, swapped ? trialPowers : testPowers);
      kernels.monomials(
          rule.trialU(), rule.trialV(), from, count, degree, swapped ? testPowers : trialPowers);
      for (int scale = 0; scale < testTerms.length; scale++) {
        kernels.polynomials(testTerms[scale], testPowers, count, testFrames);
        kernels.polynomials(trialTerms[scale], trialPowers, count, trialFrames);
        sample(rule.weights(), from, count, products[scale]);
      }
      addMoments(rule, count);
    }
    for (int i = 0; i < shapes.moments.length; i++) {
      shapes.moments[i] = total(i);
    }
    return shapes.entries(testPlaces, trialPlaces);
  }

  /** For each scale, a frame's terms at places that it has multiplied. */
  private static double[][] scaled(double[] terms, double[] scales) {
    double[][] all = new double[scales.length][terms.length];
    for (int k = 0; k < scales.length; k++) {
      double power = 1;
      for (int total = 0, i = 0; i < terms.length; total++, power *= scales[k]) {
        for (int end = CurvedTriangle.FRAME * Monomials.count(total); i < end; i++) {
          all[k][i] = power * terms[i];
        }
      }
    }
    return all;
  }

  /** Monomials of one total degree grow alike with the scale, so the scales are summed first. */
  private void addMoments(ElementRules.PointPairs rule, int count) {
    int testOrder = form.test().element().order();
    int trialOrder = form.trial().element().order();
    double[] weights = rule.scaleWeights().clone();
    for (int total = 0; total <= testOrder + trialOrder; total++) {
      kernels.combinePoints(products, weights, count, combined);
      for (int part = Math.max(0, total - trialOrder); part <= Math.min(total, testOrder); part++) {
        for (int a = Monomials.count(part - 1); a < Monomials.count(part); a++) {
          for (int b = Monomials.count(total - part - 1); b < Monomials.count(total - part); b++) {
            kernels.addPointMoments(
                combined,
                count,
                testPowers,
                a,
                trialPowers,
                b,
                sums,
                POINT_SUMS * (a * shapes.trialTerms + b));
          }
        }
      }
      Arrays.setAll(weights, k -> weights[k] * rule.scales()[k]);
    }
  }

  /** Even chunks that fit a run. */
  private static int chunk(int size) {
    int chunks = (size + POINTS - 1) / POINTS;
    return (size / LANE_STEP + chunks - 1) / chunks * LANE_STEP;
  }

  private void sample(double[] weights, int from, int count, double[] into) {
    kernels.pointFactors(testFrames, trialFrames, weights, from, count, distances, factors);
    radial.sample(distances, count, false, values);
    kernels.pointProducts(values, factors, count, into);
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
    kernels.monomials(polar.u(), polar.v(), 0, chunk(size), 0, constant);
    kernels.polynomials(frame, constant, chunk(size), testIsOuter ? testFrames : trialFrames);
    for (int from = 0, step = chunk(size); from < size; from += step) {
      int count = Math.min(step, size - from);
      kernels.monomials(polar.u(), polar.v(), from, count, degree, powers);
      kernels.polynomials(innerTerms, powers, count, testIsOuter ? trialFrames : testFrames);
      sample(polar.weights(), from, count, combined);
      for (int term = 0; term < terms; term++) {
        kernels.addPointMoments(
            combined, count, constant, 0, powers, term, sums, POINT_SUMS * term);
      }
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
