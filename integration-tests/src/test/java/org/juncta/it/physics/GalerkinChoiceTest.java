package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.ResultFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} gives the Galerkin answer, and a {@code ql} that is far from it says so. */
class GalerkinChoiceTest extends FaultTest {
  private static final Path RELEASED =
      Folders.checkout("integration-tests/src/test/resources/checkpoints/format-1-ql");

  private static final String TOUCHING_EDGES = "wavenumber: 1\nmaterials: {'*': {epsilon: 12}}";

  @Test
  @LongRun
  void aJanusParticleTakesTheSpinOfWhatItAbsorbs() {
    Case input =
        fault("janus-torque")
            .with(
                "sources",
                "[{plane-wave: {direction: [0, 0, -1], polarisation: [0.70710678, 0.70710678i, 0]}}]");
    Solved solved = solve(input);
    assertEquals("classic", solved.result().summary().formulation());
    double absorbed =
        cell(solved, "absorption.csv", "absorbed_w", 0)
            + cell(solved, "absorption.csv", "absorbed_w", 1);
    double omega = 2 * Math.PI * solved.result().runs().get(0).frequency();
    assertClose(absorbed / omega, Math.abs(cell(solved, "force.csv", "tz_nm", 0)), 0.01, "torque");
    List<Doubt> doubts = solve(input, "ql").result().summary().doubts();
    assertTrue(doubts.stream().anyMatch(GalerkinChoiceTest::advisesClassic), doubts::toString);
  }

  private static boolean advisesClassic(Doubt doubt) {
    return doubt.remedy().equals("set formulation: classic");
  }

  @Test
  void mildJunctionsKeepQlButGetTheGalerkinForce() {
    Case input =
        caseOf(Body.twoCubes(3), TWO_CUBES).with("wavenumber", "3").with("outputs", "force");
    Solved auto = solveQuietly(input);
    Solved classic = solve(input, "classic");
    assertEquals("ql", auto.result().summary().formulation());
    assertClose(classic.rcs(), auto.rcs(), 0.01, "RCS");
    for (String column : List.of("fz_n", "tx_nm", "tz_nm")) {
      assertClose(
          cell(classic, "force.csv", column, 0), cell(auto, "force.csv", column, 0), 1e-9, column);
    }
  }

  @Test
  void bodiesThatTouchAlongAnEdgeTakeClassicAtOnce() {
    Summary summary =
        solve(caseOf(Body.blocks(0.5, 2, "10 02"), TOUCHING_EDGES)).result().summary();
    assertEquals("classic", summary.formulation());
    assertFalse(summary.measures().containsKey("rejected_galerkin_distance"));
  }

  @Test
  void classicTakesOverWhereQlTurnsOutFarAndThatResumes() throws IOException {
    Case input = caseOf(Body.twoCubes(2), TWO_CUBES).with("wavenumber", "7");
    Solved auto = solve(input);
    assertEquals("classic", auto.result().summary().formulation());
    assertTrue(auto.result().summary().measures().get("rejected_galerkin_distance") > 0.01);
    assertClose(solve(input, "classic").rcs(), auto.rcs(), 0, "RCS");
    Solved again = solve(input);
    study.resume(input, again.folder(), Monitor.SILENT);
    ResultFiles.assertSame(auto.folder(), again.folder());
  }

  @Test
  @LongRun
  void aSweepOfBothFormulationsIsExtendedAndPostedAsItWasSolved() throws IOException {
    Case input =
        caseOf(Body.twoCubes(2), TWO_CUBES).with("wavenumber", "[1, 7]").with("outputs", "force");
    Solved mixed = solve(input);
    assertEquals(
        List.of(true, false),
        mixed.result().runs().stream()
            .map(run -> run.figures().containsKey("galerkin_distance"))
            .toList());
    Path posted = fresh("");
    Result stored = study.load(mixed.folder(), Monitor.SILENT);
    study.export(stored, input.settings().get("outputs"), posted, Monitor.SILENT);
    assertEquals(
        Files.readString(mixed.folder().resolve("force.csv")),
        Files.readString(posted.resolve("force.csv")));
    Case longer = input.with("wavenumber", "[1, 1.2, 7]");
    study.resume(longer, mixed.folder(), Monitor.SILENT);
    ResultFiles.assertSame(solve(longer).folder(), mixed.folder());
    Case named = longer.with("formulation", "classic");
    study.resume(named, mixed.folder(), Monitor.SILENT);
    ResultFiles.assertSame(solve(named).folder(), mixed.folder());
  }

  @Test
  void theFirstReleasesMetalAtAJunctionIsDoubtedWhenPosted() {
    Result stored = study.load(RELEASED.resolve("ended"), Monitor.SILENT);
    Case input = study.read(RELEASED.resolve("case.yaml")).with("outputs", "force");
    Result posted =
        study.export(stored, input.settings().get("outputs"), fresh(""), Monitor.SILENT);
    assertTrue(posted.summary().doubts().toString().contains("may be far off"));
  }

  /**
   * The fixtures are never made anew. The first release solved a metal at a junction by {@code ql}:
   * once killed in the second frequency, once through the first two, and once through all three.
   */
  @ParameterizedTest
  @ValueSource(strings = {"killed", "ended"})
  void theFirstReleasesWorkGoesOnWithItsOwnEquations(String state) throws IOException {
    Path out = fresh("");
    ResultFiles.copy(
        RELEASED.resolve(state), out.resolve(state.equals("killed") ? ".resume/format-1" : ""));
    Case input = study.read(RELEASED.resolve("case.yaml"));
    Result result = study.resume(input, out, Monitor.SILENT);
    assertEquals("ql", result.summary().formulation());
    assertTrue(result.summary().doubts().toString().contains("without --resume"));
    double[] released = Measures.column(RELEASED.resolve("rcs.csv"), "rcs_m2");
    assertClose(released, Measures.column(out.resolve("rcs.csv"), "rcs_m2"), 1e-4, "resumed");
    assertTrue(Measures.error(released, solve(input, "ql").rcs()) > 1e-3, "today's ql differs");
  }
}
