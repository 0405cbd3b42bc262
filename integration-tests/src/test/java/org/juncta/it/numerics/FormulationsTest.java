package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.juncta.it.physics.Measures.error;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** Every formulation finds the classic solution, and finds it better on a finer mesh. */
class FormulationsTest extends SolvingTest {
  private static final String COMPOSITE =
      "wavenumber: 1.5\nbackground: {epsilon: 1.2}\nmaterials: {1: {epsilon: 2, mu: 1.3}, 2: {epsilon: 4-0.5i}}";

  @InjectService Assembler cache;

  @ParameterizedTest
  @ValueSource(strings = {"multi-trace", "local-multi-trace", "mueller", "single-source"})
  @LongRun
  void convergesAtAJunction(String formulation) {
    double[] reference = solve(caseOf(Body.twoCubes(5), COMPOSITE), "classic").rcs();
    double coarse = error(reference, solve(caseOf(Body.twoCubes(1), COMPOSITE), formulation).rcs());
    double fine = error(reference, solve(caseOf(Body.twoCubes(2), COMPOSITE), formulation).rcs());
    assertAtMost(0.03, fine, formulation);
    assertAtMost(0.7 * coarse, fine, formulation + " under refinement");
  }

  @Test
  void calderonOnlyPreconditions() {
    Case nested = caseOf(Body.coatedSphere(4, 0.5, 0.3), COMPOSITE);
    Solved calderon = solve(nested, "calderon");
    assertClose(solve(nested, "classic").rcs(), calderon.rcs(), 1e-4, "calderon");
    assertAtMost(15, calderon.iterations(), "calderon's iterations");
  }

  @Test
  void calderonRefusesJunctionsBeforeAnyAssembly() {
    long before = cache.assemblies();
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> solve(caseOf(Body.twoCubes(1), COMPOSITE), "calderon"));
    assertTrue(refusal.getMessage().contains("three or more interfaces"), refusal.getMessage());
    assertEquals(before, cache.assemblies());
  }

  @Test
  void anotherFormulationReusesTheOperators() {
    Case input = caseOf(Body.twoCubes(2), COMPOSITE);
    long before = cache.assemblies();
    solve(input, "classic");
    solve(input, "ql");
    assertEquals(before + 3, cache.assemblies());
  }
}
