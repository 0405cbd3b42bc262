package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Monitor;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** Bodies among layers, against other solvers, exact equivalents and the laws. */
class LayersTest extends SolvingTest {
  private static final String GLASS =
      "background: {layers: [{epsilon: 1, top: 0}, {index: 1.5}]}\n";
  private static final String GUIDE =
      "background: {layers: [{epsilon: 1, top: 0}, {index: 2, top: 0.45}, {index: 1.3}]}\n";

  @InjectService NearFields nearFields;
  @InjectService FarFields farFields;

  private static Body block(double side, int split, double z, String... layers) {
    return Body.blocks(side, split, layers).moved(p -> p.plus(new Vector3(0, 0, z)));
  }

  /** The answers are MSTM's, over πR². */
  @ParameterizedTest
  @CsvSource({
    "sphere-on-glass, 100, 60, 3.9297, 0, 0.67841, 3.2513, 0",
    "gold-on-glass, 40, 24, 1.3741, 0.91350, 0.12025, 0.34032, 0",
    "sphere-on-waveguide, 90, 50, 4.4899, 0.45881, 0.75818, 3.0886, 0.18428"
  })
  void aSphereOverLayersAgreesWithMstm(
      String name,
      double radius,
      String size,
      double extinction,
      double absorption,
      double down,
      double up,
      double guided) {
    Case input =
        study
            .read(Folders.reference("layers/" + name + ".yaml"))
            .with("order", "2")
            .with("mesh.parameters.h", size);
    Solved solved = solve(input);
    double area = Math.PI * radius * radius * 1e-18;
    double[] expected = {extinction, absorption, down, up, guided};
    List<String> keys =
        List.of("extinction", "absorption", "scattering_down", "scattering_up", "guided");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i],
          solved.figure(0, keys.get(i) + "_m2") / area,
          2e-3 * expected[i],
          keys.get(i));
    }
    assertAtMost(
        1.5 * solve(input.with("background", "vacuum")).iterations(),
        solved.iterations(),
        "iterations");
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

  /** Two materials with a junction, which cross one interface and lie on another. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void layersOfOneMaterialAreFreeSpace(int order) {
    Case free =
        caseOf(
                block(0.3, 1, -0.3, "12", "10"),
                """
            wavenumber: 2.5
            background: {index: 1.3}
            materials: {1: {epsilon: 4-0.5i}, 2: {epsilon: 2, mu: 1.5}}
            formulation: classic
            solver: {tolerance: 1e-7}
            operators: {quadrature: 1e-4}
            sources: [{plane-wave: {theta: 130, phi: 20, polarisation: p}}]
            outputs: {near-field: {points: [[0.8, 0.1, 0], [0.1, 0.1, -0.4], [0.45, 0.15, 0.1], [2, 1, 3]]}}
            """)
            .with("order", "" + order);
    Solved expected = solve(free);
    Solved layered =
        solve(
            free.with(
                "background",
                "{layers: [{index: 1.3, top: -0.3}, {index: 1.3, top: 0}, {index: 1.3}]}"));
    for (String key : List.of("scattering_m2", "absorption_m2", "extinction_m2")) {
      assertClose(expected.figure(0, key), layered.figure(0, key), 1e-4, key);
    }
    assertClose(expected.rcs(), layered.rcs(), 1e-4, "the pattern");
    assertClose(fields(expected), fields(layered), 1e-4, "the near field");
  }

  @ParameterizedTest
  @CsvSource({"0.15, '{epsilon: 3-0.5i}'", "0, '{epsilon: 3-0.5i}'", "0, pec"})
  void aGroundActsAsTheImage(double height, String material) {
    String common =
        "wavenumber: 3\norder: 2\nformulation: classic\nsolver: {tolerance: 1e-7}\nmaterials: {'*': %s}\noutputs: {rcs: {theta: [0, 30, 60, 85], phi: [0, 100]}}\n"
            .formatted(material);
    String wave = "{plane-wave: {direction: [0.6, 0, -0.8], polarisation: [0.8, 0.5i, 0.6]}}";
    String image = "{plane-wave: {direction: [0.6, 0, 0.8], polarisation: [-0.8, -0.5i, 0.6]}}";
    // The face on the ground has unknowns that the pair lacks, so the two agree only in the limit.
    Body body = block(0.5, 2, height, "1");
    Body open =
        new Body(
            body.nodes(),
            body.faces().stream()
                .filter(
                    face ->
                        IntStream.of(face.a(), face.b(), face.c())
                            .anyMatch(n -> body.nodes().get(n).z() > 0))
                .toList());
    // The loader joins the two halves where they meet.
    Body mirrored = open.moved(p -> new Vector3(p.x(), p.y(), -p.z()));
    Body both = open.with(mirrored, 0, height == 0 ? 1 : 2);
    Solved grounded =
        solve(
            caseOf(
                body,
                common
                    + "background: {layers: [{pec: true, top: 0}, vacuum]}\nsources: ["
                    + wave
                    + "]"));
    Solved pair = solve(caseOf(both, common + "sources: [{sum: [" + wave + ", " + image + "]}]"));
    for (String column : List.of("f_theta_re", "f_phi_im")) {
      assertClose(pair.column(column), grounded.column(column), 5e-4, column);
    }
    assertEquals(0, grounded.figure(0, "scattering_down_m2"));
    assertEquals(0, grounded.figure(0, "energy_balance"), 1e-3);
  }

  /** Its lossy part absorbs what the film would have. */
  @Test
  void aBodyOfItsLayersMaterialsIsInvisible() {
    Case input =
        caseOf(
            block(0.4, 1, -0.4, "1", "2"),
            """
            wavenumber: 2
            order: 2
            background: {layers: [{epsilon: 1, top: 0}, {epsilon: 4-1i, top: 0.6}, {index: 1.5}]}
            materials: {1: vacuum, 2: {epsilon: 4-1i}}
            sources: [{plane-wave: {theta: [40, 125], polarisation: p}}]
            """);
    Solved hidden = solve(input);
    Solved seen = solve(input.with("materials.1", "{epsilon: 4}"));
    for (int run = 0; run < 2; run++) {
      assertAtMost(
          1e-5 * seen.figure(run, "scattering_up_m2"),
          hidden.figure(run, "scattering_up_m2"),
          "up");
      assertClose(
          hidden.figure(run, "absorption_m2"),
          hidden.figure(run, "extinction_m2"),
          2e-3,
          "all that it takes");
    }
  }

  private Complex reaction(Solution source, Solution probe) {
    Dipole dipole = (Dipole) probe.incident();
    Field field = nearFields.at(source, List.of(dipole.position()), Monitor.SILENT).get(0).total();
    return dipole.isMagnetic()
        ? field.magnetic().dot(dipole.current()).negated()
        : field.electric().dot(dipole.current());
  }

  /** The sphere is cut at the film's lower face, and the plane wave is totally reflected. */
  @Test
  void reciprocityAndTheBalanceHoldWithGuidedWaves() {
    Body ball = Body.geodesic(2, 0.3);
    Solved solved =
        solve(
            caseOf(
                CurvedBalls.write(ball, fresh(".msh")),
                """
                wavenumber: 3
                order: 2
                background: {layers: [{epsilon: 1, top: -0.07}, {index: 2, top: 0.45}, {index: 1.3}]}
                materials: {'*': {epsilon: 9-0.5i}}
                sources:
                  - dipole: {position: [0.7, 0.1, 0.2], moment: [1e-12, 0, 2e-12]}
                  - dipole: {position: [-0.2, 0.6, -0.4], moment: [0, 3e-4, 1e-4], kind: magnetic}
                  - plane-wave: {theta: 120, phi: 30, polarisation: p}
                solver: {tolerance: 1e-7}
                outputs: {aperture: {na: 1.3}}
                """));
    List<Solution> runs = solved.result().runs().stream().map(run -> run.solution()).toList();
    Complex there = reaction(runs.get(0), runs.get(1));
    assertEquals(0, reaction(runs.get(1), runs.get(0)).minus(there).abs() / there.abs(), 1e-4);
    for (int run = 0; run < 3; run++) {
      assertEquals(0, solved.figure(run, "energy_balance"), 2e-4);
    }
    assertTrue(solved.figure(0, "guided_w") > 0.3 * solved.figure(0, "emitted_w"));
    assertTrue(solved.figure(2, "guided_m2") > 0.1 * solved.figure(2, "extinction_m2"));
    assertClose(
        solved.figure(2, "scattering_up_m2"),
        solved.figure(2, "aperture_up_m2"),
        1e-6,
        "a full aperture");

    // The wave's field at the dipole is the dipole's far field, back along the wave.
    PlaneWave wave = (PlaneWave) runs.get(2).incident();
    ComplexVector3 far =
        farFields.total(runs.get(0)).at(List.of(wave.direction().times(-1))).get(0);
    Complex expected = reaction(runs.get(2), runs.get(0)).times(new Complex(0, -3 / (4 * Math.PI)));
    assertEquals(0, far.dot(wave.polarisation()).minus(expected).abs() / expected.abs(), 1e-4);
  }

  /**
   * Silicon on insulator, whose mode leaks too slowly to see; and two films, whose modes are twins.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{index: 3.48, top: -2}, {index: 1.444, top: 0}, {index: 3.48, top: 0.22}, vacuum",
        "{index: 1.444, top: -2.22}, {index: 3.48, top: -2}, {index: 1.444, top: 0}, {index: 3.48, top: 0.22}, {index: 1.444}"
      })
  void theNarrowestModesKeepTheirPower(String layers) {
    Solved solved =
        solve(
            caseOf(
                block(0.05, 1, 0.6, "1"),
                """
                wavelength: [1.5, 1.6, 1.7]
                background: {layers: [%s]}
                materials: {1: {epsilon: 3}}
                sources: [{dipole: {position: [0, 0, 0.1], moment: [1, 0, 1]}}]
                """
                    .formatted(layers)));
    for (int run = 0; run < 3; run++) {
      assertTrue(solved.figure(run, "guided_w") > 0.5 * solved.figure(run, "emitted_w"));
      assertEquals(0, solved.figure(run, "energy_balance"), 2e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.3", "10", "1e3", "5.8e7"})
  void aConductorOnAConductingLayerIsSolvedToItsEnd(String conductivity) {
    Case input =
        caseOf(
            block(0.1, 1, 0, "1"),
            "wavelength: 0.6\nmaterials: {1: pec}\nsources: [{plane-wave: {theta: 135, polarisation: p}}]\n"
                + ("background: {layers: [{conductivity: " + conductivity + ", top: 0}, vacuum]}"));
    assertClose(
        solve(input.with("solver", "lu")).rcs(),
        solve(input.with("solver", "gmres")).rcs(),
        1e-3,
        "RCS");
  }

  @Test
  void aFaceOnGlassIsTheLimitOfAClosingGap() {
    String yaml = "wavenumber: 2\n" + GLASS + "materials: {1: {epsilon: -10-1i}}";
    double[] absorbed =
        Stream.of(0.0, 1e-4, 2e-4)
            .mapToDouble(
                gap ->
                    solve(caseOf(block(0.3, 2, -0.3 - gap, "1"), yaml)).figure(0, "absorption_m2"))
            .toArray();
    assertTrue(Math.abs(absorbed[1] / absorbed[0] - 1) > 3e-4, "the gap is seen");
    assertClose(absorbed[0], 2 * absorbed[1] - absorbed[2], 1e-4, "the limit");
  }

  @Test
  void aCompressedRemainderGivesTheDenseAnswer() {
    Case input =
        caseOf(
            block(0.4, 3, -0.4, "1111"),
            "wavenumber: 2\n" + GUIDE + "materials: {1: {epsilon: 3}}");
    Solved compressed = solve(input.with("operators", "compressed"));
    assertTrue(
        compressed.result().summary().measures().get("compression_error") > 1e-7,
        "no block is far");
    assertClose(
        solve(input.with("operators", "dense")).rcs(), compressed.rcs(), 2e-4, "the pattern");
  }

  /** Far below the wavelength the remainder's charges are stored apart. */
  @Test
  void aSmallBodyOnGlassScattersAsTheFourthPower() {
    Solved solved =
        solve(
            caseOf(
                block(1, 2, -1, "1"),
                "wavenumber: [1e-3, 1e-5]\n" + GLASS + "materials: {1: {epsilon: 5}}"));
    double ratio = solved.figure(0, "scattering_m2") / solved.figure(1, "scattering_m2");
    assertEquals(8, Math.abs(Math.log10(ratio)), 1e-3);
  }

  @Test
  @LongRun
  void aDiscOnGlassReachesItsAccuracyAndIsTheLimitOfAClosingGap() {
    Case input = study.read(Folders.reference("layers/disc.yaml"));
    Solved lying = solve(input.with("accuracy", "1e-3"));
    assertAtMost(1e-3, lying.figure(0, "estimated_error"), "the estimate");
    Solved lifted = solve(input.with("order", "3").with("mesh.parameters.gap", "0.01"));
    assertClose(
        lying.figure(0, "absorption_m2"), lifted.figure(0, "absorption_m2"), 1e-3, "absorption");
  }
}
