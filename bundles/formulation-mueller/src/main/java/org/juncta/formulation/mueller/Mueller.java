package org.juncta.formulation.mueller;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/**
 * The sum of every domain's fields, weighted by ε (E) and μ (H), on the whole skeleton. Each
 * vanishes outside its domain, so the sum is the weighted field itself; and the hypersingular parts
 * cancel.
 */
@Component
public final class Mueller implements Formulation {
  @Override
  public String name() {
    return "mueller";
  }

  @Override
  public String preconditioner(Regulariser regulariser) {
    return "gram";
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(spaces.embedding());
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    Scene scene = problem.scene();
    DualSpace duals = spaces.skeletonDuals();
    Basis test = duals.basis();
    LinearOperator weights =
        spaces.byDomain(
            domain -> weight(scene.medium(domain), spaces.boundaries().get(domain).size()));
    LinearOperator operator = Operators.twice(spaces.pairing(test)).times(weights).times(-0.5);
    for (int domain = 0; domain < scene.media().size(); domain++) {
      Boundary boundary = spaces.boundaries().get(domain);
      LinearOperator field = problem.maxwell(test, spaces.refined(boundary.rwg()), domain);
      operator =
          operator.plus(
              weight(scene.medium(domain), test.size())
                  .times(field)
                  .times(tracesOn(boundary, spaces)));
    }
    LinearOperator left =
        inverseSizes(weights, spaces.embedding())
            .times(Operators.twice(duals.gramInverseTransposed()));
    return new LinearSystem(
        left,
        operator,
        spaces.embedding(),
        fields ->
            IntStream.range(0, scene.media().size())
                .mapToObj(
                    domain ->
                        weight(scene.medium(domain), test.size())
                            .apply(problem.tested(test, domain, fields)))
                .reduce(ComplexMatrix::plus)
                .orElseThrow());
  }

  private static LinearOperator weight(Medium medium, int size) {
    LinearOperator identity = Operators.identity(size);
    return Operators.blockDiagonal(
        List.of(identity.times(medium.epsilon()), identity.times(medium.mu())));
  }

  private static LinearOperator tracesOn(Boundary boundary, Spaces spaces) {
    int[] own = IntStream.range(boundary.offset(), boundary.offset() + boundary.size()).toArray();
    return Operators.twice(SparseMatrix.selection(own, spaces.size()));
  }

  /** Divides each row by the mean weight around its edge, kept from 0 where a metal cancels it. */
  private static LinearOperator inverseSizes(LinearOperator weights, SparseMatrix embedding) {
    SparseMatrix sumOnEdges = embedding.transposed();
    ComplexMatrix ones = new ComplexMatrix(embedding.rows(), 1);
    Arrays.fill(ones.re(0), 1);
    ComplexMatrix counts = sumOnEdges.apply(ones);
    ComplexMatrix sums = sumOnEdges.times(weights).apply(ones);
    for (int row = 0; row < sums.rows(); row++) {
      Complex mean = sums.get(row, 0).over(counts.get(row, 0));
      sums.set(row, 0, mean.abs() < 0.1 ? Complex.ONE : mean.reciprocal());
    }
    return Operators.diagonal(sums);
  }
}
