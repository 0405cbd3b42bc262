package org.juncta.algebra;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves with a real square matrix, one connected part apart from another. */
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

    /** Whether a solve is parallel by itself. */
    default boolean usesThreads() {
      return false;
    }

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
              Component refined = rows.length > large ? refined(matrix, rows, place) : null;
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

  /** The rows come in the order of a search by breadth, which makes a band. */
  private static @Nullable Component refined(SparseMatrix matrix, int[] rows, int[] place) {
    SparseMatrix banded = reordered(matrix, rows, place);
    Stripes stripes = Stripes.of(banded);
    if (stripes.isSingle()) {
      return RefinedFactors.of(banded, rows, stripes);
    }
    int[] order = Arrays.stream(stripes.order()).map(i -> rows[i]).toArray();
    return RefinedFactors.of(reordered(matrix, order, place), order, stripes);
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
          int pairs = (b.columns() + 1) / 2;
          List<Component> small = parts.stream().filter(part -> !part.usesThreads()).toList();
          Parallel.forEach(
              small.size() * pairs,
              task -> solve(small.get(task / pairs), b, task % pairs, transposed, accuracy, x));
          for (Component part : parts) {
            for (int pair = 0; pair < pairs && part.usesThreads(); pair++) {
              solve(part, b, pair, transposed, accuracy, x);
            }
          }
          return x;
        },
        b -> solve(b, transposed, accuracy));
  }

  private static void solve(
      Component part,
      ComplexMatrix b,
      int pair,
      boolean transposed,
      double accuracy,
      ComplexMatrix x) {
    int[] from = transposed ? part.columns() : part.rows();
    double[] work = b.interleavedPair(2 * pair, from.length, i -> from[i]);
    part.solve(work, transposed, accuracy);
    x.setPair(2 * pair, transposed ? part.rows() : part.columns(), work);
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
