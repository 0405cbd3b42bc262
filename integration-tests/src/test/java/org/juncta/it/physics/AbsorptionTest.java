package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsorptionTest extends SolvingTest {
  private static double[] byDomain(Solved solved) {
    return Measures.column(solved.folder().resolve("absorption.csv"), "absorption_m2");
  }

  @Test
  void aQuadrantOfASphereAbsorbsAQuarterOfMiesPower() {
    double[][] found = new double[2][];
    for (int level = 0; level < 2; level++) {
      int half = 2 << level;
      Body ball = Body.ball(2 * half, 0.5, (i, j, k) -> Math.min(i, j) >= half ? 2 : 1);
      String yaml = "wavenumber: 2\nmaterials: {'*': {epsilon: 4-1i}}\noutputs: absorption";
      found[level] = byDomain(solve(caseOf(ball, yaml).with("solver.tolerance", "1e-3")));
    }
    double whole = new Mie(2, new Layer(0.5, new Complex(4, -1))).absorption();
    assertClose(0.75 * whole, Measures.extrapolated(found[0][0], found[1][0]), 0.01, "the rest");
    assertClose(0.25 * whole, Measures.extrapolated(found[0][1], found[1][1]), 0.01, "quadrant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{epsilon: 4-1e-9i}", "{epsilon: 4}", "{epsilon: -8-2i}", "pec"})
  void isNeverNegativeAndTheSameWhereverTheBodyIs(String neighbour) {
    String yaml =
        "wavenumber: 3\nmaterials: {1: {epsilon: 2-1e-9i}, 2: %s}\noutputs: absorption"
            .formatted(neighbour);
    double[] home = {};
    for (Vector3 shift :
        List.of(Vector3.ZERO, new Vector3(3, -2, 0.7), new Vector3(1e3, 7e4, -55))) {
      Solved solved = solve(caseOf(Body.twoCubes(2).moved(p -> p.plus(shift)), yaml));
      double[] found = byDomain(solved);
      home = home.length == 0 ? found : home;
      double extinction = solved.figure(0, "extinction_m2");
      double stated = Math.abs(solved.figure(0, "energy_balance")) * extinction;
      for (int domain = 0; domain < found.length; domain++) {
        assertAtMost(stated, -found[domain], "gain in domain " + domain + " at " + shift);
        assertEquals(home[domain], found[domain], 1e-5 * extinction);
      }
      assertEquals(
          Arrays.stream(found).sum(), solved.figure(0, "absorption_m2"), 1e-9 * extinction);
    }
  }
}
