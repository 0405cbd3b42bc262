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
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ports and loads on dipoles. The references are from nec2c 1.3 with its extended kernel. */
class PortTest extends FaultTest {
  private static final String TWO_PORTS =
      "ports: [{voltage-gap: " + gap(0, 0) + "}, {voltage-gap: " + gap(0.25, 0) + "}]";

  private static String gap(double x, double z) {
    return "{position: [%s, 0, %s], direction: [0, 0, 1]}".formatted(x, z);
  }

  private Case wires(Body body, String yaml) {
    return caseOf(
        MshFile.write(body, fresh(".msh"), "2.2", false),
        "wavelength: 1\nmaterials: {1: pec}\n" + yaml);
  }

  private static Complex entry(Solved solved, String matrix, int row) {
    return new Complex(
        cell(solved, "network.csv", matrix + "_re", row),
        cell(solved, "network.csv", matrix + "_im", row));
  }

  @Test
  void twoDipolesCoupleAsWiresDo() {
    Solved solved =
        solve(
            fault("two-dipoles")
                .with("sources", "")
                .with("ports", TWO_PORTS.substring("ports: ".length())));
    Complex s21 = entry(solved, "s", 2);
    assertEquals(-9.10, 20 * Math.log10(s21.abs()), 0.2);
    assertEquals(-44, Math.toDegrees(Math.atan2(s21.im(), s21.re())), 3);
    assertAtMost(1e-4, entry(solved, "s", 1).minus(s21).abs(), "reciprocity");
    double kept = 1 - entry(solved, "s", 0).absSquared() - s21.absSquared();
    assertClose(
        kept / (8 * 50), solved.figure(0, "radiated_w"), 1e-3, "what neither port gets back");
    assertEquals(0, solved.figure(0, "energy_balance"), 1e-3);
    double mismatch = 10 * Math.log10(1 - entry(solved, "s", 0).absSquared());
    assertEquals(
        solved.figure(0, "gain_dbi") + mismatch, solved.figure(0, "realised_gain_dbi"), 1e-6);
    assertEquals(2, solved.result().runs().size());
  }

  @Test
  void theZMatrixIgnoresTheReferencesAndAConjugateOneMatches() {
    Case input = wires(Strips.at(0, 0.25), TWO_PORTS);
    Solved plain = solve(input);
    Complex z21 = entry(plain, "z", 2);
    Complex second = new Complex(20, 35);
    Complex seen =
        entry(plain, "z", 0).minus(z21.times(z21).over(entry(plain, "z", 3).plus(second)));
    Solved matched =
        solve(
            input
                .with("ports[0].impedance", seen.conjugate().toString())
                .with("ports[1].impedance", second.toString()));
    for (int i = 0; i < 4; i++) {
      assertAtMost(0.02, entry(matched, "z", i).minus(entry(plain, "z", i)).abs(), "ohms");
    }
    assertAtMost(1e-3, entry(matched, "s", 0).abs(), "S11");
    assertAtMost(1e-3, entry(matched, "s", 1).minus(entry(matched, "s", 2)).abs(), "reciprocity");
  }

  @Test
  void aDipoleWithACoilAgreesWithAWire() {
    String coil = "loads: [{gap: " + gap(0, 0.12) + ", resistance: 5, inductance: 40 nH}]";
    Solved solved =
        solve(
            wires(Strips.at(0), "ports: {voltage-gap: " + gap(0, 0) + "}\n" + coil)
                .with("frequency", "280 MHz"));
    assertEquals(64.5, solved.figure(0, "resistance_ohm"), 2);
    assertEquals(-29.7, solved.figure(0, "reactance_ohm"), 5);
    assertEquals(0.9527, solved.figure(0, "efficiency"), 0.002);
  }

  @Test
  void aHugeLoadAtTheFeedLeavesThePattern() {
    Case input = wires(Strips.at(0), "solver: gmres\nsources: {voltage-gap: " + gap(0, 0) + "}");
    Solved choked = solve(input.with("loads", "{gap: " + gap(0, 0) + ", resistance: 10 Mohm}"));
    Solved bare = solve(input);
    assertClose(
        bare.figure(0, "resistance_ohm") / 1e7, choked.figure(0, "efficiency"), 1e-3, "efficiency");
  }

  @Test
  void aLoadAtTheFeedAddsItsImpedance() {
    Case input = wires(Strips.at(0), "ports: {voltage-gap: " + gap(0, 0) + "}");
    Complex bare = entry(solve(input), "z", 0);
    double omega = 2 * Math.PI * 299_792_458;
    String load =
        "{gap: "
            + gap(0, 0)
            + ", resistance: 300, inductance: 50 nH, capacitance: 2 pF, parallel: %s}";
    Complex series = new Complex(300, omega * 50e-9 - 1 / (omega * 2e-12));
    Complex parallel = new Complex(1 / 300.0, omega * 2e-12 - 1 / (omega * 50e-9)).reciprocal();
    assertAtMost(
        0.05,
        entry(solve(input.with("loads", load.formatted(false))), "z", 0)
            .minus(bare.plus(series))
            .abs(),
        "series");
    assertAtMost(
        0.05,
        entry(solve(input.with("loads", load.formatted(true))), "z", 0)
            .minus(bare.plus(parallel))
            .abs(),
        "parallel");
  }

  /** By reciprocity its area is λ²/4π times its realised gain. The result outlives its file. */
  @Test
  void aPortReceivesByItsGain() {
    Case input =
        wires(
            Strips.at(0),
            "ports: {voltage-gap: "
                + gap(0, 0)
                + "}\nsources: {plane-wave: {direction: [0, 1, 0], polarisation: [0, 0, 1]}}");
    Solved solved = solve(input);
    double area = Math.pow(10, solved.figure(1, "realised_gain_dbi") / 10) / (4 * Math.PI);
    assertClose(
        area / (2 * 376.7303), cell(solved, "ports.csv", "received_w", 0), 1e-3, "received");
    assertClose(area, solved.figure(0, "absorption_m2"), 1e-3, "absorbed");
    assertEquals(0, solved.figure(0, "energy_balance"), 1e-3);
    assertEquals(78.5, solved.figure(1, "beamwidth_e_deg"), 1);
    assertEquals(360, solved.figure(1, "beamwidth_h_deg"));
    Path posted = fresh("");
    study.export(
        study.load(solved.folder(), Monitor.SILENT),
        input.settings().get("outputs"),
        posted,
        Monitor.SILENT);
    assertClose(
        entry(solved, "z", 0).re(),
        Measures.column(posted.resolve("network.csv"), "z_re")[0],
        1e-9,
        "posted");
  }

  /** z + iy, seen along +x, turns from z to −y: to the right, as x = z × −y. */
  @Test
  void crossedDipolesInQuadratureAreCircular() {
    List<Vector3> nodes = new ArrayList<>(Strips.at(0).nodes());
    List<Face> faces = new ArrayList<>(Strips.at(0).faces());
    int first = nodes.size();
    Body other = Strips.along(new Vector3(0, 1, 0), 0.002);
    nodes.addAll(other.nodes());
    other
        .faces()
        .forEach(f -> faces.add(new Face(f.a() + first, f.b() + first, f.c() + first, 0, 0)));
    Solved solved =
        solve(
            wires(
                new Body(nodes, faces),
                """
            sources:
              sum:
                - voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}
                - voltage-gap: {position: [0.002, 0, 0], direction: [0, 1, 0], voltage: i}
            outputs: {antenna: {theta: [90, 0], phi: 0, co-polar: 90}}
            """));
    assertAtMost(0.3, cell(solved, "gain.csv", "axial_ratio_db", 0), "axial ratio");
    assertEquals(
        cell(solved, "gain.csv", "gain_dbi", 0), cell(solved, "gain.csv", "rhcp_dbi", 0), 0.01);
    assertEquals(
        cell(solved, "gain.csv", "gain_dbi", 1), cell(solved, "gain.csv", "co_dbi", 1), 0.01);
    assertAtMost(-30, cell(solved, "gain.csv", "cross_dbi", 1), "cross-polar");
  }

  @Test
  void aCurvePlacesAGapAndCheckSaysWhere() throws IOException {
    Case strip = fault("thin-strip").with("mesh.parameters.L", "150");
    Path script = fresh(".geo");
    Files.writeString(
        script,
        Files.readString(strip.settings().get("geometry").path())
            + "Translate {7, 0, 0} { Surface{:}; }\nMeshSize{Point{:}} = 6;\nPhysical Curve(\"feed\") = Curve In BoundingBox{6.9, -2, -1, 7.1, 2, 1};\n");
    Case input =
        strip
            .with("geometry", quoted(script))
            .with("sources", "")
            .with("ports", "{name: tap, voltage-gap: {curve: feed, direction: [1, 0.3, 0]}}");
    String report = study.check(input, Monitor.SILENT).report();
    assertTrue(report.matches("(?s).*tap +\\[7 mm, 0, 0\\].*"), report);
    Solved solved = solve(input);
    assertClose(
        solve(strip).figure(0, "resistance_ohm"),
        solved.figure(0, "resistance_ohm"),
        5e-3,
        "resistance");
    assertEquals(1, study.load(solved.folder(), Monitor.SILENT).runs().size());
    assertRefused(input.with("ports.voltage-gap.curve", "fed"), "did you mean 'feed'");
    assertRefused(
        input.with("ports.voltage-gap.direction", "[0, 1, 0]"), "which its direction crosses");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ports[0].impedance| 50i| positive real part",
        "ports[1].voltage-gap.position| [0, 0, 0]| the same edges as the port 'port-1'",
        "ports[1].name| port-1| given twice",
        "sources| {voltage-gap: {position: [0, 0, 0], direction: [0, 0, -1]}}| its width and its direction",
        "ports[0].voltage-gap.voltage| 2| driven in turn",
        "loads| {gap: {position: [0, 0, 0.1], direction: [0, 0, 1]}}| give a resistance",
        "loads| {gap: {position: [0, 0, 0.1], direction: [0, 0, 1]}, inductance: 2 pF}| no unit of an inductance",
        "sweep.adaptive| 1| from 1e-5 to 0.1",
        "sweep.adaptve| 1e-3| adaptive"
      })
  void aMistakeIsNamed(String key, String value, String message) {
    assertRefused(wires(Strips.at(0, 0.25), TWO_PORTS).with(key, value), message);
  }

  private void assertRefused(Case input, String phrase) {
    String message =
        assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT))
            .getMessage();
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void aBandComesFromFewSolvesAndIsAccurate() {
    Case input =
        wires(
            Strips.at(0, 0.25),
            TWO_PORTS
                + "\nsolver: lu\noutputs: {antenna: false, currents: false, report: false, rcs: false}");
    Solved fitted =
        solve(
            input
                .with("frequency", "{from: 200 MHz, to: 400 MHz, count: 201}")
                .with("sweep.adaptive", "1e-3"));
    Solved each = solve(input.with("frequency", "{from: 200 MHz, to: 400 MHz, count: 21}"));
    assertAtMost(15, fitted.result().summary().measures().get("solved_frequencies"), "solves");
    for (int row = 0; row < 4 * 21; row++) {
      Complex exact = entry(each, "s", row);
      assertAtMost(
          1e-3 * exact.abs(),
          entry(fitted, "s", row / 4 * 40 + row % 4).minus(exact).abs(),
          "row " + row);
    }
  }

  /**
   * The references are those of openEMS in the tutorial. The mesh's error may excite a false pole.
   */
  @Test
  @LongRun
  void theTutorialsPatchIsMatchedWhereAnotherSolverHasIt() {
    fault("thin-strip");
    Solved solved = solve(study.read(Folders.checkout("examples/patch-antenna/case.yaml")));
    assertClose(2.430e9, cell(solved, "bandwidth.csv", "from_hz", 0), 2e-3, "the lower edge");
    assertClose(2.469e9, cell(solved, "bandwidth.csv", "to_hz", 0), 2e-3, "the upper edge");
    assertEquals(6.59, solved.figure(70, "gain_dbi"), 0.1);
    assertEquals(1, Measures.column(solved.folder().resolve("resonances.csv"), "q").length);
  }

  @Test
  void aMatchedBandHasItsEdgesAtTheLevel() {
    Case input =
        wires(
            Strips.at(0),
            "ports: {voltage-gap: " + gap(0, 0) + "}\noutputs: {currents: false, report: false}");
    Solved swept =
        solve(
            input
                .with("frequency", "{from: 270 MHz, to: 340 MHz, step: 2 MHz}")
                .with("sweep.adaptive", "1e-3"));
    Solved edges =
        solve(
            input.with(
                "frequency",
                "[%s, %s]"
                    .formatted(
                        cell(swept, "bandwidth.csv", "from_hz", 0),
                        cell(swept, "bandwidth.csv", "to_hz", 0))));
    assertEquals(-10, edges.figure(0, "s11_db"), 0.05);
    assertEquals(-10, edges.figure(1, "s11_db"), 0.05);
  }
}
