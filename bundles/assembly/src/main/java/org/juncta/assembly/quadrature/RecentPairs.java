package org.juncta.assembly.quadrature;

import java.util.stream.IntStream;

/**
 * The local matrices of the near pairs that this thread has integrated lately. A triangle lies
 * under the functions of several small blocks, each of which would integrate its pairs again.
 */
final class RecentPairs {
  private static final int SHAPES = 3;
  private static final int PARTS = 4;

  /** The numbers in a local matrix. */
  static final int LENGTH = SHAPES * SHAPES * PARTS;

  private static final int BITS = 13;

  private static final int[] TRANSPOSED =
      IntStream.range(0, LENGTH)
          .map(i -> (i / PARTS % SHAPES * SHAPES + i / PARTS / SHAPES) * PARTS + i % PARTS)
          .toArray();

  /** Fibonacci's hashing. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  // Plain arrays, so that a pooled thread keeps no class of this bundle.
  private static final ThreadLocal<long[]> KEYS =
      ThreadLocal.withInitial(() -> new long[2 << BITS]);
  private static final ThreadLocal<double[]> MATRICES =
      ThreadLocal.withInitial(() -> new double[LENGTH << BITS]);

  /** For each slot, its owner and its pair. */
  private final long[] keys = KEYS.get();

  private final double[] matrices = MATRICES.get();
  private final long owner;

  /**
   * @param owner a positive number for the form and its rules
   */
  RecentPairs(long owner) {
    this.owner = owner;
  }

  /** Takes the place of any pair that had its slot. */
  void put(int test, int trial, double[] values, int at) {
    long key = key(test, trial);
    int slot = slot(key);
    keys[2 * slot] = owner;
    keys[2 * slot + 1] = key;
    for (int i = 0; i < LENGTH; i++) {
      matrices[LENGTH * slot + (test < trial ? TRANSPOSED[i] : i)] = values[at + i];
    }
  }

  /** Writes a pair's matrix, if it or its mirror image is here. */
  boolean get(int test, int trial, double[] values, int at) {
    long key = key(test, trial);
    int slot = slot(key);
    if (keys[2 * slot] != owner || keys[2 * slot + 1] != key) {
      return false;
    }
    for (int i = 0; i < LENGTH; i++) {
      values[at + i] = matrices[LENGTH * slot + (test < trial ? TRANSPOSED[i] : i)];
    }
    return true;
  }

  private static long key(int test, int trial) {
    return ((long) Math.max(test, trial) << Integer.SIZE) | Math.min(test, trial);
  }

  private static int slot(long key) {
    return (int) ((key * SPREAD) >>> (Long.SIZE - BITS));
  }
}
