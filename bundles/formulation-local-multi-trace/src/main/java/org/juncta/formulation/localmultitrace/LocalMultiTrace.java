package org.juncta.formulation.localmultitrace;

import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** Each domain's extinction equation, with its neighbours' traces in the identity term. */
@Component
public final class LocalMultiTrace implements Formulation {
  /** In units of the vacuum impedance. */
  private static final Complex JUNCTION_IMPEDANCE = new Complex(0.15, 0.15);

  @Override
  public boolean takes(Feature feature) {
    return feature.equals(Feature.CURVED) || Formulation.super.takes(feature);
  }

  @Override
  public String name() {
    return "local-multi-trace";
  }

  @Override
  public String preconditioner(Regulariser regulariser) {
    return regulariser.isNone() ? regulariser.name() : "calderon";
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(
        SparseMatrix.selection(IntStream.range(0, 2 * spaces.size()).toArray(), 2 * spaces.size()));
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    LinearOperator identity = Operators.identity(2 * spaces.size());
    LinearOperator operator =
        problem
            .calderon()
            .plus(Operators.twice(spaces.interfaceIdentity()).times(0.5))
            .plus(junctionDamping(spaces));
    LinearOperator preconditioner =
        regulariser.isNone()
            ? identity
            : spaces.byDomain(domain -> problem.dualCalderon(domain, domain));
    return new LinearSystem(preconditioner, operator, identity, problem::excitation);
  }

  /**
   * Traces that disagree on a junction leave line charges there, which carry spurious waves along
   * it and stall GMRES. An impedance on the disagreement damps them, and is zero on the true
   * solution.
   */
  private static LinearOperator junctionDamping(Spaces spaces) {
    SparseMatrix embedding = spaces.embedding();
    SparseMatrix copies = embedding.transposed();
    SparseMatrix disagreement =
        SparseRows.build(
            embedding.rows(),
            embedding.rows(),
            (trace, row) -> {
              int edge = embedding.column(embedding.rowStart(trace));
              int count = copies.rowEnd(edge) - copies.rowStart(edge);
              if (count > 2) {
                row.add(trace, 1);
                row.addRow(-1.0 / count, copies, edge);
              }
            });
    return Operators.swap(spaces.size(), spaces.size())
        .times(disagreement)
        .times(JUNCTION_IMPEDANCE);
  }
}
