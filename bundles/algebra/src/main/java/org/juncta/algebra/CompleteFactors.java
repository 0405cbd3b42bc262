package org.juncta.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;

/** EJML's sparse LU. The rows of the matrix are handed over as columns, so L U = P Aᵀ. */
final class CompleteFactors implements SparseLu.Component {
  private final int[] order;
  private final int[] pivotedOrder;
  private final TriangularPair factors;
  private final Lazy<TriangularPair> transpose;

  CompleteFactors(SparseMatrix matrix, int[] order) {
    this.order = order;
    DMatrixSparseCSC transposed = new DMatrixSparseCSC(order.length, order.length, 0);
    transposed.col_idx = matrix.start;
    transposed.nz_rows = matrix.column;
    transposed.nz_values = matrix.value;
    transposed.nz_length = matrix.nonZeros();
    LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
    if (!lu.decompose(transposed)) {
      throw new IllegalArgumentException("the sparse matrix is singular");
    }
    factors = new TriangularPair(columnsAsRows(lu.getU()), columnsAsRows(lu.getL()));
    transpose = new Lazy<>(factors::transposed);
    pivotedOrder = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      pivotedOrder[lu.getPinv()[i]] = order[i];
    }
  }

  private static SparseMatrix columnsAsRows(DMatrixSparseCSC factor) {
    int entries = factor.col_idx[factor.numCols];
    return new SparseMatrix(
        factor.numRows,
        Arrays.copyOf(factor.col_idx, factor.numCols + 1),
        Arrays.copyOf(factor.nz_rows, entries),
        Arrays.copyOf(factor.nz_values, entries));
  }

  @Override
  public int[] rows() {
    return order;
  }

  @Override
  public int[] columns() {
    return pivotedOrder;
  }

  @Override
  public void solve(double[] work, boolean transposed, double accuracy) {
    (transposed ? transpose.get() : factors).solve(work);
  }

  @Override
  public Slab solve(Slab rightSides, boolean transposed, double accuracy) {
    double[][] x = rightSides.copyOfRows();
    (transposed ? transpose.get() : factors).solve(x, new RowSum(rightSides.kernels));
    return rightSides.with(x);
  }
}
