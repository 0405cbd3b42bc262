package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;

import java.util.stream.IntStream;

/**
 * The local matrices of the near pairs that one thread has integrated lately. A triangle lies under
 * the functions of several small blocks, each of which would integrate its pairs again.
 */
final class RecentPairs {
  private static final int BITS = 13;
  private static final int SHAPES = 3;
  private static final int PARTS = 4;
  private static final int LENGTH = SHAPES * SHAPES * PARTS;

  private static final int[] TRANSPOSED =
      IntStream.range(0, LENGTH)
          .map(i -> (i / PARTS % SHAPES * SHAPES + i / PARTS / SHAPES) * PARTS + i % PARTS)
          .toArray();

  /** Fibonacci's hashing. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] keys = new long[1 << BITS];
  private final double[] matrices = new double[LENGTH << BITS];

  /** Keeps one lane of the kernels' runs, in place of any pair that had its slot. */
  void put(int test, int trial, double[] runs, int lane) {
    long key = key(test, trial);
    int slot = slot(key);
    keys[slot] = key;
    for (int i = 0; i < LENGTH; i++) {
      matrices[LENGTH * slot + (test < trial ? TRANSPOSED[i] : i)] = runs[i * LANES + lane];
    }
  }

  /** Writes a pair to lane 0, if it or its mirror image is here. */
  boolean get(int test, int trial, double[] runs) {
    long key = key(test, trial);
    int slot = slot(key);
    if (keys[slot] != key) {
      return false;
    }
    for (int i = 0; i < LENGTH; i++) {
      runs[i * LANES] = matrices[LENGTH * slot + (test < trial ? TRANSPOSED[i] : i)];
    }
    return true;
  }

  /** Never zero, which marks an empty slot. */
  private static long key(int test, int trial) {
    return ((Math.max(test, trial) + 1L) << Integer.SIZE) | Math.min(test, trial);
  }

  private static int slot(long key) {
    return (int) ((key * SPREAD) >>> (Long.SIZE - BITS));
  }
}
