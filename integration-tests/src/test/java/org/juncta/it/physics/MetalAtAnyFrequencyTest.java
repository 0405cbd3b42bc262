package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.study.Case;
import org.juncta.api.study.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conductors at the resonances of their shapes, far below the wavelength, and as long wires. */
class MetalAtAnyFrequencyTest extends FaultTest {
  private static final String QUIET = "{currents: false, report: false}";

  /** The middle current is the mean of its neighbours, but for their curvature. */
  private static void assertSmooth(List<Run> runs, int mostIterations) {
    for (int i = 1; i + 1 < runs.size(); i++) {
      ComplexMatrix middle = runs.get(i).solution().traces();
      ComplexMatrix bend =
          runs.get(i - 1)
              .solution()
              .traces()
              .plus(runs.get(i + 1).solution().traces())
              .minus(middle)
              .minus(middle);
      assertAtMost(1e-3, bend.norm() / middle.norm(), "the bend at run " + i);
      assertEquals(
          runs.get(0).convergence().iterations(), runs.get(i).convergence().iterations(), 2);
      assertAtMost(mostIterations, runs.get(i).convergence().iterations(), "iterations");
    }
  }

  @Test
  void aCubeDoesNotResonate() {
    assertSmooth(
        solve(
                fault("cube-currents")
                    .with("wavenumber", "[4.4229, 4.4329, 4.4429, 4.4529]")
                    .with("outputs", QUIET))
            .result()
            .runs(),
        20);
  }

  @ParameterizedTest
  @CsvSource({"pec, 20", "{surface-impedance: 20+20i}, 45"})
  void aSphereDoesNotResonate(String material, int mostIterations) {
    Case input =
        caseOf(
            CurvedBalls.write(Body.geodesic(4, 1), fresh(".msh")),
            "wavenumber: [2.7237, 2.7337, 2.7437, 2.7537]\nmaterials: {'*': " + material + "}");
    assertSmooth(solve(input.with("outputs", QUIET)).result().runs(), mostIterations);
  }

  @Test
  void aCubeOnADielectricDoesNotResonate() {
    Case input =
        caseOf(
            Body.blocks(1, 5, "1", "2"),
            "wavenumber: [4.4229, 4.4329, 4.4429, 4.4529]\nsolver: gmres\nmaterials: {1: pec, 2: {epsilon: 1.0001}}");
    assertSmooth(solve(input.with("outputs", QUIET)).result().runs(), 70);
  }

  private static void assertLoop(Solved solved, double henries, double ohms) {
    for (Run run : solved.result().runs()) {
      assertClose(
          henries,
          run.figures().get("reactance_ohm") / (2 * Math.PI * run.frequency()),
          0.01,
          "L at " + run.frequency());
      assertClose(
          ohms * Math.pow(run.frequency() / 13.56e6, 4),
          run.figures().get("resistance_ohm"),
          0.01,
          "R at " + run.frequency());
      assertEquals(1.76, run.figures().get("gain_dbi"), 0.01);
    }
    assertEquals(List.of(), solved.result().summary().warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmres", "lu"})
  void aSmallLoopKeepsItsLaws(String solver) {
    assertLoop(
        solve(
            fault("small-loop")
                .with("frequency", "[13.56 MHz, 125 kHz, 50 Hz]")
                .with("solver", solver)
                .with("outputs", QUIET)),
        258e-9,
        7.99e-6);
  }

  @Test
  void aPortThatItNearlyShortsSeesTheSame() {
    Case input =
        fault("small-loop")
            .with("frequency", "[1 kHz]")
            .with("sources", "")
            .with("ports", "{voltage-gap: {position: [50, 0, 0], direction: [0, 1, 0]}}");
    assertLoop(solve(input.with("outputs", QUIET)), 258e-9, 7.99e-6);
  }

  /** A ring of radius R and a wire of radius a have μ₀R (ln(8R/a) − 2), for a ≪ R. */
  @Test
  void aSolidRingHasItsInductance() throws IOException {
    Case input = fault("small-loop");
    String ring =
        """
        SetFactory("OpenCASCADE");
        Torus(1) = {0, 0, 0, 50, 3, Pi};
        Torus(2) = {0, 0, 0, 50, 3, Pi};
        Rotate {{0, 0, 1}, {0, 0, 0}, Pi} { Volume{2}; }
        BooleanFragments{ Volume{1, 2}; Delete; }{}
        Physical Volume("loop") = {1, 2};
        Mesh.MeshSizeMax = 5;
        """;
    Solved solved =
        solve(
            input
                .with("geometry", quoted(Files.writeString(fresh(".geo"), ring)))
                .with("frequency", "50 Hz")
                .with("outputs", QUIET));
    assertClose(
        4e-7 * Math.PI * 0.05 * (Math.log(8 * 50 / 3.0) - 2),
        solved.figure(0, "reactance_ohm") / (100 * Math.PI),
        0.015,
        "L");
  }

  @Test
  void aTinySphereScattersAsRayleighSays() {
    Case input =
        caseOf(
            CurvedBalls.write(Body.geodesic(3, 1), fresh(".msh")),
            "wavenumber: [1e-3, 1e-8]\nmaterials: {'*': pec}");
    for (Run run : solveQuietly(input).result().runs()) {
      assertClose(
          10 * Math.PI / 3 * Math.pow(run.solution().scene().wavenumber(), 4),
          run.figures().get("scattering_m2"),
          0.01,
          "scattering");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{voltage-gap: {position: [0, 0, 0], direction: [1, 0, 0]}}",
        "{plane-wave: {direction: [1, 0, 2], polarisation: [2, 0, -1]}}"
      })
  void aLongStripGoesToLuUnlessTheCaseNamesItsSolver(String source) {
    Case input = fault("thin-strip").with("sources", source).with("outputs", QUIET);
    Solved quick = solve(input);
    Solved iterated = solve(input.with("solver", "gmres"));
    assertAtMost(60, quick.iterations(), "iterations");
    assertTrue(iterated.iterations() > 100);
    assertClose(iterated.rcs(), quick.rcs(), 1e-3, "the pattern");
  }
}
