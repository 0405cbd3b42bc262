package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surface impedances, resistive sheets and good conductors. */
class ImpedanceTest extends MetalCases {
  private static final double WAVENUMBER = 3;
  private static final double RADIUS = 0.5;
  private static final double COPPER = 5.8e7;

  /** (1 + i) √(ωμ₀ / 2σ), in ohms. */
  private static final Complex SKIN =
      new Complex(1, 1).times(Math.sqrt(WAVENUMBER * Vacuum.IMPEDANCE / (2 * COPPER)));

  private static Layer shell(Complex epsilon, Complex mu, Complex ohms) {
    return new Layer(RADIUS, epsilon, mu, ohms.reciprocal().times(Vacuum.IMPEDANCE));
  }

  /** A shell on a magnetic wall takes all of tangential H. */
  private static Layer body(Complex ohms) {
    return shell(Complex.real(1e-6), Complex.real(1e6), ohms);
  }

  static Stream<Arguments> spheres() {
    return Stream.of(
        Arguments.of("metal: pec", body(new Complex(0, 1e-6))),
        Arguments.of("metal: {conductivity: 5.8e7}", body(SKIN)),
        Arguments.of("metal: {surface-impedance: {conductivity: 5.8e7}}", body(SKIN)),
        Arguments.of("metal: {surface-impedance: 150+100i}", body(new Complex(150, 100))),
        Arguments.of(
            "metal: {sheet-impedance: 200}, '*': vacuum",
            shell(Complex.ONE, Complex.ONE, Complex.real(200))),
        Arguments.of(
            "metal: {sheet-impedance: 300-200i}, '*': {epsilon: 2-0.2i}",
            shell(new Complex(2, -0.2), Complex.ONE, new Complex(300, -200))));
  }

  @ParameterizedTest
  @MethodSource("spheres")
  void aSphereConvergesToMie(String materials, Layer layer) {
    Mie mie = new Mie(WAVENUMBER, layer);
    String yaml = "wavenumber: 3\nformulation: classic\nmaterials: {" + materials + "}";
    Solved coarse = solve(surfacesWith(Body.sphere(3, RADIUS), ALL, ALL, yaml));
    Solved fine = solve(surfacesWith(Body.sphere(6, RADIUS), ALL, ALL, yaml));
    double error = Measures.error(mie.rcs(), fine.rcs());
    double limit =
        Measures.extrapolated(coarse.figure(0, "absorption_m2"), fine.figure(0, "absorption_m2"));
    assertAtMost(0.3 * Measures.error(mie.rcs(), coarse.rcs()), error, "second order");
    assertAtMost(0.05, error, "the finer mesh");
    assertEquals(mie.absorption(), limit, 0.01 * Math.abs(mie.absorption()) + 1e-9, "absorption");
    if (!fine.result().runs().get(0).solution().scene().skeleton().conductors().isEmpty()) {
      assertAtMost(40, fine.iterations(), "iterations");
    }
  }

  @Test
  void aSheetRunsFromAPerfectConductorToNothing() {
    Body halves = Body.blocks(0.5, 3, "12");
    Case free = surfaces(halves, WALL, WALL, "materials: {metal: pec}");
    assertClose(
        solve(free).rcs(),
        solve(free.with("materials.metal", "{sheet-impedance: 1e-4}")).rcs(),
        1e-4,
        "hardly any");
    String media =
        "'*': {epsilon: 3}, left: {epsilon: 2, inside: [0.2, 0.2, 0.2]}}\nformulation: classic";
    Case between = surfaces(halves, ALL, WALL, "materials: {metal: pec, " + media);
    assertClose(
        solve(between).rcs(),
        solve(between.with("materials.metal", "{sheet-impedance: 0}")).rcs(),
        1e-12,
        "none");
    assertClose(
        solve(surfaces(halves, ALL, WALL, "materials: {" + media)).rcs(),
        solve(between.with("materials.metal", "{sheet-impedance: 1e12}")).rcs(),
        2e-4,
        "huge");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e12})
  void aFaintCoatAbsorbsWhatTheSeriesSays(double ohms) {
    String yaml =
        "wavenumber: 3\nmaterials: {'*': {epsilon: 2}, metal: {sheet-impedance: %s Mohm}}"
            .formatted(ohms / 1e6);
    double[] absorbed =
        IntStream.of(3, 6)
            .mapToDouble(
                split ->
                    solve(surfacesWith(Body.sphere(split, RADIUS), ALL, ALL, yaml))
                        .figure(0, "absorption_m2"))
            .toArray();
    // So little loss goes with 1/Zs, and the series would lose it to rounding.
    Mie mie = new Mie(WAVENUMBER, shell(Complex.real(2), Complex.ONE, Complex.real(1e7)));
    assertClose(
        mie.absorption() * 1e7 / ohms,
        Measures.extrapolated(absorbed[0], absorbed[1]),
        0.01,
        "absorption");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "metal: {conductivity: 5.8e7} | A sheet takes pec or a sheet-impedance",
        "metal: {surface-impedance: 1} | A sheet takes pec or a sheet-impedance",
        "metl: pec | did you mean 'metal'"
      })
  void aPatchNeverBecomesTheBodyUnderIt(String material, String cause) {
    Body block = Body.blocks(0.5, 1, "1");
    Case input =
        surfaces(
            block, ALL, block.faces().get(0)::equals, "materials: {'*': vacuum, " + material + "}");
    String said = assertThrows(BadInputException.class, () -> solve(input)).getMessage();
    assertTrue(said.contains(cause), said);
  }

  @Test
  void aSheetBetweenDomainsOfVacuumApproachesAFreeOne() {
    String sheet = "materials: {metal: {sheet-impedance: 200}";
    double[] differences =
        IntStream.of(3, 6)
            .mapToObj(split -> Body.blocks(0.5, split, "12"))
            .mapToDouble(
                halves ->
                    Measures.error(
                        solve(surfaces(halves, WALL, WALL, sheet + "}")).rcs(),
                        solve(surfaces(halves, ALL, WALL, sheet + ", '*': vacuum}")).rcs()))
            .toArray();
    assertAtMost(0.6 * differences[0], differences[1], "first order");
  }

  /** Two of the four walls lie on the block, and two stand off it as fins. */
  @ParameterizedTest
  @ValueSource(strings = {"{epsilon: 3}", "{epsilon: 3-1i}", "{surface-impedance: 80+40i}", "pec"})
  void sheetsOnAndBesideABlockConserveEnergy(String block) {
    Solved coarse = solve(finned(2, block));
    Solved fine = solve(finned(4, block));
    for (Solved solved : List.of(coarse, fine)) {
      assertEquals(0, solved.figure(0, "energy_balance"), 1e-4);
      assertAtMost(100, solved.iterations(), "iterations");
    }
  }

  private Case finned(int split, String block) {
    return surfaces(
        Body.blocks(0.4, split, "12 34"),
        WALL.or(face -> face.behind() + face.front() == 1),
        WALL,
        "materials: {metal: {sheet-impedance: 150}, '*': " + block + "}");
  }

  @Test
  void aThinLayerHasTheResistanceOfItsThicknessAndAThickOneThatOfItsSkin() {
    Case plate = surfaces(Body.blocks(0.5, 1, "12"), WALL, WALL, "").with("wavenumber", "[3, 12]");
    List<Complex> thin =
        ohms(
            plate.with(
                "materials", "{metal: {sheet-impedance: {conductivity: 1e5, thickness: 50 nm}}}"));
    List<Complex> thick =
        ohms(
            plate.with(
                "materials", "{metal: {sheet-impedance: {conductivity: 5.8e7, thickness: 1 mm}}}"));
    for (int i = 0; i < 2; i++) {
      assertAtMost(1e-3, thin.get(i).minus(Complex.real(200)).abs(), "thin");
      assertAtMost(1e-8, thick.get(i).minus(SKIN.times(i + 1)).abs(), "thick");
    }
  }

  private List<Complex> ohms(Case input) {
    return study.solve(input, Monitor.SILENT).runs().stream()
        .map(run -> run.solution().scene().impedances().get(0).times(Vacuum.IMPEDANCE))
        .toList();
  }

  @Test
  void eachConductorHasItsAbsorptionAlsoAfterStorage() throws IOException {
    Case input = finned(1, "{surface-impedance: 80+40i}").with("outputs", "{absorption: {}}");
    Solved solved = solve(input);
    Path table = solved.folder().resolve("absorption.csv");
    double[] shares = Measures.column(table, "absorption_m2");
    assertTrue(shares.length == 2 && shares[0] > 0 && shares[1] > 0, Files.readString(table));
    assertTrue(Files.readAllLines(table).get(2).contains(",metal,"));
    assertClose(solved.figure(0, "absorption_m2"), shares[0] + shares[1], 1e-6, "the sum");
    Result stored = study.load(solved.folder(), Monitor.SILENT);
    assertEquals(
        solved.result().runs().get(0).solution().scene(), stored.runs().get(0).solution().scene());
    Path again = fresh("");
    study.export(stored, input.settings().get("outputs"), again, Monitor.SILENT);
    assertEquals(Files.readString(table), Files.readString(again.resolve("absorption.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "metal: {sheet-impedance: -5} | gain",
        "metal: {sheet-impedance: } | expected ohms",
        "metal: {sheet-impedance: {conductivity: 1e6}} | thickness",
        "metal: {sheet-impedance: {epsilon: 4, thickness: 0.2}} | too thick",
        "metal: {sheet-impedance: 5, epsilon: 2} | epsilon",
        "metal: {surface-impedance: {epsilon: 2}} | too small for a surface impedance",
        "metl: {sheet-impedance: 5} | needs a surface group",
        "metal: {sheet-impedance: 5}, 1: {sheet-impedance: 6} | shares triangles"
      })
  void aMistakeIsNamed(String materials, String cause) {
    Case input =
        surfaces(Body.sphere(1, RADIUS), ALL, ALL, "materials: {'*': vacuum, " + materials + "}");
    String said = assertThrows(BadInputException.class, () -> solve(input)).getMessage();
    assertTrue(said.contains(cause), said);
  }
}
