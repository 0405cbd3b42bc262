package org.juncta.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;

/** The maps on vectors of traces that are the same at every order. */
final class TraceLayout {
  private TraceLayout() {}

  /** {@link Spaces#validRows}, given the functions that touch a sheet inside one domain. */
  static SparseMatrix validRows(SingleTrace magnetic, IntPredicate touchesSheet) {
    SparseMatrix free = magnetic.embedding();
    SparseMatrix functionsOfUnknown = free.transposed();
    int size = free.rows();
    return SparseRows.build(
        2 * size,
        2 * size,
        (index, row) -> {
          int function = index - size;
          if (function < 0 || !touchesSheet.test(function)) {
            row.add(index, 1);
          } else if (free.rowStart(function) < free.rowEnd(function)) {
            // The sheet's two sides cancel from the mean around the edge.
            int unknown = free.column(free.rowStart(function));
            int from = functionsOfUnknown.rowStart(unknown);
            int to = functionsOfUnknown.rowEnd(unknown);
            for (int k = from; k < to; k++) {
              row.add(size + functionsOfUnknown.column(k), 1.0 / (to - from));
            }
          }
        });
  }

  static SparseMatrix bounded(Spaces spaces) {
    return SparseMatrix.selection(
        IntStream.range(spaces.boundaries().get(0).size(), spaces.size()).toArray(), spaces.size());
  }

  static LinearOperator byDomain(Spaces spaces, IntFunction<LinearOperator> block) {
    List<LinearOperator> blocks = new ArrayList<>();
    int[] trace = new int[2 * spaces.size()];
    for (Boundary boundary : spaces.boundaries()) {
      blocks.add(block.apply(blocks.size()));
      for (int i = 0; i < boundary.size(); i++) {
        trace[2 * boundary.offset() + i] = boundary.offset() + i;
        trace[2 * boundary.offset() + boundary.size() + i] = spaces.size() + boundary.offset() + i;
      }
    }
    SparseMatrix regroup = SparseMatrix.selection(trace, trace.length);
    return regroup.transposed().times(Operators.blockDiagonal(blocks)).times(regroup);
  }
}
