package org.juncta.algebra;

/**
 * Java has no prefetch. Where the hardware does not fetch ahead, loads in a tight loop before the
 * kernel double a product's speed; where it does, they halve it. So a few products time both ways,
 * and vote. No result depends on the choice, and a vote that a race loses does not matter.
 */
final class ReadAhead {
  private static final int FLOATS_PER_CACHE_LINE = 16;
  private static final int PRODUCTS_PER_VOTE = 64;
  private static final int MOST_VOTES = 16;

  private static int products;
  private static int votes;

  private ReadAhead() {}

  static boolean pays() {
    return votes > 0;
  }

  static boolean isVoteDue() {
    return ++products % PRODUCTS_PER_VOTE == 0;
  }

  static void vote(boolean paid) {
    votes = Math.max(-MOST_VOTES, Math.min(MOST_VOTES, votes + (paid ? 1 : -1)));
  }

  /** Loads a range into the cache. */
  static void touch(float[] values, int from, int to) {
    int bits = 0;
    for (int i = from; i < to; i += FLOATS_PER_CACHE_LINE) {
      bits |= Float.floatToRawIntBits(values[i]);
    }
    // Without a use, the JIT would drop the loads.
    if (bits == 1) {
      products++;
    }
  }
}
