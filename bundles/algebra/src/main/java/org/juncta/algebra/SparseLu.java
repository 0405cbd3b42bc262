package org.juncta.algebra;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;

/** EJML's LU factors of a real square matrix, with each connected part on a thread of its own. */
public final class SparseLu {
  private final int size;
  private final List<Part> parts;

  /**
   * @throws IllegalArgumentException if the matrix is singular
   */
  public SparseLu(SparseMatrix matrix) {
    Sizes.requireEqual("columns of a square matrix", matrix.rows(), matrix.columns());
    size = matrix.rows();
    List<int[]> orders = NestedDissection.order(matrix);
    int[] place = new int[size];
    for (int[] order : orders) {
      for (int i = 0; i < order.length; i++) {
        place[order[i]] = i;
      }
    }
    parts = Parallel.map(orders.size(), p -> new Part(matrix, orders.get(p), place));
  }

  public LinearOperator inverse() {
    return solver(false);
  }

  public LinearOperator inverseTransposed() {
    return solver(true);
  }

  private LinearOperator solver(boolean transposed) {
    return LinearOperator.of(
        size,
        size,
        b -> {
          ComplexMatrix x = new ComplexMatrix(size, b.columns());
          Parallel.forEach(
              parts.size() * ((b.columns() + 1) / 2),
              task ->
                  parts
                      .get(task % parts.size())
                      .solve(b, x, 2 * (task / parts.size()), transposed));
          return x;
        });
  }

  /** The rows of the matrix are handed to EJML as columns, so L U = P Aᵀ. */
  private static final class Part {
    private final int[] order;
    private final int[] pivotedOrder;
    private final TriangularFactor lower;
    private final TriangularFactor upper;

    Part(SparseMatrix matrix, int[] order, int[] place) {
      this.order = order;
      int entries = 0;
      for (int row : order) {
        entries += matrix.rowEnd(row) - matrix.rowStart(row);
      }
      DMatrixSparseCSC transposed = new DMatrixSparseCSC(order.length, order.length, entries);
      for (int i = 0; i < order.length; i++) {
        for (int k = matrix.rowStart(order[i]); k < matrix.rowEnd(order[i]); k++) {
          transposed.nz_rows[transposed.nz_length] = place[matrix.column(k)];
          transposed.nz_values[transposed.nz_length++] = matrix.value(k);
        }
        transposed.col_idx[i + 1] = transposed.nz_length;
      }
      LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
      if (!lu.decompose(transposed)) {
        throw new IllegalArgumentException("the sparse matrix is singular");
      }
      lower = new TriangularFactor(lu.getL(), true);
      upper = new TriangularFactor(lu.getU(), false);
      pivotedOrder = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        pivotedOrder[lu.getPinv()[i]] = order[i];
      }
    }

    void solve(ComplexMatrix b, ComplexMatrix x, int column, boolean transposed) {
      double[] work = new double[4 * order.length];
      b.gatherPair(column, transposed ? pivotedOrder : order, work, 1);
      if (transposed) {
        lower.solve(work);
        upper.solve(work);
      } else {
        upper.solveTransposed(work);
        lower.solveTransposed(work);
      }
      x.addPair(column, transposed ? order : pivotedOrder, work, 1);
    }
  }
}
