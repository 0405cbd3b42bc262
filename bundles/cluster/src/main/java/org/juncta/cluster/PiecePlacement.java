package org.juncta.cluster;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Deals an operator's pieces in proportion to the workers' room, and moves as few as it can. */
final class PiecePlacement {
  /**
   * One worker's pieces.
   *
   * @param pieces those that it has, which dealing changes
   */
  record Hand(BitSet pieces, double room) {}

  private PiecePlacement() {}

  /** Where two hands would do equally well, the earlier one gets the piece. */
  static void deal(List<Long> sizes, List<Hand> hands) {
    double total = sizes.stream().mapToLong(Long::longValue).sum();
    double room = hands.stream().mapToDouble(Hand::room).sum();
    double[] loads = new double[hands.size()];
    BitSet held = new BitSet();
    for (int h = 0; h < loads.length; h++) {
      BitSet pieces = hands.get(h).pieces;
      double fair = total * hands.get(h).room / room;
      loads[h] = pieces.stream().mapToDouble(sizes::get).sum();
      for (int piece : pieces.stream().toArray()) {
        if (sizes.get(piece) > 0 && loads[h] - sizes.get(piece) >= fair) {
          pieces.clear(piece);
          loads[h] -= sizes.get(piece);
        }
      }
      held.or(pieces);
    }
    List<Integer> largestFirst =
        IntStream.range(0, sizes.size())
            .filter(piece -> !held.get(piece))
            .boxed()
            .sorted(Comparator.<Integer, Long>comparing(sizes::get).reversed())
            .toList();
    for (int piece : largestFirst) {
      long size = sizes.get(piece);
      int best = 0;
      for (int h = 1; h < loads.length; h++) {
        if ((loads[h] + size) * hands.get(best).room < (loads[best] + size) * hands.get(h).room) {
          best = h;
        }
      }
      hands.get(best).pieces.set(piece);
      loads[best] += size;
    }
  }
}
