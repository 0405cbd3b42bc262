package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.RemainderKernels.ROW;
import static org.juncta.api.assembly.RemainderKernels.SAMPLE;
import static org.juncta.assembly.quadrature.EchoSum.PARTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.Remainder.Echo;
import org.juncta.assembly.quadrature.ShapeSampler.ShapeRun;
import org.juncta.geometry.Vector3;

/**
 * Sums blocks of T and K with the other cells of a lattice. Copies of the trial triangle that are
 * close get the direct rules, and all others together one smooth kernel.
 */
final class NeighbourSum implements BlockFiller {
  /** Their radiation must cancel that of the cell itself, which near pairs integrate far better. */
  private static final double FINER = 1.6;

  private final Form form;
  private final Neighbours neighbours;
  private final ElementRules rules;
  private final PairKernels kernels;
  private final CloseCopies closeCopies;
  private final int shapes;
  private final int parts;
  private final Queue<NeighbourTaker> spare = new ConcurrentLinkedQueue<>();

  NeighbourSum(Form form, Neighbours neighbours, Rules rules, PairKernels kernels) {
    this.form = form;
    this.neighbours = neighbours;
    this.kernels = kernels;
    this.rules = rules.forOrder(form.test().element().order());
    closeCopies = new CloseCopies(form, neighbours.wavenumber(), rules, kernels);
    shapes = form.test().element().shapes();
    parts = 2 * form.matrices();
  }

  @Override
  public void fill(int[] rows, int[] columns, boolean half, double[] out) {
    Arrays.fill(out, 0, parts * rows.length * columns.length, 0);
    NeighbourTaker taker = spare.poll();
    taker = taker == null ? new NeighbourTaker() : taker;
    double rate = FINER * neighbours.wavenumber().abs();
    SampledSupport down = new SampledSupport(form.test(), rows, rate, rules);
    SampledSupport across = half ? down : new SampledSupport(form.trial(), columns, rate, rules);
    for (int s = 0; s < down.support.size; s++) {
      for (int t = 0; t < (half ? s + 1 : across.support.size); t++) {
        scatter(taker.of(down, s, across, t), half && s == t ? 0.5 : 1, down, s, across, t, out);
      }
    }
    spare.add(taker);
  }

  private void scatter(
      double[] local,
      double scale,
      SampledSupport down,
      int s,
      SampledSupport across,
      int t,
      double[] out) {
    Support tests = down.support;
    Support trials = across.support;
    for (int i = tests.firstTerm[s]; i < tests.firstTerm[s + 1]; i++) {
      for (int k = trials.firstTerm[t]; k < trials.firstTerm[t + 1]; k++) {
        int from = PARTS * (shapes * trials.shape[k] + tests.shape[i]);
        int to = parts * (tests.position[i] * across.functions + trials.position[k]);
        double weight = scale * tests.weight[i] * trials.weight[k];
        out[to] += weight * (local[from] + local[from + 4]);
        out[to + 1] += weight * (local[from + 1] + local[from + 5]);
        if (parts > 2) {
          out[to + 2] += weight * (local[from + 2] + local[from + 6]);
          out[to + 3] += weight * (local[from + 3] + local[from + 7]);
        }
      }
    }
  }

  /**
   * Integrates pairs on one thread. It borrows a remainder's sums: of the two numbers that those
   * have for two components, the first is T's and the second K's, and like and unlike rows add up.
   */
  private final class NeighbourTaker implements Echo {
    private final ShapeSampler sampler =
        new ShapeSampler(form.test().element(), form.test().mesh().degree(), kernels);
    private final EchoSum sum = new EchoSum(shapes, true, true, kernels.remainders());
    private final Neighbours.SumReader reader = neighbours.reader();
    private final float[] value = new float[Neighbours.VALUE];
    private final List<Echo> itself = List.of(this);
    private final List<Vector3> without = new ArrayList<>();
    private final float currentRe = (float) form.current().re();
    private final float currentIm = (float) form.current().im();
    private final float chargeRe = (float) form.charge().re();
    private final float chargeIm = (float) form.charge().im();

    /** The array is good until the next call. */
    double[] of(SampledSupport tests, int s, SampledSupport trials, int t) {
      double[] own = tests.support.ball;
      double[] other = trials.support.ball;
      Vector3 step =
          new Vector3(
              own[4 * s] - other[4 * t],
              own[4 * s + 1] - other[4 * t + 1],
              own[4 * s + 2] - other[4 * t + 2]);
      double radii = own[4 * s + 3] + other[4 * t + 3];
      double larger = Math.max(own[4 * s + 3], other[4 * t + 3]);
      int level = Math.max(tests.support.level[s], trials.support.level[t]);
      without.clear();
      without.add(Vector3.ZERO);
      for (Vector3 shift : neighbours.cell().near(step, radii + Rules.FAR_GAP * larger)) {
        if (!shift.equals(Vector3.ZERO)) {
          int needed = CloseCopies.level(step.distance(shift), own[4 * s + 3], other[4 * t + 3]);
          if (needed > ElementRules.LAST_DISTANT_LEVEL) {
            without.add(shift);
          } else {
            level = Math.max(level, needed);
          }
        }
      }
      reader.aim(step, radii, without);
      sum.clear();
      ShapeRun down = tests.at(s, level, sampler);
      ShapeRun across = trials.at(t, level, sampler);
      sum.addProduct(itself, down, down.size(), across, across.size());
      double[] local = sum.totals();
      for (int i = 1; i < without.size(); i++) {
        addClose(tests.support.triangle[s], trials.support.triangle[t], without.get(i), local);
      }
      return local;
    }

    /** Each pair is integrated one way round only, so that loops cancel across blocks. */
    private void addClose(int test, int trial, Vector3 shift, double[] local) {
      boolean isForward = neighbours.cell().isForward(shift);
      double[] block =
          isForward
              ? closeCopies.between(test, trial, shift)
              : closeCopies.between(trial, test, Vector3.ZERO.minus(shift));
      Complex phase = neighbours.bloch().phase(shift);
      for (int i = 0; i < shapes; i++) {
        for (int k = 0; k < shapes; k++) {
          int from = parts * (isForward ? shapes * i + k : shapes * k + i);
          int to = PARTS * (shapes * k + i);
          for (int part = 0; part < parts; part += 2) {
            local[to + part] +=
                phase.re() * block[from + part] - phase.im() * block[from + part + 1];
            local[to + part + 1] +=
                phase.re() * block[from + part + 1] + phase.im() * block[from + part];
          }
        }
      }
    }

    @Override
    public void add(double[] tests, double[] trials, int count, float[] samples) {
      for (int i = 0; i != count; i++) {
        reader.read(
            tests[3 * i] - trials[3 * i],
            tests[3 * i + 1] - trials[3 * i + 1],
            tests[3 * i + 2] - trials[3 * i + 2],
            value);
        int at = SAMPLE * i;
        spread(0, currentRe * value[0] - currentIm * value[1], samples, at);
        spread(1, currentRe * value[1] + currentIm * value[0], samples, at + 1);
        samples[at + 6 * ROW + 4] = chargeRe * value[0] - chargeIm * value[1];
        samples[at + 6 * ROW + 5] = chargeRe * value[1] + chargeIm * value[0];
      }
    }

    /** The real or imaginary part of G f·f′ and of f·(grad G × f′). */
    private void spread(int part, float current, float[] samples, int at) {
      float x = value[2 + part];
      float y = value[4 + part];
      float z = value[6 + part];
      samples[at] = current;
      samples[at + 6] = z;
      samples[at + ROW + 2] = -y;
      samples[at + 2 * ROW + 2] = -z;
      samples[at + 2 * ROW + 4] = current;
      samples[at + 3 * ROW + 2] = x;
      samples[at + 4 * ROW] = current;
      samples[at + 5 * ROW + 2] = y;
      samples[at + 5 * ROW + 6] = -x;
    }

    @Override
    public double image(double z) {
      return z;
    }

    @Override
    public double grain() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
