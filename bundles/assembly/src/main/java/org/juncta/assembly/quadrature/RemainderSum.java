package org.juncta.assembly.quadrature;

import static org.juncta.assembly.quadrature.EchoSum.PARTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.Remainder.Echo;
import org.juncta.assembly.quadrature.ShapeSampler.ShapeRun;

/**
 * Sums blocks of a background's remainder. Each pair of triangles is always taken the same way
 * round, so that loops cancel across blocks. Pairs near an image are costly, and so are kept.
 */
final class RemainderSum implements BlockFiller {
  /** Where a pair's parts start, by the test current and then the trial current, j before m. */
  private static final int[] PART = {0, 4, 6, 2};

  private final Form form;
  private final Remainder remainder;
  private final int electric;
  private final double reach;
  private final ElementRules rules;
  private final PairKernels kernels;
  private final int shapes;
  private final Memo<Map<Integer, double[]>> known;
  private final Queue<PairTaker> spare = new ConcurrentLinkedQueue<>();

  RemainderSum(Form form, Kernel.Added kernel, Rules rules, PairKernels kernels) {
    this.form = form;
    this.kernels = kernels;
    remainder = kernel.remainder();
    electric = kernel.electric();
    reach = remainder.reach();
    shapes = form.test().element().shapes();
    this.rules = rules.forOrder(form.test().element().order());
    known = new Memo<>(form.test().mesh().triangleCount(), triangle -> new ConcurrentHashMap<>());
  }

  @Override
  public void fill(int[] rows, int[] columns, boolean half, double[] out) {
    Arrays.fill(out, 0, 2 * rows.length * columns.length, 0);
    PairTaker taker = spare.poll();
    taker = taker == null ? new PairTaker() : taker;
    BlockSide down = new BlockSide(rows);
    BlockSide across = half ? down : new BlockSide(columns);
    for (int s = 0; s < down.support.size; s++) {
      for (int t = 0; t < (half ? s + 1 : across.support.size); t++) {
        if (isInReach(down.support, s, across.support, t)) {
          boolean isTurned = down.follows(s, across, t);
          double[] local = isTurned ? taker.of(across, t, down, s) : taker.of(down, s, across, t);
          scatter(local, isTurned, half && s == t ? 0.5 : 1, down, s, across, t, out);
        }
      }
    }
    spare.add(taker);
  }

  private boolean isInReach(Support tests, int s, Support trials, int t) {
    double x = tests.ball[4 * s] - trials.ball[4 * t];
    double y = tests.ball[4 * s + 1] - trials.ball[4 * t + 1];
    double most = reach + tests.radius(s) + trials.radius(t);
    return x * x + y * y < most * most
        && !remainder.between(tests.triangle[s], trials.triangle[t]).isEmpty();
  }

  private void scatter(
      double[] local,
      boolean isTurned,
      double scale,
      BlockSide down,
      int s,
      BlockSide across,
      int t,
      double[] out) {
    Support tests = down.support;
    Support trials = across.support;
    int testStep = isTurned ? PARTS * shapes : PARTS;
    int trialStep = isTurned ? PARTS : PARTS * shapes;
    for (int i = tests.firstTerm[s]; i < tests.firstTerm[s + 1]; i++) {
      int own = down.current[i];
      int first = tests.shape[i] * testStep;
      int ofElectric = first + PART[isTurned ? own : 2 * own];
      int ofMagnetic = first + PART[isTurned ? 2 + own : 2 * own + 1];
      int row = 2 * tests.position[i] * across.sampled.functions;
      double factor = scale * tests.weight[i];
      for (int k = trials.firstTerm[t]; k < trials.firstTerm[t + 1]; k++) {
        int from = trials.shape[k] * trialStep + (across.current[k] == 0 ? ofElectric : ofMagnetic);
        double weight = factor * trials.weight[k];
        out[row + 2 * trials.position[k]] += weight * local[from];
        out[row + 2 * trials.position[k] + 1] += weight * local[from + 1];
      }
    }
  }

  /** The rows or the columns of a block. */
  private final class BlockSide {
    final Support support;
    final SampledSupport sampled;

    /** For each term, 0 if it is of j and 1 if of m. */
    final int[] current;

    BlockSide(int[] chosen) {
      sampled = new SampledSupport(form.test(), chosen, remainder.rate(), rules);
      support = sampled.support;
      current = Arrays.stream(support.position).map(i -> chosen[i] < electric ? 0 : 1).toArray();
    }

    /** The smaller triangle tests, since a hard pair's outer rule is on it. */
    boolean follows(int s, BlockSide other, int t) {
      double larger = support.radius(s) - other.support.radius(t);
      return larger == 0 ? support.triangle[s] > other.support.triangle[t] : larger > 0;
    }
  }

  /** Integrates pairs on one thread. */
  private final class PairTaker {
    private final ShapeSampler sampler =
        new ShapeSampler(form.test().element(), form.test().mesh().degree(), kernels);
    private final EchoSum sum =
        new EchoSum(
            shapes, form.current().re() != 0, form.charge().re() != 0, kernels.remainders());
    private final NearEchoes near =
        new NearEchoes(form.test(), remainder.rate(), rules, sampler, sum);
    private final List<Echo> distant = new ArrayList<>();
    private final List<Echo> close = new ArrayList<>();

    /** The array is good until the next call. */
    double[] of(BlockSide tests, int s, BlockSide trials, int t) {
      int test = tests.support.triangle[s];
      int trial = trials.support.triangle[t];
      distant.clear();
      close.clear();
      int level = Math.max(tests.support.level[s], trials.support.level[t]);
      for (Echo echo : remainder.between(test, trial)) {
        double gap = gap(echo, tests.support.ball, s, trials.support.ball, t);
        if (gap < reach) {
          int own = Rules.levelOfGap(gap / trials.support.radius(t));
          (own > ElementRules.LAST_DISTANT_LEVEL ? close : distant).add(echo);
          level = own > ElementRules.LAST_DISTANT_LEVEL ? level : Math.max(level, own);
        }
      }
      double[] kept = close.isEmpty() ? null : known.get(test).get(trial);
      if (kept != null) {
        return kept;
      }
      sum.clear();
      if (form.current().re() != 0 && addEdges(trial, test)) {
        sum.transpose();
      }
      if (form.current().re() != 0) {
        addEdges(test, trial);
      }
      if (!distant.isEmpty()) {
        ShapeRun down = tests.sampled.at(s, level, sampler);
        ShapeRun across = trials.sampled.at(t, level, sampler);
        sum.addProduct(distant, down, down.size(), across, across.size());
      }
      for (Echo echo : close) {
        near.add(echo, test, trial);
      }
      if (test == trial) {
        sum.symmetrise();
      }
      if (!close.isEmpty()) {
        known.get(test).put(trial, sum.totals().clone());
      }
      return sum.totals();
    }

    private boolean addEdges(int triangle, int other) {
      // They act only between j and m.
      int edges = electric < form.test().size() ? remainder.cutEdges(triangle) : 0;
      for (int left = edges; left != 0; left &= left - 1) {
        int corner = Integer.numberOfTrailingZeros(left);
        for (Echo echo : remainder.atEdge(triangle, corner, other)) {
          near.addEdge(echo, triangle, corner, other);
        }
      }
      return edges != 0;
    }

    private static double gap(Echo echo, double[] own, int s, double[] other, int t) {
      double x = own[4 * s] - other[4 * t];
      double y = own[4 * s + 1] - other[4 * t + 1];
      double z = own[4 * s + 2] - echo.image(other[4 * t + 2]);
      return Math.sqrt(x * x + y * y + z * z) - own[4 * s + 3] - other[4 * t + 3];
    }
  }
}
