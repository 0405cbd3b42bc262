package org.juncta.cluster;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Divides an operator's pieces in proportion to the workers' room, and moves as few as it can. */
final class PiecePlacement {
  /**
   * One worker's pieces.
   *
   * @param pieces those that it has, which {@link #assign} changes
   */
  record Allocation(BitSet pieces, double room) {}

  private PiecePlacement() {}

  /** Where two workers would do equally well, the earlier one gets the piece. */
  static void assign(List<Long> sizes, List<Allocation> allocations) {
    double total = sizes.stream().mapToLong(Long::longValue).sum();
    double room = allocations.stream().mapToDouble(Allocation::room).sum();
    double[] loads = new double[allocations.size()];
    BitSet held = new BitSet();
    for (int w = 0; w < loads.length; w++) {
      BitSet pieces = allocations.get(w).pieces;
      double fair = total * allocations.get(w).room / room;
      loads[w] = pieces.stream().mapToDouble(sizes::get).sum();
      for (int piece : pieces.stream().toArray()) {
        if (sizes.get(piece) > 0 && loads[w] - sizes.get(piece) >= fair) {
          pieces.clear(piece);
          loads[w] -= sizes.get(piece);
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
      for (int w = 1; w < loads.length; w++) {
        if ((loads[w] + size) * allocations.get(best).room
            < (loads[best] + size) * allocations.get(w).room) {
          best = w;
        }
      }
      allocations.get(best).pieces.set(piece);
      loads[best] += size;
    }
  }
}
