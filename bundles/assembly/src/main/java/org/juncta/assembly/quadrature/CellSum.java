package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.space.Basis;
import org.juncta.assembly.quadrature.FarBatch.Member;
import org.juncta.geometry.Vector3;

/**
 * Sums blocks from pairs of {@link BasisCells}, of which only near ones need their triangles. How a
 * pair is integrated depends on the two cells alone, so loops cancel across blocks.
 */
final class CellSum implements BlockFiller {
  /** Functions with fewer terms, such as RWG functions on their own mesh, have nothing to gain. */
  private static final int LEAST_TERMS = 6;

  private static final int LEAST_TRIANGLES = 3;

  /** Past this |κ| times its radius, a cell needs about as many nodes as its triangles have. */
  private static final double MOST_PHASE = 3;

  private final PairQuadrature pairs;
  private final BasisCells tests;
  private final BasisCells trials;

  private final NearCells near;
  private final Memo<PointSources> ofTests;
  private final Memo<PointSources> ofTrials;

  /** Empty for a form that pairs of triangles serve as well. */
  static Optional<CellSum> of(PairQuadrature pairs) {
    Form form = pairs.form();
    Radial radial = pairs.radial();
    if (!radial.isWave() || !isRefined(form.test()) || !isRefined(form.trial())) {
      return Optional.empty();
    }
    BasisCells tests = new BasisCells(form.test());
    BasisCells trials = form.isSymmetric() ? tests : new BasisCells(form.trial());
    return suit(tests, radial) && suit(trials, radial)
        ? Optional.of(new CellSum(pairs, tests, trials))
        : Optional.empty();
  }

  private static boolean isRefined(Basis basis) {
    SparseMatrix fluxes = basis.fluxes();
    return fluxes.rows() > 0 && fluxes.nonZeros() / fluxes.rows() >= LEAST_TERMS;
  }

  private static boolean suit(BasisCells cells, Radial radial) {
    long triangles = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      if (radial.rate() * cells.balls.radius(cell) > MOST_PHASE) {
        return false;
      }
      triangles += cells.triangles(cell).length;
    }
    return triangles / cells.size() >= LEAST_TRIANGLES;
  }

  private CellSum(PairQuadrature pairs, BasisCells tests, BasisCells trials) {
    this.pairs = pairs;
    this.tests = tests;
    this.trials = trials;
    near = new NearCells(pairs, tests, trials);
    ofTests = sources(tests);
    ofTrials = pairs.form().isSymmetric() ? ofTests : sources(trials);
  }

  private Memo<PointSources> sources(BasisCells cells) {
    Vector3 origin = tests.balls.centre(0);
    return new Memo<>(cells.size(), cell -> new PointSources(cells, cell, origin, pairs));
  }

  @Override
  public void fill(int[] rows, int[] columns, boolean half, double[] out) {
    Arrays.fill(out, 0, 2 * pairs.form().matrices() * rows.length * columns.length, 0);
    List<Member> down = members(tests, ofTests, rows);
    List<Member> across = half ? down : members(trials, ofTrials, columns);
    FarBatch batch = new FarBatch(pairs, down, across);
    for (int from = 0; from < down.size(); from += LANE_STEP) {
      List<Member> lanes = down.subList(from, Math.min(down.size(), from + LANE_STEP));
      batch.load(lanes);
      for (int t = 0; t < (half ? from + lanes.size() : across.size()); t++) {
        add(batch, lanes, across.get(t), half ? t - from : -1, out, columns.length);
      }
    }
  }

  /** Sorted, so that the lanes of a batch have about the same work. */
  private static List<Member> members(
      BasisCells cells, Memo<PointSources> sources, int[] functions) {
    return cells.shares(functions).stream()
        .map(share -> new Member(share, sources.get(share.cell())))
        .sorted(Comparator.comparingInt(Member::pieces).thenComparingInt(m -> m.sources().size))
        .toList();
  }

  /**
   * @param diagonal the lane whose pair counts half, and before which none counts; or negative
   */
  private void add(
      FarBatch batch, List<Member> lanes, Member trial, int diagonal, double[] out, int columns) {
    Vector3 centre = trials.balls.centre(trial.share().cell());
    double radius = trials.balls.radius(trial.share().cell());
    boolean met = false;
    for (int lane = Math.max(0, diagonal); lane < lanes.size(); lane++) {
      BasisCells.CellShare test = lanes.get(lane).share();
      double distance = tests.balls.centre(test.cell()).distance(centre);
      double own = tests.balls.radius(test.cell());
      if (BasisCells.areNear(distance, own, radius)) {
        near.add(test, trial.share(), lane == diagonal ? 0.5 : 1, out, columns);
      } else if (distance <= pairs.radial().cutoff(own + radius)) {
        if (!met) {
          batch.meet(trial);
          met = true;
        }
        batch.add(lane, test, trial.share(), out, columns);
      }
    }
  }
}
