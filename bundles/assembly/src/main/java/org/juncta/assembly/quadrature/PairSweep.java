package org.juncta.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PairKernels;

/** Integrates pairs of triangles from two supports, in batches by rule. For one thread. */
final class PairSweep {
  /** Past this many decay lengths in a triangle's radius, only {@link HardPair} sees the kernel. */
  static final double FAST_DECAY = 2;

  private final Form form;
  private final Support tests;
  private final Support trials;
  private final Radial radial;
  private final Rules rules;
  private final PairKernels kernels;
  private final int parts;
  private final LocalMatrices local;
  private final BlockSum sum;
  private final RecentPairs recent;
  private final @Nullable PairBatch[] batches = new PairBatch[2 * Rules.COUNT];
  private final double[] distances = new double[PairKernels.SAMPLES];
  private final double[] values = new double[4 * PairKernels.SAMPLES];
  private final double[] entries = new double[PairKernels.ENTRY_RUNS * PairKernels.LANES];
  private final double[] moments = new double[36 * PairKernels.LANES];

  PairSweep(PairQuadrature pairs, Support tests, Support trials, BlockSum sum) {
    this.form = pairs.form();
    this.tests = tests;
    this.trials = trials;
    this.radial = pairs.radial();
    this.rules = pairs.rules();
    this.kernels = pairs.kernels();
    this.sum = sum;
    recent = pairs.recent().computeIfAbsent(Thread.currentThread(), thread -> new RecentPairs());
    this.parts = 2 * form.matrices();
    this.local = new LocalMatrices(form.current(), form.charge(), parts);
  }

  /** Pairs a test triangle with the trial triangles from {@code from} up to {@code to}. */
  void pair(int s, int from, int to) {
    double x = tests.ball[4 * s];
    double y = tests.ball[4 * s + 1];
    double z = tests.ball[4 * s + 2];
    double radius = tests.radius(s);
    boolean isCutOff = Double.isFinite(radial.cutoff(0));
    for (int t = from; t < to; t++) {
      double dx = x - trials.ball[4 * t];
      double dy = y - trials.ball[4 * t + 1];
      double dz = z - trials.ball[4 * t + 2];
      double squared = dx * dx + dy * dy + dz * dz;
      double otherRadius = trials.radius(t);
      if (isCutOff && squared > Math.pow(radial.cutoff(radius + otherRadius), 2)) {
        continue;
      }
      double far =
          radius + otherRadius + Rules.FAR_GAP * (radius > otherRadius ? radius : otherRadius);
      if (squared > far * far) {
        batchWithRoom(Rules.number(0, tests.level[s], trials.level[t]), false)
            .add(tests, s, trials, t);
      } else if (recent.get(tests.triangle[s], trials.triangle[t], entries)) {
        sum.add(s, t, entries, 0);
      } else {
        pairNear(s, t);
      }
    }
  }

  /** Integrates all pairs that still wait. */
  void flush() {
    for (PairBatch batch : batches) {
      if (batch != null && batch.size > 0) {
        integrate(batch);
      }
    }
  }

  private void pairNear(int s, int t) {
    NearPair pair = new NearPair(tests, s, trials, t);
    Complex wavenumber = radial.wavenumber();
    double radius = Math.max(tests.radius(s), trials.radius(t));
    boolean decaysFast = -wavenumber.im() * radius > FAST_DECAY;
    if (!radial.isSingular()) {
      batchWithRoom(pair.smoothRule, true).add(pair, s, t);
    } else if (pair.rule == Rules.NONE ? radial.isWave() : decaysFast && pair.touches) {
      integrateHard(pair, s, t, wavenumber);
    } else if (pair.rule == Rules.NONE) {
      integrateHard(pair, s, t, Complex.ZERO);
      batchWithRoom(pair.smoothRule, true).add(pair, s, t);
    } else {
      batchWithRoom(pair.rule, false).add(pair, s, t);
    }
  }

  private void integrateHard(NearPair pair, int s, int t, Complex wavenumber) {
    HardPair.integrate(pair.first, pair.second, wavenumber, rules.hardLine, local);
    if (tests.triangle[s] == trials.triangle[t]) {
      local.makeSelfTerm();
    }
    local.restoreOrder(pair);
    local.copyToLane(entries, 0);
    recent.put(tests.triangle[s], trials.triangle[t], entries, 0);
    sum.add(s, t, entries, 0);
  }

  private PairBatch batchWithRoom(int rule, boolean smooth) {
    int slot = smooth ? Rules.COUNT + rule : rule;
    PairBatch batch = batches[slot];
    if (batch == null) {
      batch = new PairBatch(rules.get(rule), smooth);
      batches[slot] = batch;
    } else if (batch.size == PairKernels.LANES) {
      integrate(batch);
    }
    return batch;
  }

  private void integrate(PairBatch batch) {
    int lanes = batch.pad();
    PairRule rule = batch.rule;

    for (int from = 0, step = PairKernels.SAMPLES / lanes; from < rule.size(); from += step) {
      int to = Math.min(rule.size(), from + step);
      kernels.distances(batch.frames, lanes, rule.points, from, to, distances);
      radial.sample(distances, (to - from) * lanes, batch.smooth, values);
      for (int part = 0; part < parts; part++) {
        kernels.addMoments(values, part, lanes, rule.weights, from, to, moments);
      }
    }
    kernels.localMatrices(
        batch.frames, moments, lanes, form.current(), form.charge(), parts, entries);
    scatter(batch);
  }

  private void scatter(PairBatch batch) {
    for (int lane = 0; lane < batch.size; lane++) {
      NearPair pair = batch.near[lane];
      if (pair != null) {
        local.setFromLane(entries, lane);
        local.restoreOrder(pair);
        local.copyToLane(entries, lane);
        recent.put(
            tests.triangle[batch.test[lane]], trials.triangle[batch.trial[lane]], entries, lane);
      }
      sum.add(batch.test[lane], batch.trial[lane], entries, lane);
    }
    batch.size = 0;
  }
}
