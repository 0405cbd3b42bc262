package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.juncta.api.assembly.PairKernels;

/** Pairs of triangles that wait to be integrated together, by one rule. */
final class PairBatch {
  final PairRule rule;

  /** Whether the kernel's singular part is left out. */
  final boolean smooth;

  /** Laid out as {@link PairKernels#distances} takes them. */
  final double[] frames = new double[15 * LANES];

  final int[] test = new int[LANES];
  final int[] trial = new int[LANES];

  /** Of a near pair, in its {@link NearQueue}. */
  final int[] place = new int[LANES];

  /** Null for a pair in the mesh's own corner order. */
  final @Nullable NearPair[] near = new NearPair[LANES];

  int size;

  PairBatch(PairRule rule, boolean smooth) {
    this.rule = rule;
    this.smooth = smooth;
  }

  void add(Support tests, int s, Support trials, int t) {
    put(tests.frame, 9 * s, trials.frame, 9 * t);
    near[size] = null;
    test[size] = s;
    trial[size++] = t;
  }

  void add(NearPair pair, int inQueue) {
    double[] both = new double[18];
    Support.storeFrame(pair.first, both, 0);
    Support.storeFrame(pair.second, both, 1);
    put(both, 0, both, 9);
    near[size] = pair;
    place[size++] = inQueue;
  }

  /**
   * Fills the lanes up to the next step with copies of the first pair, and returns their number.
   */
  int pad() {
    int lanes = (size + PairKernels.LANE_STEP - 1) / PairKernels.LANE_STEP * PairKernels.LANE_STEP;
    for (int run = 0; size < lanes && run < frames.length; run += LANES) {
      Arrays.fill(frames, run + size, run + lanes, frames[run]);
    }
    return lanes;
  }

  private void put(double[] first, int from, double[] second, int secondFrom) {
    for (int axis = 0; axis < 3; axis++) {
      int at = axis * LANES + size;
      frames[at] = first[from + axis] - second[secondFrom + axis];
      frames[at + 3 * LANES] = first[from + 3 + axis];
      frames[at + 6 * LANES] = first[from + 6 + axis];
      frames[at + 9 * LANES] = second[secondFrom + 3 + axis];
      frames[at + 12 * LANES] = second[secondFrom + 6 + axis];
    }
  }
}
