package org.juncta.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseBuilder;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;

/** The values on a graph's links that are differences of values on its nodes. */
final class Gradients {
  private final SparseMatrix differences;
  private final Lazy<LinearOperator> projector;

  /**
   * @param node the node at each end: link i runs from end 2i to end 2i + 1
   */
  Gradients(int links, IntUnaryOperator node) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] ends = new int[2 * links];
    Arrays.setAll(
        ends, end -> numbers.computeIfAbsent(node.applyAsInt(end), unused -> numbers.size()));
    DisjointSets parts = new DisjointSets(numbers.size());
    for (int link = 0; link < links; link++) {
      parts.join(ends[2 * link], ends[2 * link + 1]);
    }
    // One node of each connected part is held at zero, which makes the Laplacian regular.
    int[] column = new int[numbers.size()];
    int free = 0;
    for (int n = 0; n < column.length; n++) {
      column[n] = parts.find(n) == n ? -1 : free++;
    }
    SparseBuilder builder = new SparseBuilder(links, free);
    for (int end = 0; end < ends.length; end++) {
      if (column[ends[end]] >= 0) {
        builder.add(end / 2, column[ends[end]], end % 2 == 0 ? -1 : 1);
      }
    }
    differences = builder.build();
    projector =
        new Lazy<>(
            () -> {
              SparseMatrix sums = differences.transposed();
              return differences
                  .times(new SparseLu(sums.multiply(differences)).inverse())
                  .times(sums);
            });
  }

  int rank() {
    return differences.columns();
  }

  LinearOperator projector() {
    return projector.get();
  }
}
