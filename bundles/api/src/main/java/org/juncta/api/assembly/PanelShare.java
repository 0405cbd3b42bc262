package org.juncta.api.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Panel;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** A share whose pieces are lists of panels. */
public final class PanelShare implements DivisibleStorage.Share {
  private static final int MOST_PER_TASK = 16;
  private static final int LEAST_TASKS = 128;

  private final Form form;
  private final List<Supplier<List<Panel>>> pieces;
  private final Function<List<Panel>, OperatorFamily> sum;
  private final SortedMap<Integer, List<Panel>> kept = new TreeMap<>();

  public PanelShare(
      Form form, List<Supplier<List<Panel>>> pieces, Function<List<Panel>, OperatorFamily> sum) {
    this.form = form;
    this.pieces = List.copyOf(pieces);
    this.sum = sum;
  }

  @Override
  public int pieces() {
    return pieces.size();
  }

  @Override
  public OperatorFamily keep(BitSet wanted, Monitor monitor) {
    kept.keySet().removeIf(piece -> !wanted.get(piece));
    int[] missing = wanted.stream().filter(piece -> !kept.containsKey(piece)).toArray();
    String work = "assembling on " + form.test().size() + " functions";
    try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, work, missing.length)) {
      List<List<Panel>> made = new ArrayList<>(Collections.nCopies(missing.length, List.of()));
      // Neighbours share work, if one thread has them.
      Parallel.forRanges(
          missing.length,
          Math.min(MOST_PER_TASK, 1 + missing.length / LEAST_TASKS),
          (from, to) -> {
            for (int i = from; i < to; i++) {
              made.set(i, pieces.get(missing[i]).get());
              task.advance(1);
            }
          });
      for (int i = 0; i < missing.length; i++) {
        kept.put(missing[i], made.get(i));
      }
    }
    return sum.apply(kept.values().stream().flatMap(List::stream).toList());
  }
}
