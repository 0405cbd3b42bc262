package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small bodies scatter as κ⁴, however small. */
class LowFrequencyTest extends SolvingTest {
  private static final String MATERIALS = "materials: {1: {epsilon: 3}, 2: {epsilon: 6-1i, mu: 2}}";

  @ParameterizedTest
  @CsvSource({
    "split sphere, ql",
    "split sphere, classic",
    "split ring, ql",
    "split ring, classic",
    "corners, ql"
  })
  void staysAtTheRayleighLimit(String shape, String formulation) {
    Body body =
        switch (shape) {
          case "split sphere" -> Body.ball(4, 1, (i, j, k) -> i < 2 && j < 2 ? 2 : 1);
          case "split ring" -> Body.blocks(0.5, 1, "111 102 112");
          default -> Body.blocks(1, 2, "10 00", "00 02");
        };
    Case input =
        caseOf(
            body,
            "wavenumber: 1e-2\n"
                + MATERIALS
                + "\nsources: ["
                + planeWave(new Vector3(1, 2, 2), new Vector3(2, 1, -2))
                + "]");
    Solved start = solve(input, formulation);
    for (double wavenumber : new double[] {1e-4, 1e-6}) {
      Solved low = solve(input.with("wavenumber", Double.toString(wavenumber)), formulation);
      double scale = Math.pow(1e-2 / wavenumber, 4);
      assertClose(
          start.rcs(),
          Arrays.stream(low.rcs()).map(rcs -> rcs * scale).toArray(),
          0.01,
          shape + " at " + wavenumber);
      // Around a handle ql has a few eigenvalues of order κ, which cost some iterations a decade.
      if (!shape.equals("split ring") || formulation.equals("classic")) {
        assertAtMost(
            start.iterations() + 1,
            low.iterations(),
            shape + ", " + formulation + ", iterations at " + wavenumber);
      }
    }
  }

  @Test
  void aSphereApproachesItsDipoleUnderRefinement() {
    double contrast = (80.0 - 1) / (80 + 2);
    double dipole = 4 * Math.PI * 1e-24 * contrast * contrast;
    double[] errors =
        IntStream.of(4, 8)
            .mapToDouble(
                count ->
                    Math.abs(
                        solve(
                                        caseOf(
                                            Body.sphere(count, 1),
                                            "wavenumber: 1e-6\nmaterials: {1: {epsilon: 80}}"))
                                    .rcs()[0]
                                / dipole
                            - 1))
            .toArray();
    assertAtMost(errors[0] / 3, errors[1], "second order");
    assertAtMost(0.05, errors[1], "the finer sphere");
  }
}
