package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.juncta.it.physics.Measures.error;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.juncta.api.BadInputException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.study.Case;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** The key operators.quadrature, and the cheaper rules of dual functions. */
class QuadratureTest extends SolvingTest {
  private static final String KEY = "operators.quadrature";

  @InjectService Assembler cache;

  private Case cubes() {
    return caseOf(
        Body.twoCubes(2),
        "wavenumber: 3\nformulation: classic\nsolver: lu\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 4}}");
  }

  @Test
  void finerRulesBringTheAnswerToItsLimit() {
    double[] limit = solve(cubes().with(KEY, "1e-6")).rcs();
    double before = Double.POSITIVE_INFINITY;
    for (double accuracy : new double[] {1e-3, 1e-4, 1e-5}) {
      double error = error(limit, solve(cubes().with(KEY, Double.toString(accuracy))).rcs());
      assertAtMost(Math.min(accuracy, before), error, "at " + accuracy);
      assertTrue(error > 0, "the operators of another accuracy were taken");
      before = error;
    }
  }

  @Test
  void namingTheDefaultChangesNothing() {
    double[] unnamed = solve(cubes()).rcs();
    long before = cache.assemblies();
    assertArrayEquals(unnamed, solve(cubes().with(KEY, "1e-3")).rcs());
    assertEquals(before, cache.assemblies());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1e-4", "1e-7", "1e-2", ".nan", "fine"})
  void anAccuracyOutOfReachIsRefused(String value) {
    String message =
        assertThrows(BadInputException.class, () -> solve(cubes().with(KEY, value))).getMessage();
    assertTrue(message.contains(KEY), message);
  }

  /** Müller's static terms cancel between the media, and so must their errors. */
  @ParameterizedTest
  @CsvSource({"0.01, 4", "0.2, 4", "0.5, 4", "0.5, -10-1i"})
  @LongRun
  void muellerDoesNotFeelItsPointSources(double wavenumber, String epsilon) {
    Case bar =
        caseOf(
            Body.blocks(0.3, 1, "111222"),
            "wavenumber: %s\nformulation: mueller\nsolver: lu\nmaterials: {1: {epsilon: 2}, 2: {epsilon: %s}}"
                .formatted(wavenumber, epsilon));
    assertClose(solve(bar.with(KEY, "1e-4")).rcs(), solve(bar).rcs(), 1e-3, "at " + wavenumber);
  }
}
