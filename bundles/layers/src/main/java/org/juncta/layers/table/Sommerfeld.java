package org.juncta.layers.table;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.Slab;
import org.juncta.layers.stack.Contour;
import org.juncta.layers.stack.Contour.Stretch;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;

/**
 * The integrals of one route at one distance along the layers, for any heights. Where both points
 * lie on a plane the integrand never decays, so a smooth window ends it after some oscillations.
 */
final class Sommerfeld {
  private static final double PHASE_OF_SPAN = 12;

  /** The window's radians, and its continuous derivatives. These leave an error of 1e-9. */
  private static final double WINDOW = 90;

  private static final int SMOOTHNESS = 14;

  /** The exponent past which a wave has died. */
  private static final double DEAD = 32;

  private static final int SIZE = Contour.RULE.size();

  private final LayerTables owner;
  private final PotentialSet potentials;
  private final Route route;
  private final double distance;
  private final double detourEnd;
  private final double windowStart;
  private final double windowWidth;
  private final List<Stretch> spans = new ArrayList<>();
  private final List<Lazy<SpanTerms>> terms = new ArrayList<>();

  /**
   * For each point of a span.
   *
   * @param uprights the wavenumbers across the test layer and the trial layer, in four parts
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record SpanTerms(double[] uprights, double[][] rows) {}

  /**
   * @param least a distance below which the heights are to keep the points apart
   * @param height the longest way across the layers
   */
  Sommerfeld(
      LayerTables owner,
      PotentialSet potentials,
      Route route,
      double distance,
      double least,
      double height) {
    this.owner = owner;
    this.potentials = potentials;
    this.route = route;
    this.distance = distance;
    Contour contour = owner.contour();
    windowWidth = WINDOW / Math.max(distance, least);
    double unit = owner.stack().wavenumber();
    double start = owner.taper().map(taper -> taper.from() / unit).orElse(0.0);
    double tapered = owner.taper().map(taper -> taper.to() / unit).orElse(0.0);
    windowStart =
        Math.max(
            Math.max(tapered, contour.smoothFrom(distance)), distance < least ? DEAD / least : 0);
    for (Stretch span : start > 0 ? List.<Stretch>of() : contour.detour(distance)) {
      Reflections from = new Reflections(owner.stack(), span.from());
      Reflections to = new Reflections(owner.stack(), span.to());
      double change =
          Math.max(
              from.upright(route.test()).minus(to.upright(route.test())).abs(),
              from.upright(route.trial()).minus(to.upright(route.trial())).abs());
      add(span, span.width() * distance + 2 * change * height);
    }
    detourEnd = start > 0 ? start : spans.get(spans.size() - 1).to().re();
    double end = windowStart + windowWidth;
    for (Stretch span : contour.tail(end)) {
      double skipped = Math.max(0, (start - span.from().re()) / span.width());
      if (skipped < 1) {
        Stretch kept = span.part(skipped, Math.min(1, (end - span.from().re()) / span.width()));
        double ofTaper = span.from().re() < tapered ? unit * owner.reach() + height : 0;
        add(kept, kept.width() * (distance + ofTaper));
      }
    }
  }

  private void add(Stretch span, double phase) {
    int count = 1 + (int) (phase / PHASE_OF_SPAN);
    for (int i = 0; i < count; i++) {
      Stretch part = span.part((double) i / count, (i + 1.0) / count);
      spans.add(part);
      terms.add(new Lazy<>(() -> termsOn(part)));
    }
  }

  private SpanTerms termsOn(Stretch span) {
    SpanTerms own = new SpanTerms(new double[4 * SIZE], new double[SIZE][Slab.ROW_LENGTH]);
    for (int q = 0; q < SIZE; q++) {
      Complex level = span.at(Contour.RULE.point(q));
      Reflections waves = new Reflections(owner.stack(), level);
      put(waves.upright(route.test()), own.uprights, 2 * q);
      put(waves.upright(route.trial()), own.uprights, 2 * q + 1);
      double share = Contour.RULE.weight(q) * window(level.re()) / (2 * Math.PI);
      if (owner.taper().isPresent()) {
        share *= 1 - owner.taper().get().kept(level.re() * owner.stack().wavenumber());
      }
      Complex weight = span.to().minus(span.from()).times(share);
      Complex[] factors = Bessel.reduced(level.times(distance));
      for (int order = 0; order < factors.length; order++) {
        // The sum over the directions u leaves (−i)ⁿ Jₙ.
        weight = weight.times(order == 0 ? level : new Complex(level.im(), -level.re()));
        factors[order] = factors[order].times(weight);
      }
      for (int field = 0; field < 2; field++) {
        Complex[] spectra = potentials.spectra(waves, route, field == 1);
        for (int entry = 0; entry < spectra.length; entry++) {
          put(
              spectra[entry].times(factors[potentials.order(entry)]),
              own.rows[q],
              2 * entry + field);
        }
      }
    }
    return own;
  }

  private static void put(Complex value, double[] numbers, int place) {
    numbers[2 * place] = value.re();
    numbers[2 * place + 1] = value.im();
  }

  /** The chance of at most half of some trials, which falls from 1 to 0. */
  private double window(double level) {
    double t = (level - windowStart) / windowWidth;
    if (t <= 0) {
      return 1;
    }
    int trials = 2 * SMOOTHNESS + 1;
    double term = Math.pow(1 - t, trials);
    double sum = 0;
    for (int hits = 0; hits <= SMOOTHNESS; hits++) {
      sum += term;
      term *= t / (1 - t) * (trials - hits) / (hits + 1);
    }
    return sum;
  }

  /** Each entry over the distance to its order, laid out as a node, for a route's two ways. */
  double[] at(double after, double before) {
    double[] real = new double[SIZE * spans.size()];
    double[] imaginary = new double[real.length];
    double[][] rows = new double[real.length][];
    int count = 0;
    for (int i = 0; i < spans.size() && !hasDied(spans.get(i), after + before); i++) {
      SpanTerms own = terms.get(i).get();
      for (int q = 0; q < SIZE; q++, count++) {
        double size = Math.exp(own.uprights[4 * q + 1] * after + own.uprights[4 * q + 3] * before);
        double phase = own.uprights[4 * q] * after + own.uprights[4 * q + 2] * before;
        real[count] = phase == 0 ? size : size * Math.cos(phase);
        imaginary[count] = phase == 0 ? 0 : -size * Math.sin(phase);
        rows[count] = own.rows[q];
      }
    }
    DenseKernels kernels = owner.dense();
    double[] sum = new double[Slab.ROW_LENGTH];
    double[] turned = new double[Slab.ROW_LENGTH];
    kernels.combineRows(real, rows, count, sum);
    kernels.combineRows(imaginary, rows, count, turned);
    for (int i = 0; i < sum.length; i += 2) {
      sum[i] -= turned[i + 1];
      sum[i + 1] += turned[i];
    }
    return sum;
  }

  private boolean hasDied(Stretch span, double way) {
    return span.from().im() == 0 && (span.from().re() - detourEnd) * (way + route.between()) > DEAD;
  }
}
