package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;
import static org.juncta.assembly.quadrature.RecentPairs.LENGTH;

import java.util.Arrays;
import org.juncta.algebra.IntList;

/**
 * The near pairs of one block, until all are integrated. They go into the block in the order in
 * which they came, so that no bit of it depends on which were {@link RecentPairs}.
 */
final class NearQueue {
  /** Enough to fill the batches of many rules. */
  private static final int CAPACITY = 2048;

  private static final ThreadLocal<double[]> MATRICES =
      ThreadLocal.withInitial(() -> new double[LENGTH * CAPACITY]);

  private final Support tests;
  private final Support trials;
  private final RecentPairs recent;
  private final double[] matrices = MATRICES.get();

  /** Each pair's test and trial triangle. */
  private final IntList pairs = new IntList();

  NearQueue(Support tests, Support trials, RecentPairs recent) {
    this.tests = tests;
    this.trials = trials;
    this.recent = recent;
  }

  int size() {
    return pairs.size() / 2;
  }

  boolean isFull() {
    return size() == CAPACITY;
  }

  /** Gives a pair the next place. Returns whether it has yet to be integrated. */
  boolean enter(int s, int t) {
    int at = LENGTH * size();
    pairs.add(s);
    pairs.add(t);
    boolean isKnown = recent.get(tests.triangle[s], trials.triangle[t], matrices, at);
    if (!isKnown) {
      Arrays.fill(matrices, at, at + LENGTH, 0);
    }
    return !isKnown;
  }

  /** Adds one lane of the kernels' runs: the whole pair in this place, or a part of it. */
  void add(int place, double[] runs, int lane) {
    for (int i = 0; i < LENGTH; i++) {
      matrices[LENGTH * place + i] += runs[i * LANES + lane];
    }
  }

  /** Once all are whole. {@code runs} is scratch. */
  void drain(BlockSum sum, double[] runs) {
    for (int place = 0; place < size(); place++) {
      int s = pairs.get(2 * place);
      int t = pairs.get(2 * place + 1);
      recent.put(tests.triangle[s], trials.triangle[t], matrices, LENGTH * place);
      for (int i = 0; i < LENGTH; i++) {
        runs[i * LANES] = matrices[LENGTH * place + i];
      }
      sum.add(s, t, runs, 0);
    }
    pairs.clear();
  }
}
