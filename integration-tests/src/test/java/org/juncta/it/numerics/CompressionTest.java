package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.juncta.api.BadInputException;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compressed operators give the dense answer, to ten times their tolerance. */
class CompressionTest extends SolvingTest {
  private void assertAgreesWithDense(Case input, double tolerance, String what) {
    Case tight = input.with("solver.tolerance", Double.toString(tolerance / 10));
    assertClose(
        solve(tight.with("operators", "{storage: dense}")).rcs(),
        solve(tight.with("operators", "{storage: compressed, tolerance: " + tolerance + "}")).rcs(),
        10 * tolerance,
        what);
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-cubes", "janus", "checkerboard", "coated-sphere"})
  @LongRun
  void onTheReferenceCases(String name) {
    assertAgreesWithDense(study.read(Folders.reference(name + "/case.yaml")), 1e-4, name);
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 1e-3", "3, 4, 1e-5", "3, -40-10i, 1e-4", "1e-5, 4, 1e-4"})
  @LongRun
  void onALongBarOfFlatFaces(double wavenumber, String epsilon, double tolerance) {
    Case input =
        caseOf(
            Body.blocks(0.3, 3, "111111222222"),
            "wavenumber: "
                + wavenumber
                + "\nmaterials: {1: {epsilon: 2}, 2: {epsilon: "
                + epsilon
                + "}}");
    assertAgreesWithDense(input, tolerance, "bar of " + epsilon + " at " + wavenumber);
  }

  @Test
  @LongRun
  void onAGradedMesh() {
    Body graded =
        Body.blocks(0.25, 3, "11111122")
            .moved(p -> p.plus(new Vector3(0.1, 0, 0)).times(0.2 * Math.exp(1.2 * p.x())));
    assertAgreesWithDense(
        caseOf(graded, "wavenumber: 1\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 4}}"),
        1e-4,
        "graded");
  }

  @Test
  void betweenDifferentBases() {
    Case input =
        caseOf(
            Body.blocks(0.3, 2, "111222"),
            "wavenumber: 2\nformulation: mueller\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 3}}");
    assertAgreesWithDense(input, 1e-4, "mueller");
  }

  /** One end of the second has triangles so small that currents and charges are kept apart. */
  @ParameterizedTest
  @CsvSource({"'{epsilon: 2-0.3i}', 1", "pec, 0.02"})
  void theMultipoleMethodGivesItToo(String material, double shrinking) {
    Body bar =
        Body.blocks(0.3, 2, "1".repeat(12) + "2".repeat(12))
            .moved(p -> p.x() < 0.1 ? new Vector3(0, shrinking * p.y(), shrinking * p.z()) : p);
    Case input = caseOf(bar, "wavenumber: 3\nmaterials: {1: {epsilon: 2}, 2: " + material + "}");
    Solved fast = solve(input.with("operators", "multipole"));
    Solved dense = solve(input.with("operators", "dense"));
    assertEquals(dense.result().summary().warnings(), fast.result().summary().warnings());
    assertClose(dense.rcs(), fast.rcs(), 5e-4, material);
    assertTrue(fast.result().summary().measures().get("multipole_levels") > 0);
  }

  @Test
  void anUnknownStorageIsRefused() {
    Case input = caseOf(Body.twoCubes(1), TWO_CUBES);
    assertTrue(
        assertThrows(
                BadInputException.class, () -> solve(input.with("operators.storage", "sparse")))
            .getMessage()
            .contains("compressed"));
  }
}
