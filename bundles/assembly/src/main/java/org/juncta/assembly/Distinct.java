package org.juncta.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.Basis;

/**
 * A basis without the functions that are zero, or that repeat another but for the sign, as those on
 * the two sides of a sheet do.
 *
 * @param net from the coefficients of all the functions to those of the ones that are left
 */
record Distinct(Basis basis, SparseMatrix net) {
  static Distinct of(Basis all) {
    SparseMatrix weights = all.weights();
    Map<List<Double>, Integer> numbers = new HashMap<>();
    IntList kept = new IntList();
    int[] twins = new int[all.size()];
    for (int f = 0; f < twins.length; f++) {
      List<Double> pattern = new ArrayList<>();
      for (int k = weights.rowStart(f); k < weights.rowEnd(f); k++) {
        pattern.add((double) weights.column(k));
        pattern.add(weights.value(k) * sign(weights, f));
      }
      if (!pattern.isEmpty() && numbers.putIfAbsent(pattern, kept.size()) == null) {
        kept.add(f);
      }
      twins[f] = numbers.getOrDefault(pattern, -1);
    }
    SparseMatrix spread =
        SparseRows.build(
            twins.length,
            kept.size(),
            (f, row) -> {
              if (twins[f] >= 0) {
                row.add(twins[f], sign(weights, f) * sign(weights, kept.get(twins[f])));
              }
            });
    SparseMatrix chosen = SparseMatrix.selection(kept.toArray(), all.size()).multiply(weights);
    return new Distinct(new Basis(all.mesh(), all.element(), chosen), spread.transposed());
  }

  private static double sign(SparseMatrix weights, int function) {
    return Math.signum(weights.value(weights.rowStart(function)));
  }
}
