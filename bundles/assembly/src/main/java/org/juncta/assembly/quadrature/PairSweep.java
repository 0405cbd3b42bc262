package org.juncta.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PairKernels;

/** Integrates pairs of triangles from two supports, in batches by rule. For one thread. */
final class PairSweep {
  /** Past this many decay lengths in a triangle's radius, only {@link HardPair} sees the kernel. */
  static final double FAST_DECAY = 2;

  private static final int DISTANT = 0;
  private static final int NEAR = 1;
  private static final int SMOOTH = 2;

  private final Form form;
  private final Support tests;
  private final Support trials;
  private final Radial radial;
  private final Rules rules;
  private final PairKernels kernels;
  private final int parts;
  private final LocalMatrices local;
  private final BlockSum sum;
  private final NearQueue queue;

  /** By rule: for distant pairs, for near ones, and for the smooth parts of near ones. */
  private final @Nullable PairBatch[] batches = new PairBatch[3 * Rules.COUNT];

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
    queue = new NearQueue(tests, trials, new RecentPairs(pairs.number()));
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
        batchWithRoom(Rules.number(0, tests.level[s], trials.level[t]), DISTANT)
            .add(tests, s, trials, t);
      } else {
        pairNear(s, t);
      }
    }
  }

  /** Integrates all pairs that still wait. */
  void flush() {
    flush(DISTANT, NEAR);
    flushNear();
  }

  private void flushNear() {
    flush(NEAR, SMOOTH + 1);
    queue.drain(sum, entries);
  }

  private void flush(int fromKind, int toKind) {
    for (int slot = fromKind * Rules.COUNT; slot < toKind * Rules.COUNT; slot++) {
      PairBatch batch = batches[slot];
      if (batch != null && batch.size > 0) {
        integrate(batch);
      }
    }
  }

  private void pairNear(int s, int t) {
    if (queue.isFull()) {
      flushNear();
    }
    int place = queue.size();
    if (!queue.enter(s, t)) {
      return;
    }
    NearPair pair = new NearPair(tests, s, trials, t);
    Complex wavenumber = radial.wavenumber();
    double radius = Math.max(tests.radius(s), trials.radius(t));
    boolean decaysFast = -wavenumber.im() * radius > FAST_DECAY;
    boolean isSelf = tests.triangle[s] == trials.triangle[t];
    if (!radial.isSingular()) {
      batchWithRoom(pair.smoothRule, SMOOTH).add(pair, place);
    } else if (pair.rule == Rules.NONE ? radial.isWave() : decaysFast && pair.touches) {
      integrateHard(pair, place, isSelf, wavenumber);
    } else if (pair.rule == Rules.NONE) {
      integrateHard(pair, place, isSelf, Complex.ZERO);
      batchWithRoom(pair.smoothRule, SMOOTH).add(pair, place);
    } else {
      batchWithRoom(pair.rule, NEAR).add(pair, place);
    }
  }

  private void integrateHard(NearPair pair, int place, boolean isSelf, Complex wavenumber) {
    HardPair.integrate(pair.first, pair.second, wavenumber, rules.hardLine, local);
    if (isSelf) {
      local.makeSelfTerm();
    }
    local.restoreOrder(pair);
    local.copyToLane(entries, 0);
    queue.add(place, entries, 0);
  }

  private PairBatch batchWithRoom(int rule, int kind) {
    int slot = kind * Rules.COUNT + rule;
    PairBatch batch = batches[slot];
    if (batch == null) {
      batch = new PairBatch(rules.get(rule), kind == SMOOTH);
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
      if (pair == null) {
        sum.add(batch.test[lane], batch.trial[lane], entries, lane);
      } else {
        local.setFromLane(entries, lane);
        local.restoreOrder(pair);
        local.copyToLane(entries, lane);
        queue.add(batch.place[lane], entries, lane);
      }
    }
    batch.size = 0;
  }
}
