package org.juncta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.junit.jupiter.api.Test;

class DirectSolverTest {
  private static final int SIZE = 50;

  private static Solver.Result solve(LinearOperator matrix, ComplexMatrix rightSides) {
    return new DirectSolver(new ScalarDenseKernels())
        .prepare(matrix, SolverOptions.DEFAULT, Monitor.SILENT)
        .solve(rightSides);
  }

  @Test
  void refinementMakesUpForRoughFactorsWhateverTheTolerance() {
    LinearOperator exact = Operators.swap(20, 30).plus(Operators.identity(SIZE).times(3));
    LinearOperator rough = exact.plus(Operators.swap(7, 43).times(1e-3));
    Random random = new Random(1);
    // The middle column is zero, and the last is as small as a residual.
    ComplexMatrix x = new ComplexMatrix(SIZE, 3);
    for (int row = 0; row < SIZE; row++) {
      x.set(row, 0, new Complex(random.nextGaussian(), 1));
      x.set(row, 2, new Complex(0, 1e-15 * random.nextGaussian()));
    }
    Solver.Result result =
        solve(LinearOperator.of(SIZE, SIZE, exact::apply, rough::applyToSlab), exact.apply(x));
    for (int c = 0; c < 3; c++) {
      assertEquals(
          0, result.solutions().column(c).minus(x.column(c)).norm(), 1e-12 * x.column(c).norm());
    }
    assertTrue(result.convergence().stream().allMatch(Convergence::converged));
  }

  @Test
  void aSingularMatrixDoesNotConverge() {
    ComplexMatrix b = Operators.identity(SIZE).denseColumns(0, 1);
    assertFalse(solve(Operators.zero(SIZE, SIZE), b).convergence().get(0).converged());
  }
}
