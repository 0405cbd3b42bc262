package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SlabLu;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Solver;

/**
 * Substitution, and iterative refinement against the operator itself. Far below the wavelength its
 * small terms are lost when they are summed into one matrix, and this wins them back.
 */
final class IterativeRefinement {
  /** A residual that rounding alone explains. */
  private static final double ROUNDING = 1e-13;

  private static final int MOST_STEPS = 20;

  private final LinearOperator matrix;
  private final SlabLu factors;
  private final ComplexMatrix rightSides;
  private final ComplexMatrix solutions;
  private final ComplexMatrix remainders;

  IterativeRefinement(LinearOperator matrix, SlabLu factors, ComplexMatrix rightSides) {
    this.matrix = matrix;
    this.factors = factors;
    this.rightSides = rightSides;
    solutions = factors.solve(rightSides);
    remainders = rightSides.minus(matrix.apply(solutions));
  }

  Solver.Result solve(double tolerance, Monitor.Task task) {
    List<Integer> open = IntStream.range(0, rightSides.columns()).boxed().toList();
    for (int step = 0; step < MOST_STEPS && !open.isEmpty(); step++) {
      task.advance(1);
      open =
          improve(open.stream().filter(c -> residual(c) > Math.min(ROUNDING, tolerance)).toList());
    }
    return new Solver.Result(
        solutions,
        IntStream.range(0, rightSides.columns())
            .mapToDouble(this::residual)
            .mapToObj(residual -> new Convergence(residual <= tolerance, residual, List.of()))
            .toList());
  }

  /** Keeps each correction that helps, and gives the columns whose residual it has halved. */
  private List<Integer> improve(List<Integer> columns) {
    if (columns.isEmpty()) {
      return columns;
    }
    ComplexMatrix better =
        chosen(solutions, columns).plus(factors.solve(chosen(remainders, columns)));
    ComplexMatrix left = chosen(rightSides, columns).minus(matrix.apply(better));
    List<Integer> falling = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int c = columns.get(i);
      double ratio = left.column(i).norm() / remainders.column(c).norm();
      if (ratio < 1) {
        solutions.column(c).setRows(0, better.column(i));
        remainders.column(c).setRows(0, left.column(i));
      }
      if (ratio < 0.5) {
        falling.add(c);
      }
    }
    return falling;
  }

  private double residual(int column) {
    double left = remainders.column(column).norm();
    return left == 0 ? 0 : left / rightSides.column(column).norm();
  }

  private static ComplexMatrix chosen(ComplexMatrix all, List<Integer> columns) {
    return ComplexMatrix.sideBySide(columns.stream().map(all::column).toList());
  }
}
