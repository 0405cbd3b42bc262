package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.Form;
import org.juncta.api.space.Basis;
import org.juncta.assembly.quadrature.FarBatch.Member;
import org.juncta.geometry.Cluster;

/**
 * Sums blocks for any element on any triangles. Distant triangles meet through samples as point
 * sources. Near pairs are costly, and several blocks need each, so they are kept.
 */
final class SampleSum implements BlockFiller {
  /** Test triangles. Blocks come in the order of their places, so older ones are seldom needed. */
  private static final int KEPT_PER_THREAD = 600;

  private final PairQuadrature pairs;
  private final Form form;
  private final ElementRules rules;
  private final int parts;

  /** For a test triangle, the integrals with the trial triangles that have been asked for. */
  private final Memo<Map<Integer, double[]>> known;

  private final Queue<CurvedPairs> spare = new ConcurrentLinkedQueue<>();

  SampleSum(PairQuadrature pairs) {
    this.pairs = pairs;
    form = pairs.form();
    parts = 2 * form.matrices();
    rules =
        pairs
            .rules()
            .forOrder(Math.max(form.test().element().order(), form.trial().element().order()));
    known =
        new Memo<>(
            form.test().mesh().triangleCount(),
            KEPT_PER_THREAD * Math.max(4, Parallel.threads()),
            triangle -> new ConcurrentHashMap<>());
  }

  @Override
  public void fill(int[] rows, int[] columns, boolean half, double[] out) {
    Arrays.fill(out, 0, parts * rows.length * columns.length, 0);
    Sampled tests = new Sampled(form.test(), rows);
    CurvedPairs near = spare.poll();
    near = near == null ? new CurvedPairs(pairs, rules) : near;
    new BlockSweep(
            tests, half ? tests : new Sampled(form.trial(), columns), near, out, columns.length)
        .run(half);
    spare.add(near);
  }

  /** A support whose triangles are sampled when first needed. */
  private final class Sampled {
    final Basis basis;
    final Support support;
    private final @Nullable Member[] members;

    Sampled(Basis basis, int[] functions) {
      this.basis = basis;
      support = new Support(basis, functions, pairs.radial().rate());
      members = new Member[Rules.LEVELS * support.size];
    }

    int terms(int i) {
      return support.firstTerm[i + 1] - support.firstTerm[i];
    }

    Member at(int i, int level) {
      Member member = members[Rules.LEVELS * i + level];
      if (member == null) {
        int[] positions =
            Arrays.copyOfRange(support.position, support.firstTerm[i], support.firstTerm[i + 1]);
        int[] pieces = new int[positions.length];
        Arrays.setAll(pieces, piece -> piece);
        member =
            new Member(
                new BasisCells.CellShare(i, pieces, positions),
                new PointSources(basis, support, i, rules.distant(level), basis.mesh().vertex(0)));
        members[Rules.LEVELS * i + level] = member;
      }
      return member;
    }

    /**
     * Neighbours with as many terms follow each other, so that lanes have the same rule and the
     * same work.
     */
    int[] inOrder() {
      double[] centres = new double[3 * support.size];
      Arrays.setAll(centres, i -> support.ball[i / 3 * 4 + i % 3]);
      int most = IntStream.range(0, support.size).map(this::terms).max().orElse(1);
      return Arrays.stream(Cluster.tree(centres, new double[support.size], LANE_STEP / 2).members())
          .boxed()
          .sorted(
              Comparator.comparingInt(
                  i -> 3 * Math.max(1, support.level[i]) + 3 * (terms(i) - 1) / most))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    int mostTerms() {
      return IntStream.range(0, support.size).map(this::terms).max().orElse(0);
    }
  }

  /** The work on one block. */
  private final class BlockSweep {
    private static final int NO_LEVEL = -1;

    private final Sampled tests;
    private final Sampled trials;
    private final CurvedPairs near;
    private final double[] out;
    private final int columns;
    private final @Nullable FarBatch[] batches = new FarBatch[Rules.LEVELS];
    private final int[] levels = new int[LANE_STEP];
    private int[] lanes = {};

    /** A bit for each level whose batch has these lanes. */
    private int loaded;

    BlockSweep(Sampled tests, Sampled trials, CurvedPairs near, double[] out, int columns) {
      this.tests = tests;
      this.trials = trials;
      this.near = near;
      this.out = out;
      this.columns = columns;
    }

    void run(boolean half) {
      int[] down = tests.inOrder();
      for (int from = 0; from < down.length; from += LANE_STEP) {
        lanes = Arrays.copyOfRange(down, from, Math.min(down.length, from + LANE_STEP));
        loaded = 0;
        for (int t = 0; t < (half ? from + lanes.length : trials.support.size); t++) {
          meet(half ? down[t] : t, half ? t - from : -1);
        }
      }
    }

    /**
     * {@code diagonal} is the lane whose pair counts half, and before which none counts; or
     * negative.
     */
    private void meet(int t, int diagonal) {
      int wanted = 0;
      for (int lane = 0; lane < lanes.length; lane++) {
        levels[lane] =
            lane < diagonal ? NO_LEVEL : levelOrAddNear(lanes[lane], t, lane == diagonal ? 0.5 : 1);
        wanted |= levels[lane] == NO_LEVEL ? 0 : 1 << levels[lane];
      }
      for (; wanted != 0; wanted &= wanted - 1) {
        int level = Integer.numberOfTrailingZeros(wanted);
        FarBatch batch = loaded(level);
        Member trial = trials.at(t, level);
        batch.meet(trial);
        for (int lane = 0; lane < lanes.length; lane++) {
          if (levels[lane] == level) {
            batch.add(lane, tests.at(lanes[lane], level).share(), trial.share(), out, columns);
          }
        }
      }
    }

    /** The level depends on the two triangles alone, so that loops cancel across blocks. */
    private int levelOrAddNear(int s, int t, double scale) {
      double[] own = tests.support.ball;
      double[] other = trials.support.ball;
      double x = own[4 * s] - other[4 * t];
      double y = own[4 * s + 1] - other[4 * t + 1];
      double z = own[4 * s + 2] - other[4 * t + 2];
      double distance = Math.sqrt(x * x + y * y + z * z);
      double radii = own[4 * s + 3] + other[4 * t + 3];
      if (distance > pairs.radial().cutoff(radii)) {
        return NO_LEVEL;
      }
      double larger = own[4 * s + 3] > other[4 * t + 3] ? own[4 * s + 3] : other[4 * t + 3];
      int level = Rules.levelOfGap((distance - radii) / larger);
      if (level > ElementRules.LAST_DISTANT_LEVEL) {
        addNear(s, t, scale);
        return NO_LEVEL;
      }
      return rules.lowestAlike(
          Math.max(level, Math.max(tests.support.level[s], trials.support.level[t])));
    }

    private FarBatch loaded(int level) {
      FarBatch batch = batches[level];
      if (batch == null) {
        batch =
            new FarBatch(pairs, rules.distant(level).size(), tests.mostTerms(), trials.mostTerms());
        batches[level] = batch;
      }
      if ((loaded & 1 << level) == 0) {
        List<Member> members = new ArrayList<>();
        for (int s : lanes) {
          members.add(tests.at(s, level));
        }
        batch.load(members);
        loaded |= 1 << level;
      }
      return batch;
    }

    private void addNear(int s, int t, double scale) {
      Support down = tests.support;
      Support across = trials.support;
      // With one element on both sides, the pair is the transpose of its mirror image.
      boolean mirrored =
          form.test().element().equals(form.trial().element())
              && down.triangle[s] < across.triangle[t];
      Map<Integer, double[]> row = known.get(mirrored ? across.triangle[t] : down.triangle[s]);
      int key = mirrored ? down.triangle[s] : across.triangle[t];
      double[] local = row.get(key);
      if (local == null) {
        local = mirrored ? near.integrate(across, t, down, s) : near.integrate(down, s, across, t);
        row.put(key, local);
      }
      int rowLength = parts * form.trial().element().shapes();
      int testStep = mirrored ? parts : rowLength;
      int trialStep = mirrored ? rowLength : parts;
      for (int i = down.firstTerm[s]; i < down.firstTerm[s + 1]; i++) {
        for (int k = across.firstTerm[t]; k < across.firstTerm[t + 1]; k++) {
          int source = down.shape[i] * testStep + across.shape[k] * trialStep;
          int target = parts * (down.position[i] * columns + across.position[k]);
          double weight = scale * down.weight[i] * across.weight[k];
          for (int part = 0; part < parts; part++) {
            out[target + part] += weight * local[source + part];
          }
        }
      }
    }
  }
}
