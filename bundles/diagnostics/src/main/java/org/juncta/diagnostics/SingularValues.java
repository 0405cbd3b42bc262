package org.juncta.diagnostics;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.DenseLu;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.spectrum.Lanczos;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** The two extreme singular values of a square matrix. The smallest is 0 if it is singular. */
record SingularValues(double largest, double smallest) {
  private static final int COLUMNS_PER_TASK = 256;

  /** Overwrites {@code matrix} with its LU factors. */
  static SingularValues of(ComplexMatrix matrix, DenseKernels kernels, Monitor monitor) {
    int size = matrix.rows();
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "singular values", 0)) {
      double ofMatrix =
          Lanczos.largestEigenvalue(
              LinearOperator.of(size, size, x -> normalProduct(matrix, x)), task::advance);
      DenseLu factors = new DenseLu(matrix, kernels, task::advance);
      double ofInverse =
          Lanczos.largestEigenvalue(
              LinearOperator.of(size, size, x -> factors.solveAdjoint(factors.solve(x))),
              task::advance);
      return new SingularValues(Math.sqrt(ofMatrix), 1 / Math.sqrt(ofInverse));
    }
  }

  double conditionNumber() {
    return largest / smallest;
  }

  /** A Aᴴ x, in one pass over the columns. */
  private static ComplexMatrix normalProduct(ComplexMatrix matrix, ComplexMatrix x) {
    List<ComplexMatrix> parts =
        Parallel.map(
            (matrix.columns() + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
            task -> {
              ComplexMatrix sum = new ComplexMatrix(matrix.rows(), 1);
              int end = Math.min(matrix.columns(), (task + 1) * COLUMNS_PER_TASK);
              for (int c = task * COLUMNS_PER_TASK; c < end; c++) {
                sum.add(matrix.column(c).innerProduct(x), matrix.column(c));
              }
              return sum;
            });
    return parts.stream().reduce(ComplexMatrix::plus).orElseThrow();
  }
}
