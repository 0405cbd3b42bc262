package org.juncta.algebra;

import static org.juncta.algebra.DenseKernels.STRIP;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A real, square matrix with long sparse rows, in single precision. Rows with much the same columns
 * are stored together as a small dense block, so that they share each load.
 */
public final class GroupedRows implements LinearOperator {
  /** So many rows of a slab stay in the first-level cache. */
  private static final int RUN = 32;

  private static final int GROUPS_PER_TASK = 32;

  private final int size;

  /** The groups' rows in turn. A group's columns lie close together in this order. */
  private final int[] order;

  private final List<Group> groups;
  private final DenseKernels kernels;

  /**
   * At most {@link DenseKernels#STRIP} rows.
   *
   * @param columns by their places among the rows of all groups
   * @param entries a whole strip for each column
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Group(int[] rows, int[] columns, float[] entries) {}

  /** Each row is in one group. */
  public GroupedRows(List<Group> groups, DenseKernels kernels) {
    this.groups = List.copyOf(groups);
    this.kernels = kernels;
    order = groups.stream().flatMapToInt(group -> Arrays.stream(group.rows)).toArray();
    size = order.length;
  }

  @Override
  public int rows() {
    return size;
  }

  @Override
  public int columns() {
    return size;
  }

  @Override
  public ComplexMatrix apply(ComplexMatrix x) {
    Sizes.requireEqual("length of a matrix's argument", size, x.rows());
    List<double[]> pairs =
        IntStream.range(0, (x.columns() + 1) / 2)
            .mapToObj(pair -> x.interleavedPair(2 * pair, size, i -> order[i]))
            .toList();
    ComplexMatrix y = new ComplexMatrix(size, x.columns());
    Parallel.forRanges(
        groups.size(),
        GROUPS_PER_TASK,
        (from, to) -> {
          double[] sums = new double[4 * STRIP];
          for (Group group : groups.subList(from, to)) {
            for (int c = 0; c < x.columns(); c++) {
              if (c % 2 == 0) {
                kernels.sparseStrip(group.entries, group.columns, pairs.get(c / 2), sums);
              }
              for (int i = 0; i < group.rows.length; i++) {
                y.re(c)[group.rows[i]] = sums[c % 2 * 2 * STRIP + i];
                y.im(c)[group.rows[i]] = sums[(c % 2 * 2 + 1) * STRIP + i];
              }
            }
          }
        });
    return y;
  }

  @Override
  public Slab applyToSlab(Slab x) {
    Sizes.requireEqual("length of a matrix's argument", size, x.rows());
    double[][] y = Slab.zeroRows(size);
    double[][] terms = new double[RUN][];
    double[][] weights = new double[STRIP][RUN];
    double[][] sums = new double[STRIP][];
    for (Group group : groups) {
      for (int i = 0; i < group.rows.length; i++) {
        sums[i] = Slab.writable(y, group.rows[i]);
      }
      for (int first = 0; first < group.columns.length; first += RUN) {
        int count = Math.min(RUN, group.columns.length - first);
        for (int k = 0; k < count; k++) {
          terms[k] = x.rows[order[group.columns[first + k]]];
          for (int i = 0; i < STRIP; i++) {
            weights[i][k] = group.entries[STRIP * (first + k) + i];
          }
        }
        x.kernels.addProduct(weights, 0, group.rows.length, terms, count, Slab.ROW_LENGTH, sums);
      }
    }
    return x.with(y);
  }
}
