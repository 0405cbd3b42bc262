package com.example.old;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.osgi.service.component.annotations.Component;

/** Gram-Schmidt on the matrix's columns, which keeps A P = Q. Then x = P Qᴴ b. */
@Component
public final class OldSolver implements Solver {
  @Override
  public String name() {
    return "old-solver";
  }

  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return 32L * unknowns * unknowns;
  }

  @Override
  public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
    monitor.note("old-solver prepares");
    int size = matrix.columns();
    ComplexMatrix q = matrix.denseColumns(0, size);
    ComplexMatrix p = new ComplexMatrix(size, size);
    for (int c = 0; c < size; c++) {
      p.set(c, c, Complex.ONE);
      for (int k = 0; k < c; k++) {
        Complex share = along(q.column(k), q.column(c)).negated();
        q.column(c).add(share, q.column(k));
        p.column(c).add(share, p.column(k));
      }
    }
    return rightSides -> {
      ComplexMatrix x = new ComplexMatrix(size, rightSides.columns());
      List<Convergence> reports = new ArrayList<>();
      for (int c = 0; c < x.columns(); c++) {
        ComplexMatrix b = rightSides.column(c);
        for (int k = 0; k < size; k++) {
          x.column(c).add(along(q.column(k), b), p.column(k));
        }
        double residual = matrix.apply(x.column(c)).minus(b).norm() / b.norm();
        reports.add(new Convergence(residual < options.tolerance(), residual, List.of(residual)));
      }
      return new Result(x, reports);
    };
  }

  private static Complex along(ComplexMatrix axis, ComplexMatrix vector) {
    return axis.innerProduct(vector).over(axis.innerProduct(axis));
  }
}
