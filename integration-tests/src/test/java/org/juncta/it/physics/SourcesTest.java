package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest extends SolvingTest {
  private static final String SPHERE = "wavenumber: 2.5\nmaterials: {1: {epsilon: 3, mu: 1.5}}\n";

  @Test
  void dipolesInsideAndOutsideASphereMatchTheSeries() {
    SphereSeries series = new SphereSeries(2.5, 0.5, Complex.real(3), Complex.real(1.5));
    StringBuilder yaml = new StringBuilder(SPHERE + "sources:\n");
    double[] exact = new double[8];
    for (int k = 0; k < exact.length; k++) {
      double distance = k < 4 ? 0.2 : 0.75;
      exact[k] = series.decay(distance, k % 2 == 0, k % 4 < 2);
      yaml.append(
          "- dipole: {position: [0, 0, %s], moment: %s, kind: %s}\n"
              .formatted(
                  distance,
                  k % 2 == 0 ? "[0, 0, 2]" : "[1, i, 0]",
                  k % 4 < 2 ? "electric" : "magnetic"));
    }
    Solved coarse = solve(caseOf(Body.sphere(4, 0.5), yaml.toString()));
    Solved fine = solve(caseOf(Body.sphere(8, 0.5), yaml.toString()));
    for (int k = 0; k < exact.length; k++) {
      for (String name : List.of("decay_enhancement", "radiative_enhancement")) {
        assertClose(
            exact[k],
            Measures.extrapolated(coarse.figure(k, name), fine.figure(k, name)),
            0.01,
            name + " " + k);
      }
    }
  }

  @Test
  void whatADipoleEmitsIsRadiatedOrAbsorbed() {
    Solved solved =
        solve(
            caseOf(
                Body.coatedSphere(6, 0.5, 0.25),
                """
            wavenumber: 2
            background: {epsilon: 1.7}
            materials: {1: {epsilon: 2-0.5i}, 2: {epsilon: 4}}
            sources: [{dipole: {position: [0, 0.05, 0], moment: [1, 1, 0]}},
                      {dipole: {position: [0, 0, 0.9], moment: [1, 0, 1], kind: magnetic}}]
            outputs: absorption
            """));
    double[] absorbed = Measures.column(solved.folder().resolve("absorption.csv"), "absorbed_w");
    for (int run = 0; run < 2; run++) {
      assertEquals(0, absorbed[2 * run + 1]);
      assertClose(
          solved.figure(run, "emitted_w") - solved.figure(run, "radiated_w"),
          absorbed[2 * run],
          0.02,
          "run " + run);
    }
  }

  @Test
  void sumsAddFieldsAndAWideBeamIsAPlaneWave() {
    String dipole = "{dipole: {position: [0.1, 0, 0], moment: [0, 1e-11, 0]}}";
    Solved solved =
        solve(
            caseOf(
                Body.sphere(3, 0.5),
                SPHERE
                    + """
            solver: {tolerance: 1e-9}
            sources:
              - plane-wave
              - sum: [{plane-wave: {amplitude: 0.5}}, {sum: [{plane-wave: {amplitude: 0.5}}]}]
              - gaussian-beam: {waist: 1e5}
              - %s
              - sum: [{plane-wave: {}}, %s]
            """
                        .formatted(dipole, dipole)));
    double[] field = solved.column("f_theta_re");
    IntFunction<double[]> run = k -> Arrays.copyOfRange(field, 74 * k, 74 * k + 74);
    assertClose(run.apply(0), run.apply(1), 1e-12, "two halves");
    assertClose(
        solved.figure(0, "extinction_m2"),
        solved.figure(1, "extinction_m2"),
        1e-12,
        "their extinction");
    assertClose(run.apply(0), run.apply(2), 1e-7, "wide beam");
    double[] sum = run.apply(0);
    Arrays.setAll(sum, i -> field[i] + field[3 * 74 + i]);
    assertClose(sum, run.apply(4), 1e-4, "wave and dipole");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dipole: {position: [0, 0, 0.5], moment: [1, 0, 0]}",
        "dipole: {position: [0, 0, 0], moment: [1, 0, 0]}",
        "dipole: {position: [0, 0, 2]}",
        "dipole: {moment: [1, 0, 0]}",
        "dipole: {position: [0, 0, 2], moment: [1, 0, 0], kind: odd}",
        "gaussian-beam: {}",
        "gaussian-beam: {waist: 0}",
        "sum: []",
        "sum: [{plain: {}}]"
      })
  void refuses(String source) {
    Case input =
        caseOf(
            Body.sphere(2, 0.5), "wavenumber: 1\nmaterials: {1: pec}\nsources: {" + source + "}");
    assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT));
  }
}
