package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;
import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.SAMPLES;
import static org.juncta.api.assembly.PairKernels.STRENGTHS;

import java.util.Arrays;
import java.util.List;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PairKernels;

/** Test cells, one in each lane, that meet a trial cell through their point sources. */
final class FarBatch {
  private static final int SUMS = 6 * LANE_STEP;

  private final Radial radial;
  private final PairKernels kernels;
  private final boolean withCurl;
  private final double currentRe;
  private final double currentIm;
  private final double chargeRe;
  private final double chargeIm;
  private final double[] frames = new double[15 * LANES];
  private final double[] distances = new double[SAMPLES];
  private final double[] values = new double[4 * SAMPLES];
  private final double[][] places;
  private final double[][] strengths;
  private final double[][] sums;
  private int nodes;
  private int pieces;

  /** A cell's share of a block, with its point sources. */
  record Member(BasisCells.CellShare share, PointSources sources) {
    int pieces() {
      return share.pieces().length;
    }
  }

  /** Has room for any of {@code tests} and {@code trials}. */
  FarBatch(PairQuadrature pairs, List<Member> tests, List<Member> trials) {
    this(pairs, mostNodes(tests), mostPieces(tests), mostPieces(trials));
  }

  FarBatch(PairQuadrature pairs, int testNodes, int testPieces, int trialPieces) {
    Form form = pairs.form();
    radial = pairs.radial();
    kernels = pairs.kernels();
    withCurl = form.withCurl();
    currentRe = form.current().re() / (4 * Math.PI);
    currentIm = form.current().im() / (4 * Math.PI);
    chargeRe = form.charge().re() / (4 * Math.PI);
    chargeIm = form.charge().im() / (4 * Math.PI);
    places = new double[testNodes][3 * LANE_STEP];
    strengths = new double[places.length][testPieces * STRENGTHS * LANE_STEP];
    sums = new double[trialPieces][testPieces * SUMS];
    // With the axes as the first three edges, the kernels' points are plain coordinates.
    for (int run = 3; run < 12; run += 4) {
      Arrays.fill(frames, run * LANES, (run + 1) * LANES, 1);
    }
  }

  /** Takes up to {@link PairKernels#LANE_STEP} cells. Spare nodes and pieces have no strength. */
  void load(List<Member> tests) {
    nodes = mostNodes(tests);
    pieces = mostPieces(tests);
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(strengths[node], 0);
      for (int lane = 0; lane < LANE_STEP; lane++) {
        load(tests.get(Math.min(lane, tests.size() - 1)), node, lane);
      }
    }
  }

  private void load(Member test, int node, int lane) {
    boolean spare = node >= test.sources.size;
    for (int axis = 0; axis < 3; axis++) {
      places[node][axis * LANE_STEP + lane] = -test.sources.points[(spare ? 0 : 4 * node) + axis];
    }
    for (int i = 0; !spare && i < test.pieces(); i++) {
      double[] piece = test.sources.strengths[test.share.pieces()[i]];
      for (int k = 0; k < STRENGTHS; k++) {
        strengths[node][(i * STRENGTHS + k) * LANE_STEP + lane] = piece[node * STRENGTHS + k];
      }
    }
  }

  /** Sums for every lane. Those of cells that are near the trial cell mean nothing. */
  void meet(Member trial) {
    for (int k = 0; k < trial.pieces(); k++) {
      Arrays.fill(sums[k], 0, pieces * SUMS, 0);
    }
    for (int node = 0; node < nodes; node++) {
      for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(places[node], axis * LANE_STEP, frames, axis * LANES, LANE_STEP);
      }
      for (int from = 0; from < trial.sources.size; from += SAMPLES / LANE_STEP) {
        meet(node, trial, from, Math.min(trial.sources.size, from + SAMPLES / LANE_STEP));
      }
    }
  }

  private void meet(int node, Member trial, int from, int to) {
    kernels.distances(frames, LANE_STEP, trial.sources.points, from, to, distances);
    radial.sample(distances, (to - from) * LANE_STEP, false, values);
    for (int k = 0; k < trial.pieces(); k++) {
      double[] sources = trial.sources.strengths[trial.share.pieces()[k]];
      kernels.addReactions(values, sources, from, to, strengths[node], pieces, sums[k]);
    }
  }

  /** Adds one lane's entries with the trial cell that was met last into a block. */
  void add(
      int lane, BasisCells.CellShare test, BasisCells.CellShare trial, double[] out, int columns) {
    int parts = withCurl ? 4 : 2;
    int[] rows = test.positions();
    for (int k = 0; k < trial.positions().length; k++) {
      double[] from = sums[k];
      int column = trial.positions()[k];
      // Not a counted loop, as in BlockSum.
      for (long next = 0; next < rows.length; next++) {
        int re = (int) next * SUMS + lane;
        int im = re + 3 * LANE_STEP;
        int target = parts * (rows[(int) next] * columns + column);
        out[target] +=
            (currentRe * from[re] - currentIm * from[im])
                + (chargeRe * from[re + LANE_STEP] - chargeIm * from[im + LANE_STEP]);
        out[target + 1] +=
            (currentRe * from[im] + currentIm * from[re])
                + (chargeRe * from[im + LANE_STEP] + chargeIm * from[re + LANE_STEP]);
        if (withCurl) {
          out[target + 2] += from[re + 2 * LANE_STEP] * (1 / (4 * Math.PI));
          out[target + 3] += from[im + 2 * LANE_STEP] * (1 / (4 * Math.PI));
        }
      }
    }
  }

  private static int mostNodes(List<Member> members) {
    return members.stream().mapToInt(member -> member.sources.size).max().orElse(0);
  }

  private static int mostPieces(List<Member> members) {
    return members.stream().mapToInt(Member::pieces).max().orElse(0);
  }
}
