package org.juncta.regulariser;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.dense;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.DualSpace;
import org.juncta.testing.Blocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A regulariser is G̃⁻ᵀ S G⁻¹ of its own factors, with the two currents swapped. */
class GramSandwichTest {
  private final Problem problem =
      Problems.of(Blocks.of("12"), 1e-3, Problems.dielectric(2), Problems.dielectric(4));
  private final DualSpace test = problem.spaces().reducedDuals();
  private final DualSpace trial = problem.spaces().skeletonDuals();

  static Stream<Regulariser> regularisers() {
    return Stream.of(
        new GalerkinRegulariser(Problems.INTEGRATOR), new LumpedRegulariser(Problems.KERNELS));
  }

  /** At a low frequency even the lumped one must invert the Gram matrices well. */
  @ParameterizedTest
  @MethodSource("regularisers")
  void theGramMatricesUndoIt(Regulariser regulariser) {
    Map<String, LinearOperator> factors =
        regulariser.factors(test, trial, problem, RegulariserOptions.DEFAULT);
    assertEquals(trial.gram(), factors.get("G"));
    assertEquals(test.gram(), factors.get("G-test"));
    int size = trial.gram().rows();
    // The swap is a quarter turn, which its negative undoes.
    LinearOperator undone =
        Operators.twice(test.gram().transposed())
            .times(Operators.swap(size, size).times(-1))
            .times(
                regulariser.between(test, trial, problem, RegulariserOptions.DEFAULT).orElseThrow())
            .times(Operators.twice(trial.gram()));
    assertClose(dense(factors.get("S")), dense(undone), 1e-6);
  }

  @Test
  void noneHasNoOperator() {
    Regulariser none = new NoRegulariser();
    assertTrue(none.isNone());
    assertEquals(Optional.empty(), none.between(test, trial, problem, RegulariserOptions.DEFAULT));
  }
}
