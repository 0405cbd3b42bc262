package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Mie.Layer;
import org.juncta.settings.Relay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each doubt names its cause, and its remedy works. */
class DoubtsTest extends FaultTest {
  private static Doubt only(Solved solved, String cause, String remedy) {
    List<Doubt> doubts = solved.result().summary().doubts();
    assertEquals(1, doubts.size(), doubts::toString);
    assertTrue(doubts.get(0).cause().contains(cause), doubts::toString);
    assertTrue(doubts.get(0).remedy().contains(remedy), doubts::toString);
    return doubts.get(0);
  }

  @ParameterizedTest
  @CsvSource({"0.5, -1, -1", "0.01, -2, 1"})
  void aLosslessPlasmonIsInDoubtAndLossMendsIt(double wavenumber, double epsilon, double mu) {
    Case input = fault("ill-posed").with("wavenumber", "" + wavenumber);
    Solved bare = solve(input.with("materials.*", "{epsilon: " + epsilon + ", mu: " + mu + "}"));
    assertEquals(Doubt.ALL, only(bare, "does not resolve", "its real loss").figures());
    Solved lossy =
        solveFacets(
            input.with("materials.*", "{epsilon: " + epsilon + "-0.5i, mu: " + mu + "-0.5i}"));
    Layer ball = new Layer(radius(lossy), new Complex(epsilon, -0.5), new Complex(mu, -0.5));
    assertClose(
        new Mie(wavenumber, ball).scattering(), lossy.figure(0, "scattering_m2"), 0.01, "lossy");
  }

  @Test
  void aPlasmonicCornerIsOneBetweenUnlikeMaterials() {
    Body halves = Body.ball(8, 1, (i, j, k) -> i < 4 ? 1 : 2);
    String metal = "wavenumber: 0.1\nmaterials: {'*': {epsilon: -3-0.3i}}";
    assertTrue(warningsOf(caseOf(Body.twoCubes(1), metal)).contains("sharp edges"));
    assertTrue(
        warningsOf(caseOf(halves, metal).with("materials.2.epsilon", "2")).contains("sharp edges"));
    assertEquals("", warningsOf(caseOf(halves, metal)));
  }

  @Test
  void aConductorHasNoWavelengthInside() {
    String said =
        warningsOf(caseOf(Body.twoCubes(1), TWO_CUBES).with("materials", "{1: pec, 2: pec}"));
    assertTrue(said.matches("(?s).*edges per wavelength: [.\\d]+ in 'background'\\).*"), said);
  }

  private String warningsOf(Case input) {
    StringBuilder said = new StringBuilder();
    study.check(input, new Relay(Monitor.SILENT, said::append, note -> {}, (key, value) -> {}));
    return said.toString();
  }

  @Test
  void refiningMendsAnUnresolvedDecayRate() {
    String yaml =
        """
        wavenumber: 0.03
        materials: {1: {epsilon: -4.5-0.12i}}
        sources: [{dipole: {position: [0, 0, 1.35], moment: [1, 0, 0]}}]
        """;
    Solved coarse = solve(caseOf(Body.geodesic(3, 1), yaml));
    assertTrue(only(coarse, "does not resolve", "finer").figures().contains("decay_enhancement"));
    Solved fine = solveQuietly(caseOf(Body.geodesic(7, 1), yaml));
    List<Layer> ball = List.of(new Layer(radius(fine), new Complex(-4.5, -0.12)));
    double exact = DipoleSeries.of(0.03, ball, 1.35, 0).total();
    assertClose(exact, fine.figure(0, "decay_enhancement"), 0.02, "the finer mesh");
  }

  @ParameterizedTest
  @CsvSource({"1e-6", "1e-4"})
  void aFaintContrastIsInDoubtAndScalingMendsIt(double contrast) {
    Case input = fault("ill-posed");
    only(solve(input.with("materials.*.epsilon", "" + (1 + contrast))), "differ from the", "0.01");
    Solved scaled = solveQuietly(input.with("materials.*.epsilon", "1.01"));
    assertClose(
        new Mie(0.5, new Layer(radius(scaled), Complex.real(1 + contrast))).scattering(),
        scaled.figure(0, "scattering_m2") / Math.pow(0.01 / contrast, 2),
        0.02,
        "scaled");
  }

  @Test
  @LongRun
  void noRegulariserFarBelowTheWavelengthIsRightOrInDoubt() {
    Case lossy = fault("no-regulariser");
    // The absorbing field shows that the residual hides an error, and the solver goes on.
    Solved right = solveQuietly(lossy);
    assertClose(2.159e-12, right.figure(0, "scattering_m2"), 0.005, "scattering");
    assertClose(9.95e-4, right.figure(0, "absorption_m2"), 0.005, "absorption");
    Case input = lossy.with("materials.ball.epsilon", "4");
    only(solve(input), "residual says little", "leave out regulariser: none, or set solver: lu");
    for (Case mended : List.of(input.with("regulariser", "~"), input.with("solver", "lu"))) {
      Solved solved = solveQuietly(mended);
      Mie mie = new Mie(0.001, new Layer(radius(solved), Complex.real(4)));
      assertClose(mie.scattering(), solved.figure(0, "scattering_m2"), 0.005, "mended");
    }
  }

  @Test
  @LongRun
  void aForceThatCouldNotSettleIsInDoubtAndLuMendsIt() {
    Case input = fault("small-body-averages").with("wavenumber", "1e-3").with("outputs", "force");
    int enough = solve(input).result().runs().get(0).convergence().iterations();
    Case hurried = input.with("solver.max-iterations", "" + enough);
    assertEquals(List.of("force.csv"), only(solve(hurried), "the solver stopped", "lu").figures());
    Solved mended = solveQuietly(hurried.with("solver.kind", "lu"));
    double scattering = new Mie(1e-3, new Layer(radius(mended), Complex.real(4))).scattering();
    double force = scattering / (2 * Vacuum.IMPEDANCE * Vacuum.SPEED_OF_LIGHT);
    assertClose(force, cell(mended, "force.csv", "fz_n", 0), 0.003, "force");
  }

  @ParameterizedTest
  @ValueSource(strings = {"multi-trace", "ql-paper"})
  void aFormulationWithoutScalingIsInDoubtFarBelowTheWavelength(String formulation) {
    Case input = caseOf(Body.twoCubes(1), TWO_CUBES).with("wavenumber", "0.01");
    List<Doubt> doubts = solve(input, formulation).result().summary().doubts();
    assertTrue(
        doubts.stream().anyMatch(doubt -> doubt.remedy().startsWith("use ql")), doubts::toString);
  }

  @Test
  void refiningMendsADipoleThatIsTooNear() {
    String yaml =
        """
        wavenumber: 1
        materials: {1: {epsilon: 4}}
        sources: [{dipole: {position: [0, 0, 1.2], moment: [0, 0, 1]}}]
        """;
    only(solve(caseOf(Body.geodesic(3, 1), yaml)), "closer to a surface", "refine");
    Solved fine = solveQuietly(caseOf(Body.geodesic(7, 1), yaml));
    List<Layer> ball = List.of(new Layer(radius(fine), Complex.real(4)));
    double exact = DipoleSeries.of(1, ball, 1.2, 1).total();
    assertClose(exact, fine.figure(0, "decay_enhancement"), 0.02, "the finer mesh");
  }

  @Test
  void aSweepTellsEachKindOnceMarksItsRunsAndKeepsThem() throws IOException {
    Case input =
        caseOf(
            Body.geodesic(4, 1),
            "wavenumber: [1e-4, 0.5, 2e-4]\nregulariser: none\nmaterials: {1: {epsilon: 2}}");
    Solved solved = solve(input);
    Doubt doubt = only(solved, "for source 0", "solver: lu");
    assertEquals(2, solved.result().summary().warnings().size());
    String json = Files.readString(solved.folder().resolve("summary.json"));
    assertTrue(json.contains("\"remedy\": \"" + doubt.remedy() + "\""), json);
    assertTrue(Files.readString(solved.folder().resolve("report.html")).contains(doubt.remedy()));
    Path posted = fresh("");
    Result loaded = study.load(solved.folder(), Monitor.SILENT);
    for (Result result :
        List.of(
            solved.result(),
            study.export(loaded, input.settings().get("outputs"), posted, Monitor.SILENT),
            study.resume(input, solved.folder(), Monitor.SILENT))) {
      assertEquals(List.of(doubt), result.summary().doubts());
      assertEquals(
          List.of(true, false, true),
          result.runs().stream().map(run -> run.figures().containsKey("in_doubt")).toList());
    }
  }
}
