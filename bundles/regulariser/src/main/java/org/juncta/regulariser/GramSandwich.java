package org.juncta.regulariser;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.geometry.TriangleMesh;

/** What turns a form S between dual functions into a regulariser. */
final class GramSandwich {
  /** G̃⁻ᵀ only preconditions: any invertible matrix there gives the same solution. */
  private static final double TEST_ACCURACY = 0.3;

  /**
   * G⁻¹ chooses the test functions, and even quite other ones move a solution by a mere percent.
   */
  private static final double TRIAL_ACCURACY = 1e-3;

  private GramSandwich() {}

  /**
   * G̃⁻ᵀ S G⁻¹ and the swap.
   *
   * @param form S, on the E row's and the H row's coefficients stacked
   * @param slack how roughly the Gram matrices may be inverted: 0, or {@link #slackIn} the scene
   */
  static LinearOperator around(DualSpace test, LinearOperator form, DualSpace trial, double slack) {
    LinearOperator toWhitney = test.gramInverseTransposed(TEST_ACCURACY * slack);
    return Operators.swap(toWhitney.rows(), toWhitney.rows())
        .times(Operators.twice(toWhitney))
        .times(form)
        .times(Operators.twice(trial.gramInverse(TRIAL_ACCURACY * slack)));
  }

  /** S between two spaces, from S between a test and a trial basis. */
  static LinearOperator overLayers(
      DualSpace test, BiFunction<Basis, Basis, LinearOperator> form, DualSpace trial) {
    return IntStream.range(0, test.layers().size())
        .mapToObj(layer -> form.apply(test.layers().get(layer), trial.layers().get(layer)))
        .reduce(LinearOperator::plus)
        .orElseThrow();
  }

  static Map<String, LinearOperator> factors(DualSpace test, LinearOperator form, DualSpace trial) {
    Map<String, LinearOperator> factors =
        new HashMap<>(Map.of("S", form, "G", trial.gram(), "G-test", test.gram()));
    trial.fromLattice().ifPresent(map -> factors.put("Pi", map));
    test.fromLattice().ifPresent(map -> factors.put("Pi-test", map));
    return factors;
  }

  /** Loops weigh (κh)² less than stars, and an error that mixes the two must stay below them. */
  static double slackIn(Scene scene) {
    TriangleMesh mesh = scene.skeleton().mesh();
    double phase = 0.5;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      phase = Math.min(phase, scene.wavenumber() * mesh.triangle(t).longestEdge());
    }
    return phase * phase;
  }
}
