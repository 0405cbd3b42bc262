package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;

import java.util.List;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Iteration counts, and the agreement of different ways to one answer. */
class SolverAgreementTest extends SolvingTest {
  private Case twoCubes(String mesh) {
    return caseOf(Folders.reference("two-cubes/" + mesh), TWO_CUBES);
  }

  private void assertFewIterations(Case input, String what) {
    for (String formulation : List.of("classic", "ql")) {
      assertAtMost(50, solve(input, formulation).iterations(), what + ", " + formulation);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tetrahedra-0.25.msh", "surface-0.16.msh", "mesh.msh"})
  void fewIterationsOnGmshMeshes(String mesh) {
    assertFewIterations(twoCubes(mesh), mesh);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void fewIterationsOnRegularMeshes(int split) {
    assertFewIterations(caseOf(Body.twoCubes(split), TWO_CUBES), "split " + split);
  }

  @Test
  void galerkinRegulariserTakesTheIterationsOfAnIndependentCode() {
    Case input = twoCubes("tetrahedra-0.25.msh");
    Solved galerkin =
        solve(input.with("regulariser", "{kind: galerkin, range: 0.1, duals: reduced}"), "ql");
    assertClose(140, galerkin.iterations(), 0.1, "galerkin's iterations");
    assertClose(solve(input, "classic").rcs(), galerkin.rcs(), 0.02, "galerkin's RCS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "ql"})
  void luAgreesWithGmres(String formulation) {
    Case input = caseOf(Body.twoCubes(2), TWO_CUBES).with("materials.2.epsilon", "4-1i");
    assertClose(
        solve(input.with("solver", "{kind: lu}"), formulation).rcs(),
        solve(input.with("solver", "{tolerance: 1e-9}"), formulation).rcs(),
        1e-6,
        "LU, " + formulation);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-5, 1e-8})
  void withoutJunctionsBothFormulationsAgreeToTheSolversTolerance(double tolerance) {
    Case input =
        caseOf(
                Body.coatedSphere(5, 0.5, 0.3),
                "wavenumber: 3\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 4-1i}}")
            .with("solver.tolerance", Double.toString(tolerance));
    assertClose(solve(input, "classic").rcs(), solve(input, "ql").rcs(), 2 * tolerance, "nested");
  }
}
