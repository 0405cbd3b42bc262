package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Voltage gaps, at a wavelength of 1 m. */
class AntennaTest extends MetalCases {
  private static final String GAP = "{voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}";

  /** Half a wavelength along z, and as wide as four radii of a wire of 1 mm. */
  private Case dipole(String source) {
    List<Vector3> nodes = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i <= 50; i++) {
      nodes.add(new Vector3(-0.002, 0, 0.01 * (i - 25)));
      nodes.add(new Vector3(0.002, 0, 0.01 * (i - 25)));
      if (i > 0) {
        faces.add(new Face(2 * i - 2, 2 * i - 1, 2 * i, 0, 0));
        faces.add(new Face(2 * i - 1, 2 * i, 2 * i + 1, 0, 0));
      }
    }
    return caseOf(
        MshFile.write(new Body(nodes, faces), fresh(".msh"), "2.2", false),
        "wavelength: 1\nmaterials: {1: pec}\nsources: [" + source + "]");
  }

  private static Complex impedance(Solved solved, int run) {
    return new Complex(solved.figure(run, "resistance_ohm"), solved.figure(run, "reactance_ohm"));
  }

  @Test
  void aHalfWaveDipoleHasItsKnownImpedanceAndGain() {
    Solved solved = solve(dipole(GAP));
    // nec2c 1.3 gives a wire of this radius, in 51 segments with its extended kernel, 85.9 + 48.7i
    // Ω.
    assertEquals(85.9, impedance(solved, 0).re(), 3);
    assertEquals(48.7, impedance(solved, 0).im(), 4);
    assertEquals(2.15, solved.figure(0, "gain_dbi"), 0.05);
    assertClose(solved.figure(0, "input_w"), solved.figure(0, "radiated_w"), 1e-3, "power");
    double broadside = Measures.column(solved.folder().resolve("gain.csv"), "gain_dbi")[18];
    assertEquals(solved.figure(0, "gain_dbi"), broadside, 1e-3);
  }

  @Test
  void aNarrowBandFeedsAsALineDoesAndOneWiderThanTheConductorIsRefused() {
    Case input = dipole(GAP);
    Complex line = impedance(solve(input), 0);
    Solved band = solve(input.with("sources[0].voltage-gap.width", "0.001"));
    assertEquals(0, impedance(band, 0).minus(line).abs(), 0.005 * line.abs());
    Solved wide = solve(input.with("sources[0].voltage-gap.width", "0.035").with("order", "2"));
    assertClose(wide.figure(0, "input_w"), wide.figure(0, "radiated_w"), 1e-3, "power");
    String message =
        assertThrows(
                BadInputException.class,
                () -> solve(input.with("sources[0].voltage-gap.width", "4")))
            .getMessage();
    assertTrue(message.contains("500 mm"), message);
  }

  @Test
  void aGapWhosePositionIsRoundedOutlastsRefinement() {
    Case input = dipole(GAP).with("accuracy", "1e-2");
    Solved rounded = solve(input.with("sources[0].voltage-gap.position", "[0, 0, 0.00003]"));
    assertTrue(
        rounded.result().runs().get(0).solution().scene().skeleton().mesh().triangleCount() > 100);
    Complex exact = impedance(solve(input), 0);
    assertEquals(0, impedance(rounded, 0).minus(exact).abs(), 1e-3 * exact.abs());
  }

  /** A band that reached the ground would drive it beside the strip, where no gap is. */
  @Test
  void aBandKeepsOffAGroundInThePlaneOfItsStrip() {
    List<Vector3> nodes = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    for (int row = -5; row <= 25; row++) {
      for (int column = -5; column <= 6; column++) {
        int at = nodes.size();
        nodes.add(new Vector3(0.01 * column - 0.005, 0, 0.01 * row));
        if (row > -5 && column > -5 && (row <= 0 || column == 1)) {
          faces.add(new Face(at - 13, at - 12, at - 1, 0, 0));
          faces.add(new Face(at - 12, at - 1, at, 0, 0));
        }
      }
    }
    Case input =
        caseOf(
            MshFile.write(new Body(nodes, faces), fresh(".msh"), "2.2", false),
            "wavelength: 1\nmaterials: {1: pec}\nsources: [" + GAP + "]");
    Complex line = impedance(solve(input), 0);
    Complex band = impedance(solve(input.with("sources[0].voltage-gap.width", "0.004")), 0);
    assertEquals(0, band.minus(line).abs(), 0.03 * line.abs());
  }

  @Test
  void aSweepGivesATouchstoneFileAndSurvivesStorage() throws IOException {
    Case sweep =
        dipole("{voltage-gap: {plane: {point: [5, 5, 0], normal: [0, 0, -2]}, voltage: 3i}}")
            .with("wavelength", "[1, 1.055]")
            .with("outputs", "{antenna: {reference: 72 ohm}}");
    Solved solved = solve(sweep);
    List<String> lines = Files.readAllLines(solved.folder().resolve("source-0.s1p"));
    assertEquals("# Hz S RI R 72.0", lines.get(1));
    double[] low =
        Stream.of(lines.get(2).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertEquals(Vacuum.SPEED_OF_LIGHT / 1.055, low[0], 1);
    // A dipole resonates about 5 % short of half a wavelength, with 72 Ω.
    assertEquals(0, Math.hypot(low[1], low[2]), 0.04);
    Path again = fresh("");
    Result stored = study.load(solved.folder(), Monitor.SILENT);
    study.export(stored, sweep.settings().get("outputs"), again, Monitor.SILENT);
    for (String name : List.of("source-0.s1p", "impedance.csv")) {
      assertEquals(
          Files.readString(solved.folder().resolve(name)), Files.readString(again.resolve(name)));
    }
  }

  @Test
  void aShortDipolesResistanceGoesWithTheSquareOfTheFrequency() {
    Solved solved = solve(dipole(GAP).with("wavelength", "[30, 100]"));
    for (int run = 0; run < 2; run++) {
      // 20 π² (L/λ)² holds for a triangular current; the gap's own capacitance draws some more.
      double triangular = 20 * Math.pow(Math.PI * 0.5 / (run == 0 ? 30 : 100), 2);
      assertEquals(0.9, impedance(solved, run).re() / triangular, 0.1);
      assertEquals(10 * Math.log10(1.5), solved.figure(run, "gain_dbi"), 0.05);
    }
    assertClose(impedance(solved, 0).re() * 0.09, impedance(solved, 1).re(), 0.01, "resistance");
  }

  /** A force is quadratic in the fields, so the cross terms of the two sums cancel. */
  @Test
  void whatAGapFeedsInDoesNotPushAlongAWave() {
    String wave = "{plane-wave: {direction: [1, 0, 0], polarisation: [0, 0, 1], amplitude: %s}}";
    String sum = "{sum: [" + GAP + ", " + wave + "]}";
    String sources = String.join(", ", GAP, wave.formatted(1), sum.formatted(1), sum.formatted(-1));
    Solved solved = solve(dipole(sources).with("wavelength", "25").with("outputs", "force"));
    double[] push = Measures.column(solved.folder().resolve("force.csv"), "fx_n");
    assertClose(2 * (push[0] + push[1]), push[2] + push[3], 0.01, "the parallelogram law");
  }

  @Test
  void gapsInASumActAtOnce() {
    String both = GAP + ", {sum: [" + GAP + ", " + GAP + "]}";
    Solved solved = solve(dipole(both));
    assertClose(4 * solved.figure(0, "input_w"), solved.figure(1, "input_w"), 1e-4, "power");
  }

  @Test
  void aBodyRadiatesWhatItIsFedAloneOrBesideADielectric() {
    String rest = "wavelength: 1\nsources: [" + GAP + "]\nmaterials: ";
    UnaryOperator<Vector3> centred = p -> p.minus(new Vector3(0.05, 0.05, 0.1));
    Solved alone = solve(caseOf(Body.blocks(0.1, 2, "1", "1").moved(centred), rest + "{1: pec}"));
    assertEquals(1, alone.figure(0, "efficiency"), 5e-3, "alone");
    for (String upper : List.of("12", "10")) {
      Body body = Body.blocks(0.1, 2, "12", upper).moved(centred);
      Solved beside = solve(caseOf(body, rest + "{1: pec, 2: {epsilon: 3}}"));
      assertEquals(1, beside.figure(0, "efficiency"), 0.01, upper);
    }
  }

  /** A strip of 0.4 by 0.05 m on a bar as long, and three times as wide. */
  private Case printed(int split, boolean withBar, String materials) {
    String[] layers = Collections.nCopies(8, "111 020").toArray(String[]::new);
    Body body = Body.blocks(0.05, split, layers).moved(p -> p.minus(new Vector3(0.075, 0.05, 0.2)));
    Predicate<Face> kept = withBar ? face -> face.behind() == 1 || face.front() == 1 : WALL;
    return surfacesWith(
        body, kept, WALL, "wavelength: 1\nsources: [" + GAP + "]\nmaterials: {" + materials + "}");
  }

  @Test
  void aStripPrintedOnVacuumApproachesAFreeOne() {
    double[] differences =
        IntStream.of(1, 2)
            .mapToDouble(
                split ->
                    impedance(solve(printed(split, true, "metal: pec, '*': vacuum")), 0)
                        .minus(impedance(solve(printed(split, false, "metal: pec")), 0))
                        .abs())
            .toArray();
    assertAtMost(0.6 * differences[0], differences[1], "after halving the edges");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metal: pec, '*': {epsilon: 3}",
        "metal: {sheet-impedance: 2}, '*': {epsilon: 3-0.3i}"
      })
  void aPrintedStripRadiatesOrLosesWhatItIsFed(String materials) {
    Solved solved = solve(printed(1, true, materials).with("outputs", "{absorption: {}}"));
    double lost =
        Arrays.stream(Measures.column(solved.folder().resolve("absorption.csv"), "absorbed_w"))
            .sum();
    assertClose(solved.figure(0, "input_w"), solved.figure(0, "radiated_w") + lost, 5e-3, "power");
  }

  @Test
  void aResistiveDipoleLosesWhatItsCurrentSays() {
    Solved solved = solve(dipole(GAP).with("materials.1", "{sheet-impedance: 0.02}"));
    // A sinusoidal current meets the resistance of half the strip's length, and radiates into 73 Ω.
    double loss = 0.02 * 0.25 / 0.004;
    assertClose(loss / (73 + loss), 1 - solved.figure(0, "efficiency"), 0.03, "loss");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "position: [0, 0, 0.004], direction: [0, 0, 1] | in the plane of the gap",
        "position: [0, 0, 0.25], direction: [0, 0, 1]  | free rim",
        "position: [1, 0, 0], direction: [0, 0, 1]     | near this point",
        "position: [0, 0, 0]                           | a position and a direction"
      })
  void aMisplacedGapIsRefused(String settings, String cause) {
    Case input = dipole("{voltage-gap: {" + settings + "}}");
    String said = assertThrows(BadInputException.class, () -> solve(input)).getMessage();
    assertTrue(said.contains(cause), said);
  }
}
