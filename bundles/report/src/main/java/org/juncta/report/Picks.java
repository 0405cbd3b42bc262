package org.juncta.report;

/** Thins out a series, to bound the size of the page. */
final class Picks {
  private Picks() {}

  /** At most {@code most} of {@code count} places, evenly spread; always the first. */
  static int[] evenly(int count, long most) {
    int[] picks = new int[(int) Math.min(count, Math.max(1, most))];
    for (int i = 1; i < picks.length; i++) {
      picks[i] = (int) Math.round(i * (count - 1.0) / (picks.length - 1));
    }
    return picks;
  }
}
