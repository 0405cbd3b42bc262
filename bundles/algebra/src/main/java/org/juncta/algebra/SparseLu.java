package org.juncta.algebra;

import java.util.List;

/** Solves with a real square matrix, with each of its connected parts on a thread of its own. */
public final class SparseLu {
  /** Past this many rows, complete factors take longer than refining incomplete ones. */
  private static final int LARGE = 1000;

  private final int size;
  private final List<Component> parts;

  /** The factors of one connected part, which act on four interleaved right sides. */
  interface Component {
    /**
     * The matrix's row for each place in a right side, which is also its column in a transposed
     * solution.
     */
    int[] rows();

    /** The matrix's column for each place in a solution. */
    int[] columns();

    void solve(double[] work, boolean transposed, double accuracy);

    /** The same for a slab, in the same order of rows. */
    Slab solve(Slab rightSides, boolean transposed, double accuracy);
  }

  /**
   * Factorises completely, with EJML.
   *
   * @throws IllegalArgumentException if the matrix is singular
   */
  public SparseLu(SparseMatrix matrix) {
    this(matrix, Integer.MAX_VALUE);
  }

  /**
   * For a well-conditioned matrix such as a Gram matrix: exact to ten digits, in linear time and
   * memory.
   */
  public static SparseLu ofWellConditioned(SparseMatrix matrix) {
    return new SparseLu(matrix, LARGE);
  }

  private SparseLu(SparseMatrix matrix, int large) {
    Sizes.requireEqual("columns of a square matrix", matrix.rows(), matrix.columns());
    size = matrix.rows();
    NestedDissection graph = new NestedDissection(matrix);
    List<int[]> connected = graph.connectedParts();
    int[] place = new int[size];
    parts =
        Parallel.map(
            connected.size(),
            p -> {
              int[] rows = connected.get(p);
              Component refined =
                  rows.length > large
                      ? RefinedFactors.of(reordered(matrix, rows, place), rows)
                      : null;
              if (refined != null) {
                return refined;
              }
              int[] order = graph.order(rows);
              return new CompleteFactors(reordered(matrix, order, place), order);
            });
  }

  public LinearOperator inverse() {
    return inverse(false, 0);
  }

  public LinearOperator inverseTransposed() {
    return inverse(true, 0);
  }

  private static SparseMatrix reordered(SparseMatrix matrix, int[] order, int[] place) {
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    return SparseRows.build(
        order.length,
        order.length,
        (i, row) -> {
          for (int k = matrix.rowStart(order[i]); k < matrix.rowEnd(order[i]); k++) {
            row.add(place[matrix.column(k)], matrix.value(k));
          }
        });
  }

  /**
   * A linear map that leaves a relative residual of about {@code accuracy}, where that is faster.
   */
  public LinearOperator inverse(boolean transposed, double accuracy) {
    return LinearOperator.of(
        size,
        size,
        b -> {
          ComplexMatrix x = new ComplexMatrix(size, b.columns());
          Parallel.forEach(
              parts.size() * ((b.columns() + 1) / 2),
              task -> {
                Component part = parts.get(task % parts.size());
                int column = 2 * (task / parts.size());
                double[] work = new double[4 * part.rows().length];
                b.gatherPair(column, transposed ? part.columns() : part.rows(), work, 1);
                part.solve(work, transposed, accuracy);
                x.addPair(column, transposed ? part.rows() : part.columns(), work, 1);
              });
          return x;
        },
        b -> solve(b, transposed, accuracy));
  }

  private Slab solve(Slab b, boolean transposed, double accuracy) {
    double[][] x = Slab.zeroRows(size);
    for (Component part : parts) {
      int[] from = transposed ? part.columns() : part.rows();
      int[] to = transposed ? part.rows() : part.columns();
      double[][] own = new double[from.length][];
      boolean isZero = true;
      for (int i = 0; i < own.length; i++) {
        own[i] = b.rows[from[i]];
        isZero &= own[i] == Slab.ZEROS;
      }
      double[][] solved = isZero ? own : part.solve(b.with(own), transposed, accuracy).rows;
      for (int i = 0; i < own.length; i++) {
        x[to[i]] = solved[i];
      }
    }
    return b.with(x);
  }
}
