package org.juncta.api.formulation;

import java.util.List;
import java.util.function.Function;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.physics.IncidentField;

/**
 * The square system left · operator · embedding · w = left · rightSide.
 *
 * @param rightSide gives a column for each incident field
 * @param traces gives the traces on every boundary from the solution
 */
public record LinearSystem(
    LinearOperator left,
    LinearOperator operator,
    LinearOperator embedding,
    Function<List<? extends IncidentField>, ComplexMatrix> rightSide,
    Recovery traces) {
  /** Turns a system's solution into a vector of traces. */
  @FunctionalInterface
  public interface Recovery {
    ComplexMatrix apply(ComplexMatrix solution, List<? extends IncidentField> fields);
  }

  public LinearSystem {
    if (left.times(operator).times(embedding).rows() != embedding.columns()) {
      throw new IllegalArgumentException(
          left.rows() + " equations for " + embedding.columns() + " unknowns");
    }
  }

  /** A system whose embedding gives the traces. */
  public LinearSystem(
      LinearOperator left,
      LinearOperator operator,
      LinearOperator embedding,
      Function<List<? extends IncidentField>, ComplexMatrix> rightSide) {
    this(left, operator, embedding, rightSide, (solution, fields) -> embedding.apply(solution));
  }

  /**
   * The similar system for y, where w = scaling · y. It changes what the residual's norm weighs.
   */
  public LinearSystem rescaled(LinearOperator scaling, LinearOperator inverse) {
    return new LinearSystem(
        inverse.times(left),
        operator,
        embedding.times(scaling),
        rightSide,
        (solution, fields) -> traces.apply(scaling.apply(solution), fields));
  }

  /**
   * The system without the square factors that lead {@code left}. They are invertible if the matrix
   * is, so the solution is the same.
   */
  public LinearSystem withoutPreconditioner() {
    return new LinearSystem(
        Operators.withoutSquareFactors(left), operator, embedding, rightSide, traces);
  }

  public int unknowns() {
    return embedding.columns();
  }

  /** What a solver inverts. */
  public LinearOperator matrix() {
    return left.times(operator).times(embedding);
  }

  /** What a solver inverts it on. */
  public ComplexMatrix load(List<? extends IncidentField> fields) {
    return left.apply(rightSide.apply(fields));
  }
}
