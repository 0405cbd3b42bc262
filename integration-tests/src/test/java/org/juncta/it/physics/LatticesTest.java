package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Monitor;
import org.juncta.api.background.Diffraction;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lattices, against other solvers, exact answers and the laws. */
class LatticesTest extends CellTest {
  private static final String GLASS = "{layers: [{epsilon: 1, top: 0}, {index: 1.5}]}";
  private static final String SLANTED =
      "sources: [{plane-wave: {theta: 35, phi: 25, polarisation: [s, p]}}]\n";

  private Case reference(String name) {
    return study.read(Folders.reference("lattices/" + name + ".yaml"));
  }

  @Test
  void anArrayOfSpheresAgreesWithMstm() {
    Case input = reference("sphere-array").with("order", "2").with("mesh.parameters.h", "70");
    Solved solved = solve(input);
    double[] expected = {0.037791, 0.058123, 0.032913};
    for (int run = 0; run < expected.length; run++) {
      assertEquals(expected[run], solved.figure(run, "reflectance"), 1e-4);
    }
    assertBalanced(solved, 1e-4);
    Solved alone = solve(input.with("lattice", "~").with("background", "~"));
    assertAtMost(2 * alone.iterations(), solved.iterations(), "iterations");
  }

  @Test
  void aRidgeOnGlassAgreesWithTheFourierModalMethod() {
    Solved solved = solve(reference("ridge-grating").with("mesh.parameters.h", "34"));
    double[][] expected = {
      {0.035916, 0.073369, 0.187880, 0.109695, 0.593141},
      {0.025826, 0.039797, 0.318096, 0.370792, 0.245489}
    };
    assertArrayEquals(
        Arrays.stream(expected).flatMapToDouble(Arrays::stream).toArray(),
        Measures.column(solved.folder().resolve("orders.csv"), "efficiency"),
        2e-3);
    assertBalanced(solved, 1e-4);
  }

  /** The rims are graded, and so are the seams between the cells. */
  @Test
  @LongRun
  void stripsAgreeWithWeinstein() {
    Solved solved =
        solve(
            reference("strip-grating").with("mesh.parameters.h", "0.125").with("accuracy", "6e-3"));
    double[] sines = {0.139400, 0.359800, 0.738080};
    for (int i = 0; i < sines.length; i++) {
      assertEquals(sines[i] * sines[i], solved.figure(2 * i, "reflectance"), 2e-3);
      assertEquals(1 - sines[i] * sines[i], solved.figure(2 * i + 1, "reflectance"), 2e-3);
    }
  }

  /**
   * The ratios of tangential E that a slab from z = 0 on reflects and passes, at the origin, by its
   * characteristic matrix. Vacuum lies before it.
   */
  private static Complex[] airy(
      double wavenumber,
      double sine,
      boolean isP,
      Complex epsilon,
      double thickness,
      double beyond) {
    Function<Complex, Complex> upright = own -> own.minus(Complex.real(sine * sine)).sqrt();
    Function<Complex, Complex> admittance =
        own -> isP ? own.over(upright.apply(own)) : upright.apply(own);
    Complex turn = upright.apply(epsilon).times(new Complex(0, wavenumber * thickness)).exp();
    Complex cos = turn.plus(turn.reciprocal()).times(0.5);
    Complex iSin = turn.minus(turn.reciprocal()).times(0.5);
    Complex first = admittance.apply(Complex.ONE);
    Complex own = admittance.apply(epsilon);
    Complex last = admittance.apply(Complex.real(beyond));
    Complex electric = cos.plus(iSin.times(last).over(own)).times(first);
    Complex magnetic = iSin.times(own).plus(cos.times(last));
    Complex back =
        upright.apply(Complex.real(beyond)).times(new Complex(0, wavenumber * thickness)).exp();
    return new Complex[] {
      electric.minus(magnetic).over(electric.plus(magnetic)),
      first.times(2).over(electric.plus(magnetic)).times(back)
    };
  }

  /**
   * The cell is oblique. Among layers the slab lies on one, or has an interface pass through it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | vacuum | 1",
        "3 | vacuum | 1",
        "2 | {layers: [{epsilon: 1, top: 0.4}, {index: 1.5}]} | 2.25",
        "2 | {layers: [{epsilon: 1, top: 0.17}, {index: 1.5}]} | 2.25"
      })
  void aSlabThatFillsTheCellGivesFresnelsValues(int order, String background, double beyond) {
    Body slab =
        block(0.4, order == 2 ? 3 : 2, 0, "1").moved(p -> p.plus(new Vector3(0.3 * p.y(), 0, 0)));
    Solved solved =
        solve(
            caseOf(
                    slab,
                    SLANTED
                        + "wavenumber: 3\nlattice: [[0.4, 0], [0.12, 0.4]]\nmaterials: {1: {epsilon: 4-0.5i}}")
                .with("order", "" + order)
                .with("background", background));
    double sine = Math.sin(Math.toRadians(35));
    Complex[] s = airy(3, sine, false, new Complex(4, -0.5), 0.4, beyond);
    Complex[] p = airy(3, sine, true, new Complex(4, -0.5), 0.4, beyond);
    double cosines = Math.sqrt((1 - sine * sine) / (1 - sine * sine / beyond));
    assertNear(s[0], order(solved, 0, true, 0, 0).s(), 2e-4, "r of s");
    assertNear(s[1], order(solved, 0, false, 0, 0).s(), 2e-4, "t of s");
    assertNear(p[0].negated(), order(solved, 1, true, 0, 0).p(), 2e-4, "r of p");
    assertNear(p[1].times(cosines), order(solved, 1, false, 0, 0).p(), 2e-4, "t of p");
    assertBalanced(solved, 2e-4);
  }

  /** The cell may be a single square across. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aResistiveSheetWithoutEndTakesHalfOfAWave(int split) {
    Solved solved =
        solve(
            caseOf(
                screen(0.5, split, 0, "1"),
                "wavenumber: 2\nlattice: [[0.5, 0], [0, 0.5]]\nmaterials: {screen: {sheet-impedance: 188.365}}"));
    assertNear(Complex.real(-0.5), order(solved, 0, true, 0, 0).p().negated(), 2e-4, "r");
    assertEquals(0.5, solved.figure(0, "absorptance"), 2e-4);
  }

  private static double[] fields(Solved solved) {
    Path file = solved.folder().resolve("near-field.csv");
    return Stream.of("ex", "ey", "ez", "hx", "hy", "hz")
        .flatMap(part -> Stream.of(part + "_re", part + "_im"))
        .flatMapToDouble(
            name ->
                Arrays.stream(Measures.column(file, name))
                    .map(value -> name.startsWith("h") ? 377 * value : value))
        .toArray();
  }

  private static final String PROBES =
      "outputs: {near-field: {points: [[0.1, 0.33, 0.45], [0.6, 0.1, 0.07], [7.75, -3.1, -0.11], [0.2, 0.1, -0.33], [0, 0, -0.25], [-2.3, 9, 0.03], [1, 2, -40], [3, 1, 25]]}}\n";

  /**
   * A body stands on the film, so that in one case it meets an interface and in the other a
   * junction.
   */
  @Test
  @LongRun
  void aFilmMayBeABodyOrALayer() {
    String material = "{epsilon: 3-0.3i}";
    String common =
        SLANTED
            + PROBES
            + "wavenumber: 4\norder: 2\nsolver: {tolerance: 1e-6}\nlattice: [[0.6, 0], [0, 0.6]]\n";
    Solved body =
        solve(
            caseOf(
                    block(0.2, 2, -0.4, "000 020 000", "111 111 111"),
                    common + "materials: {1: {epsilon: 2}}")
                .with("materials.2", material));
    Solved layer =
        solve(
            caseOf(block(0.2, 2, -0.4, "000 010 000"), common)
                .with("materials.1", material)
                .with(
                    "background",
                    "{layers: [{epsilon: 1, top: -0.2}, {epsilon: 2, top: 0}, vacuum]}"));
    assertSameOrders(body, layer, 1, 1e-3);
    assertClose(fields(body), fields(layer), 3e-3, "the near field");
  }

  /** The walls cut the body, so that pieces of it meet across them and other materials too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"vacuum | {epsilon: 2}", GLASS + " | {epsilon: 2, mu: 1.5}", "vacuum | pec"})
  @LongRun
  void theCellsOriginChangesNothing(String background, String second) {
    String common =
        SLANTED
            + PROBES
            + "wavenumber: 5\nsolver: {tolerance: 1e-6}\nlattice: [[0.9, 0], [0, 0.9]]\nbackground: %s\nmaterials: {1: {epsilon: 4-0.2i}, 2: %s}\n"
                .formatted(background, second);
    Body whole = Body.blocks(0.15, 1, "111200 111200 110000");
    Body cut = Body.blocks(0.15, 1, "200111 000110 000000 000000 000000 200111");
    // The two meshes have other diagonals, which a conductor's singular edges feel most.
    String order = "order: " + (second.equals("pec") ? 3 : 2);
    Solved expected = solve(caseOf(level(whole, 0, 0), common + order));
    Solved moved = solve(caseOf(level(cut, 0.45, 0.15), common + order));
    assertSameOrders(expected, moved, 1, 5e-4);
    assertClose(fields(expected), fields(moved), 2e-3, "the near field");
  }

  @Test
  void theFieldInAnyCopyOfABodyHasItsPhase() {
    Path file =
        solve(
                caseOf(
                    block(0.3, 1, 0, "1"),
                    SLANTED
                        + "wavenumber: 3\nlattice: [[1, 0], [0.2, 1]]\nmaterials: {1: {epsilon: 3}}\noutputs: {near-field: {points: [[0.1, 0.2, 0.1], [2.3, 1.2, 0.1]]}}"))
            .folder()
            .resolve("near-field.csv");
    IntFunction<Complex> field =
        row ->
            new Complex(Measures.column(file, "ey_re")[row], Measures.column(file, "ey_im")[row]);
    double along = 2.2 * Math.cos(Math.toRadians(25)) + Math.sin(Math.toRadians(25));
    assertTrue(field.apply(0).abs() > 0.3);
    assertNear(
        field.apply(0).times(Complex.polar(1, -3 * Math.sin(Math.toRadians(35)) * along)),
        field.apply(1),
        1e-6,
        "E");
  }

  /** Gmsh's walls cut the hole, and one has curves that the other lacks. */
  @Test
  @LongRun
  void aHexagonalCellMayCutItsHoleAnywhere() {
    Case input = reference("holes").with("order", "1");
    Solved cut = solve(input.with("mesh.parameters", "{x: 30, y: 20}"));
    Solved whole = solve(input);
    for (String key : List.of("reflectance", "transmittance", "absorptance")) {
      assertEquals(whole.figure(0, key), cut.figure(0, key), 1e-2, key);
    }
  }

  @Test
  void gmshMakesUnlikeWallsMatch() {
    Case input = reference("holes").with("mesh.parameters", "{x: 30, y: 20}");
    assertTrue(study.check(input, Monitor.SILENT).report().contains("edges join the next cells"));
  }

  /** With its top at z = 0. */
  private static Body level(Body body, double x, double y) {
    return body.moved(p -> p.plus(new Vector3(x, y, -0.15)));
  }

  /** The larger cell is over three wavelengths wide, and given by other vectors too. */
  @ParameterizedTest
  @ValueSource(strings = {"vacuum", GLASS})
  void aCellOfSeveralChangesNothing(String background) {
    String common =
        SLANTED
            + "wavenumber: 7\nsolver: {tolerance: 1e-6}\nmaterials: {'*': {epsilon: 3}}\nbackground: "
            + background;
    Body one = block(0.15, 1, -0.15, "11");
    Body nine = one;
    for (int cell = 1; cell < 9; cell++) {
      Vector3 shift = new Vector3(cell % 3, Math.floorDiv(cell, 3), 0);
      nine = nine.with(one.moved(p -> p.plus(shift)), 0, 1);
    }
    Solved expected = solve(caseOf(one, common).with("lattice", "[[1, 0], [0, 1]]"));
    assertSameOrders(
        expected, solve(caseOf(nine, common).with("lattice", "[[3, 0], [0, 3]]")), 3, 1e-4);
    Solved sheared = solve(caseOf(one, common).with("lattice", "[[1, 0], [2, 1]]"));
    assertNear(order(expected, 0, true, -1, 0).s(), order(sheared, 0, true, -1, -2).s(), 1e-5, "s");
  }

  /** Squares and the mesh between them. Each rim's singular current leaves an error of its own. */
  @Test
  @LongRun
  void aScreenAndItsComplementObeyBabinet() {
    String common =
        SLANTED
            + "wavenumber: 3.2\nlattice: [[1, 0], [0, 1]]\nmaterials: {screen: pec}\naccuracy: 1e-2";
    Solved squares = solve(caseOf(screen(0.5, 2, 0, "10 00"), common));
    Solved mesh = solve(caseOf(screen(0.5, 1, 0, "01 11"), common));
    assertNear(
        Complex.ONE,
        order(squares, 0, false, 0, 0).s().plus(order(mesh, 1, false, 0, 0).p()),
        3e-3,
        "s and p");
    assertNear(
        Complex.ONE,
        order(squares, 1, false, 0, 0).p().plus(order(mesh, 0, false, 0, 0).s()),
        3e-3,
        "p and s");
  }

  /**
   * At 30° an order opens in the air at a wavelength of 1.5, and upright at 1 and in the glass at
   * 1.5.
   */
  @ParameterizedTest
  @ValueSource(strings = {"vacuum", GLASS})
  void woodsAnomaliesAreFiniteAndContinuous(String background) {
    Solved solved =
        solve(
            caseOf(
                    block(0.2, 4, -0.2, "1"),
                    """
                    wavelength: [1.50000001, 1.5, 1.49999999, 1.00000001, 1, 0.99999999]
                    lattice: [[1, 0], [0, 0.2]]
                    materials: {1: {epsilon: 4}}
                    sources: [{plane-wave: {theta: [0, 30], polarisation: [s, p]}}]
                    """)
                .with("background", background));
    assertBalanced(solved, 1e-4);
    for (int exact : new int[] {4, 5, 6, 7, 16, 17, 18, 19}) {
      for (int beside : new int[] {exact - 4, exact + 4}) {
        Diffraction own = order(solved, exact, true, 0, 0);
        Diffraction other = order(solved, beside, true, 0, 0);
        assertNear(own.s().plus(own.p()), other.s().plus(other.p()), 2e-3, "run " + beside);
      }
    }
  }

  /** A conducting film, thick enough to guide waves, and a board on a ground under patches. */
  @Test
  void conductorsGoOnThroughTheWalls() {
    String common = SLANTED + "wavenumber: 9\norder: 2\nlattice: [[0.4, 0], [0, 0.4]]\n";
    Solved mirror = solve(caseOf(block(0.4, 3, 0, "1"), common + "materials: {1: pec}"));
    assertNear(Complex.real(-1), order(mirror, 0, true, 0, 0).s(), 1e-3, "r");
    assertEquals(0, mirror.figure(1, "transmittance"), 1e-5);
    Path patch = screen(0.2, 2, 0, "10 00");
    common = common.replace("wavenumber: 9", "wavenumber: 4");
    Solved layer =
        solve(
            caseOf(patch, common + "materials: {screen: {sheet-impedance: 377}}")
                .with(
                    "background",
                    "{layers: [{epsilon: 1, top: 0}, {epsilon: 2.5, top: 0.1}, pec]}"));
    Body board = block(0.4, 4, 0, "1").moved(p -> new Vector3(p.x(), p.y(), p.z() / 4));
    Solved body =
        solve(
            caseOf(
                    patch,
                    common + "materials: {screen: {sheet-impedance: 377}, '*': {epsilon: 2.5}}")
                .with(
                    "geometry",
                    "[%s, %s]"
                        .formatted(
                            quoted(patch),
                            quoted(MshFile.write(board, fresh(".msh"), "4.1", false))))
                .with("background", "{layers: [{epsilon: 1, top: 0.1}, pec]}"));
    assertSameOrders(layer, body, 1, 5e-3);
  }

  /** Far below the wavelength, strips across the field reflect in proportion to the frequency. */
  @Test
  void stripsFollowTheStaticLaw() {
    Solved solved =
        solve(
            caseOf(
                screen(0.25, 2, 0, "11"),
                SLANTED
                    + "wavenumber: [1e-2, 1e-4]\nlattice: [[1, 0], [0, 0.25]]\nmaterials: {screen: pec}"));
    assertBalanced(solved, 1e-4);
    assertNear(order(solved, 0, true, 0, 0).s(), order(solved, 2, true, 0, 0).s(), 3e-3, "r");
  }

  @Test
  void gradedStripsAgreeWithWeinstein() {
    Solved solved =
        solve(
            reference("strip-grating")
                .with("wavelength", "2")
                .with("mesh.parameters.h", "0.125")
                .with("accuracy", "1e-2"));
    assertEquals(0.3598 * 0.3598, solved.figure(0, "reflectance"), 2e-3);
  }

  @Test
  @LongRun
  void compressionKeepsTheAnswer() {
    Case input = reference("ridge-grating").with("mesh.parameters.h", "14");
    Solved compressed = solve(input.with("operators", "compressed"));
    assertEquals(List.of(), compressed.result().summary().warnings());
    assertSameOrders(solve(input.with("operators", "dense")), compressed, 1, 3e-4);
  }
}
