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
  private final Stripes stripes;
  private final TriangularPair factors;
  private final Lazy<Oriented> transpose;
  private int steps;

  /** The matrix or its transpose, with its factors. */
  private record Oriented(SparseMatrix matrix, TriangularPair factors) {}

  private RefinedFactors(SparseMatrix matrix, int[] order, Stripes stripes) {
    this.stripes = stripes;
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
    transpose = new Lazy<>(() -> new Oriented(matrix.transposed(), factors.transposed()));
  }

  private Oriented oriented(boolean transposed) {
    return transposed ? transpose.get() : new Oriented(matrix, factors);
  }

  /** Null if refinement converges too slowly, as it may on very bad triangles. */
  static @Nullable RefinedFactors of(SparseMatrix matrix, int[] order, Stripes stripes) {
    RefinedFactors refined = new RefinedFactors(matrix, order, stripes);
    if (!IntStream.range(0, order.length).allMatch(refined::hasPivot)) {
      return null;
    }
    double[] residual = new SplittableRandom(1).doubles(4L * order.length, -1, 1).toArray();
    double[] solution = new double[residual.length];
    while (refined.steps++ < MOST_STEPS) {
      refined.improve(solution, residual, new double[residual.length], false, true);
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
  public boolean usesThreads() {
    return !stripes.isSingle();
  }

  @Override
  public void solve(double[] work, boolean transposed, double accuracy) {
    int needed = stepsFor(accuracy);
    double[] residual = work.clone();
    double[] correction = new double[work.length];
    Arrays.fill(work, 0);
    for (int step = 1; step <= needed; step++) {
      improve(work, residual, correction, transposed, step < needed);
    }
  }

  @Override
  public Slab solve(Slab rightSides, boolean transposed, double accuracy) {
    SparseMatrix own = oriented(transposed).matrix;
    TriangularPair pair = oriented(transposed).factors;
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
      double[] solution,
      double[] residual,
      double[] correction,
      boolean transposed,
      boolean updateResidual) {
    Oriented own = oriented(transposed);
    for (int colour = 0; colour < 2; colour++) {
      stripes.forEach(
          colour,
          (from, to) -> {
            System.arraycopy(residual, 4 * from, correction, 4 * from, 4 * (to - from));
            own.factors.forward(correction, from, to);
          });
    }
    for (int colour = 1; colour >= 0; colour--) {
      stripes.forEach(colour, (from, to) -> own.factors.backward(correction, from, to));
    }
    Parallel.forRanges(
        order.length,
        stripes.width(),
        (from, to) -> {
          for (int i = 4 * from; i < 4 * to; i++) {
            solution[i] += correction[i];
          }
          SparseMatrix whole = own.matrix;
          for (int row = from; updateResidual && row < to; row++) {
            TriangularPair.subtractOthers(
                whole, whole.rowStart(row), whole.rowEnd(row), correction, row, 1, residual);
          }
        });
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
