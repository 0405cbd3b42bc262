package org.juncta.regulariser;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;

/** What turns a form S between dual functions into a regulariser. */
final class GramSandwich {
  private GramSandwich() {}

  /**
   * G̃⁻ᵀ S G⁻¹ and the swap.
   *
   * @param form S between a test and a trial basis, on the E row's and the H row's coefficients
   *     stacked
   */
  static LinearOperator around(
      DualSpace test, BiFunction<Basis, Basis, LinearOperator> form, DualSpace trial) {
    LinearOperator sum =
        IntStream.range(0, test.layers().size())
            .mapToObj(layer -> form.apply(test.layers().get(layer), trial.layers().get(layer)))
            .reduce(LinearOperator::plus)
            .orElseThrow();
    LinearOperator toWhitney = test.gramInverseTransposed();
    return Operators.swap(toWhitney.rows(), toWhitney.rows())
        .times(Operators.twice(toWhitney))
        .times(sum)
        .times(Operators.twice(trial.gramInverse()));
  }
}
