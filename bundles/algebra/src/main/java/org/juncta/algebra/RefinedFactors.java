package org.juncta.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * LU factors without fill, and as many steps of iterative refinement as give ten digits. The count
 * is fixed, so a solve is a linear map.
 */
final class RefinedFactors implements SparseLu.Component {
  private static final double RESIDUAL = 1e-10;
  private static final int MOST_STEPS = 30;

  private final SparseMatrix matrix;
  private final int[] order;
  private final TriangularPair factors;
  private int steps;

  private RefinedFactors(SparseMatrix matrix, int[] order) {
    this.matrix = matrix;
    this.order = order;
    double[] values = factorised(matrix);
    factors =
        new TriangularPair(
            SparseRows.build(
                order.length,
                order.length,
                (i, row) -> {
                  for (int k = matrix.rowStart(i);
                      k < matrix.rowEnd(i) && matrix.column(k) < i;
                      k++) {
                    row.add(matrix.column(k), values[k]);
                  }
                  row.add(i, 1);
                }),
            SparseRows.build(
                order.length,
                order.length,
                (i, row) -> {
                  for (int k = matrix.rowEnd(i) - 1;
                      k >= matrix.rowStart(i) && matrix.column(k) >= i;
                      k--) {
                    row.add(matrix.column(k), values[k]);
                  }
                }));
  }

  /** Null if refinement converges too slowly, as it may on very bad triangles. */
  static @Nullable RefinedFactors of(SparseMatrix matrix, int[] order) {
    RefinedFactors refined = new RefinedFactors(matrix, order);
    if (!IntStream.range(0, order.length).allMatch(refined::hasPivot)) {
      return null;
    }
    double[] residual = new SplittableRandom(1).doubles(4L * order.length, -1, 1).toArray();
    double[] solution = new double[residual.length];
    while (refined.steps++ < MOST_STEPS) {
      refined.improve(solution, residual, false, true);
      if (Arrays.stream(residual).allMatch(entry -> Math.abs(entry) < RESIDUAL)) {
        return refined;
      }
    }
    return null;
  }

  private boolean hasPivot(int row) {
    SparseMatrix upper = factors.upper();
    return upper.rowStart(row) < upper.rowEnd(row) && upper.column(upper.rowStart(row)) == row;
  }

  @Override
  public int[] rows() {
    return order;
  }

  @Override
  public int[] columns() {
    return order;
  }

  @Override
  public void solve(double[] work, boolean transposed, double accuracy) {
    int needed = stepsFor(accuracy);
    double[] residual = work.clone();
    Arrays.fill(work, 0);
    for (int step = 1; step <= needed; step++) {
      improve(work, residual, transposed, step < needed);
    }
  }

  @Override
  public Slab solve(Slab rightSides, boolean transposed, double accuracy) {
    SparseMatrix own = transposed ? matrix.transposed() : matrix;
    TriangularPair pair = transposed ? factors.transposed() : factors;
    RowSum sum = new RowSum(rightSides.kernels);
    double[][] solution = rightSides.copyOfRows();
    pair.solve(solution, sum);
    double[][] correction = new double[order.length][Slab.ROW_LENGTH];
    for (int step = stepsFor(accuracy); step > 1; step--) {
      for (int row = 0; row < order.length; row++) {
        sum.add(1, rightSides.rows[row]);
        sum.addEntries(-1, own, own.rowStart(row), own.rowEnd(row), solution);
        sum.takeInto(correction[row]);
      }
      pair.solve(correction, sum);
      for (int row = 0; row < order.length; row++) {
        sum.add(1, solution[row]);
        sum.add(1, correction[row]);
        sum.takeInto(solution[row]);
      }
    }
    return rightSides.with(solution);
  }

  /** Each step gains the same number of digits. */
  private int stepsFor(double accuracy) {
    double share = Math.min(1, Math.log(accuracy) / Math.log(RESIDUAL));
    return Math.max(1, (int) Math.ceil(share * steps));
  }

  private void improve(
      double[] solution, double[] residual, boolean transposed, boolean updateResidual) {
    double[] correction = residual.clone();
    factors.solve(correction, transposed);
    for (int i = 0; i < solution.length; i++) {
      solution[i] += correction[i];
    }
    for (int row = 0; updateResidual && row < order.length; row++) {
      if (transposed) {
        TriangularPair.subtractFromOthers(
            matrix, matrix.rowStart(row), matrix.rowEnd(row), correction, row, 1, residual);
      } else {
        TriangularPair.subtractOthers(
            matrix, matrix.rowStart(row), matrix.rowEnd(row), correction, row, 1, residual);
      }
    }
  }

  /** Gaussian elimination that drops whatever falls outside the matrix's pattern. */
  private static double[] factorised(SparseMatrix matrix) {
    double[] values = matrix.value.clone();
    int[] diagonal = new int[matrix.rows()];
    int[] entryOfColumn = new int[matrix.rows()];
    Arrays.fill(entryOfColumn, -1);
    for (int row = 0; row < matrix.rows(); row++) {
      int start = matrix.rowStart(row);
      for (int k = start; k < matrix.rowEnd(row); k++) {
        entryOfColumn[matrix.column(k)] = k;
      }
      int k = start;
      for (; k < matrix.rowEnd(row) - 1 && matrix.column(k) < row; k++) {
        int above = matrix.column(k);
        values[k] /= values[diagonal[above]];
        for (int u = diagonal[above] + 1; u < matrix.rowEnd(above); u++) {
          int target = entryOfColumn[matrix.column(u)];
          if (target >= start) {
            values[target] -= values[k] * values[u];
          }
        }
      }
      diagonal[row] = k;
    }
    return values;
  }
}
