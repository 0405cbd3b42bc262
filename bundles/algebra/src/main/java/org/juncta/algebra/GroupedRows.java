package org.juncta.algebra;

import java.util.Arrays;
import java.util.List;

/**
 * A sparse matrix with long rows, made ready for slabs. Rows with much the same columns are stored
 * together as a small dense block, so that they share each load.
 */
final class GroupedRows {
  private static final int GROUP = 4;

  /** So many rows of a slab stay in the first-level cache. */
  private static final int RUN = 32;

  private final int size;
  private final List<RowGroup> groups;

  /** The weights are by run of columns, then by row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record RowGroup(int[] rows, int[] columns, double[][][] weights) {}

  /** {@code order} has each row once, and similar rows together. */
  GroupedRows(SparseMatrix matrix, int[] order) {
    size = matrix.rows();
    groups =
        Parallel.map(
            (order.length + GROUP - 1) / GROUP,
            g ->
                group(
                    matrix,
                    Arrays.copyOfRange(order, g * GROUP, Math.min(order.length, (g + 1) * GROUP))));
  }

  private static RowGroup group(SparseMatrix matrix, int[] rows) {
    int[] place = new int[matrix.columns()];
    IntList columns = new IntList();
    for (int row : rows) {
      for (int k = matrix.rowStart(row); k < matrix.rowEnd(row); k++) {
        if (place[matrix.column[k]] == 0) {
          columns.add(matrix.column[k]);
          place[matrix.column[k]] = columns.size();
        }
      }
    }
    double[][][] weights = new double[(columns.size() + RUN - 1) / RUN][rows.length][RUN];
    for (int i = 0; i < rows.length; i++) {
      for (int k = matrix.rowStart(rows[i]); k < matrix.rowEnd(rows[i]); k++) {
        int at = place[matrix.column[k]] - 1;
        weights[at / RUN][i][at % RUN] = matrix.value[k];
      }
    }
    return new RowGroup(rows, columns.toArray(), weights);
  }

  Slab times(Slab x) {
    double[][] y = Slab.zeroRows(size);
    double[][] terms = new double[RUN][];
    double[][] sums = new double[GROUP][];
    for (RowGroup group : groups) {
      for (int i = 0; i < group.rows.length; i++) {
        sums[i] = Slab.writable(y, group.rows[i]);
      }
      for (int run = 0; run < group.weights.length; run++) {
        int count = Math.min(RUN, group.columns.length - run * RUN);
        for (int k = 0; k < count; k++) {
          terms[k] = x.rows[group.columns[run * RUN + k]];
        }
        x.kernels.addProduct(
            group.weights[run], 0, group.rows.length, terms, count, Slab.ROW_LENGTH, sums);
      }
    }
    return x.with(y);
  }
}
