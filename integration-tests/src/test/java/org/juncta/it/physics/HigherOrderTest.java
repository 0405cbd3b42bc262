package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curved triangles, and currents of order 2 and 3, against series and against each other. */
class HigherOrderTest extends SolvingTest {
  private static final Layer GLASS = new Layer(1, new Complex(3, -0.3));
  private static final String GLASS_BALL =
      "wavenumber: 1.5\nmaterials: {'*': {epsilon: 3-0.3i}}\nsolver: {tolerance: 1e-6}\n";

  private Case ball(int parts, int order, String yaml) {
    return caseOf(
        CurvedBalls.write(Body.geodesic(parts, 1), fresh(".msh")), yaml + "\norder: " + order);
  }

  private static Skeleton skeleton(Result result) {
    return result.runs().get(0).solution().scene().skeleton();
  }

  /**
   * Halving the edges would gain 2^(2p + 1) in the limit; half of that is asked. At order 3 the
   * shape's error, which gains 2⁶ at most, is the larger.
   */
  @ParameterizedTest
  @CsvSource({"1, 2, 4, 5e-3", "2, 1, 16, 1e-3", "3, 1, 16, 1e-4"})
  void errorsFallAtTheRateOfTheOrder(int order, int parts, double gain, double most) {
    double[] mie = new Mie(1.5, GLASS).rcs();
    double coarse = Measures.error(mie, solve(ball(parts, order, GLASS_BALL)).rcs());
    double fine = Measures.error(mie, solve(ball(2 * parts, order, GLASS_BALL)).rcs());
    assertAtMost(most, fine, "the finer mesh");
    assertAtMost(coarse / gain, fine, "the rate");
  }

  @ParameterizedTest
  @CsvSource({"pec, 0, 1e-6", "'{surface-impedance: 150+100i}', 150, 100"})
  void aConductorMatchesMie(String material, double resistance, double reactance) {
    Complex admittance = Complex.real(376.730313668).over(new Complex(resistance, reactance));
    Mie mie = new Mie(1.5, new Layer(1, Complex.real(1e-6), Complex.real(1e6), admittance));
    assertClose(
        mie.rcs(),
        solve(ball(2, 2, "wavenumber: 1.5\nmaterials: {'*': " + material + "}")).rcs(),
        2e-3,
        material);
  }

  @Test
  void farBelowTheWavelengthABallIsItsDipole() {
    Solved solved = solve(ball(2, 2, "wavenumber: 1e-7\nmaterials: {'*': {epsilon: 4}}"));
    assertClose(8 * Math.PI / 3 * 1e-28 / 4, solved.figure(0, "scattering_m2"), 1e-3, "Rayleigh's");
    assertAtMost(30, solved.iterations(), "iterations");
  }

  @Test
  void aDipoleDecaysAsTheSeriesSays() {
    Solved solved =
        solve(
            ball(
                2,
                2,
                GLASS_BALL + "sources: [{dipole: {position: [0, 0, 1.8], moment: [0, 0, 1]}}]"));
    DipoleSeries series = DipoleSeries.of(1.5, List.of(GLASS), 1.8, 1);
    assertClose(series.total(), solved.figure(0, "decay_enhancement"), 1e-3, "total");
    assertClose(series.radiative(), solved.figure(0, "radiative_enhancement"), 1e-3, "radiative");
  }

  @Test
  void smallBodiesFarApartAreSolvedAsWellAsOne() {
    Body ball = Body.geodesic(2, 0.5);
    Case input =
        caseOf(
            ball.with(ball.moved(p -> p.plus(new Vector3(60, 0, 0))), 0, 2),
            "wavelength: 1000\norder: 2\nmaterials: {'*': pec}");
    assertClose(solve(input.with("solver", "lu")).rcs(), solve(input).rcs(), 2e-3, "by GMRES");
  }

  @Test
  void theFieldJustInsideAndOutsideASmallBallIsStatic() {
    Solved solved =
        solve(
            ball(
                2,
                3,
                "wavenumber: 1e-2\nmaterials: {'*': {epsilon: 4}}\noutputs: {near-field: {points: [[0.599, 0.799, 0], [1.1, 0, 0]]}}"));
    double[] field = Measures.column(solved.folder().resolve("near-field.csv"), "ex_re");
    assertArrayEquals(new double[] {0.5, 1 + Math.pow(1.1, -3)}, field, 0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aJunctionBetweenLikeMaterialsIsNotSeen(int order) {
    String yaml = "wavenumber: 2\nmaterials: {'*': {epsilon: 3}}\norder: " + order;
    double[] whole = solve(caseOf(Body.blocks(0.5, 1, "11"), yaml), "classic").rcs();
    for (String formulation : List.of("classic", "ql")) {
      assertClose(
          whole,
          solve(caseOf(Body.blocks(0.5, 1, "12"), yaml), formulation).rcs(),
          5e-3,
          formulation);
    }
  }

  @Test
  void theMultipoleMethodTakesCurvedTrianglesAndManySources() {
    Case input =
        caseOf(
            CurvedBalls.write(Body.geodesic(6, 1), fresh(".msh")),
            "wavenumber: 5\norder: 2\noperators: multipole\nmaterials: {'*': {epsilon: 2-0.2i}}\n"
                + "sources: [plane-wave, {plane-wave: {theta: [40, 90], phi: 0, polarisation: s}}]");
    Solved solved = solve(input);
    assertTrue(solved.result().summary().measures().get("multipole_levels") > 0);
    Mie mie = new Mie(5, new Layer(1, new Complex(2, -0.2)));
    for (int run = 0; run < 3; run++) {
      assertClose(mie.absorption(), solved.figure(run, "absorption_m2"), 1e-3, "absorption");
    }
  }

  @Test
  void compressedOperatorsGiveTheDenseAnswer() {
    Case input =
        caseOf(
            CurvedBalls.write(Body.geodesic(3, 1), fresh(".msh")),
            GLASS_BALL + "order: 2\noperators: compressed");
    assertClose(new Mie(1.5, GLASS).rcs(), solve(input).rcs(), 5e-4, "compressed");
  }

  @Test
  void aStoredSolutionKeepsOrderAndShape() {
    Solved solved = solve(ball(1, 2, GLASS_BALL));
    Result loaded = study.load(solved.folder().resolve("solution.juncta"), Monitor.SILENT);
    assertEquals(skeleton(solved.result()).mesh(), skeleton(loaded).mesh());
    assertEquals(2, skeleton(loaded).order());
    Path again = fresh("");
    study.export(
        loaded,
        study.parse("outputs: {rcs: true}", folder).settings().get("outputs"),
        again,
        Monitor.SILENT);
    assertArrayEquals(solved.rcs(), Measures.column(again.resolve("rcs.csv"), "rcs_m2"));
  }

  @Test
  void uncurvedTrianglesAreTheCornersAlone() {
    Solved flat = solve(ball(2, 1, GLASS_BALL + "mesh: {curved: false}"));
    assertFalse(skeleton(flat.result()).mesh().isCurved());
    assertClose(solve(caseOf(Body.geodesic(2, 1), GLASS_BALL)).rcs(), flat.rcs(), 1e-5, "flat");
  }

  @Test
  void anotherFormulationRefusesTheOrderAndGetsFlatTriangles() {
    Case input = ball(1, 2, GLASS_BALL + "formulation: mueller");
    String message = assertThrows(BadInputException.class, () -> solve(input)).getMessage();
    assertTrue(message.contains("mueller") && message.contains("order 2"), message);
    assertFalse(skeleton(solve(input.with("order", "1")).result()).mesh().isCurved());
  }
}
