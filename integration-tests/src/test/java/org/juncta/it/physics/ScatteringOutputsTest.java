package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.api.study.Run;
import org.juncta.geometry.Vector3;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Monostatic sweeps, Mueller matrices, forces and T-matrices. */
class ScatteringOutputsTest extends SolvingTest {
  private static final Mie MIE = new Mie(2, 1.5, 1, new Layer(0.5, new Complex(4, -1)));
  private static final String SPHERE =
      "wavenumber: 2\nbackground: {epsilon: 1.5}\nmaterials: {1: {epsilon: 4-1i}}\n";
  private static final double WAVENUMBER = 2 * Math.sqrt(1.5);

  private static double[] column(Solved solved, String file, String name) {
    return Measures.column(solved.folder().resolve(file + ".csv"), name);
  }

  /** Measures a sphere on two meshes, and takes out the facets' error. */
  private double[] limit(String yaml, Function<Solved, double[]> measure) {
    double[] coarse = measure.apply(solve(caseOf(Body.sphere(3, 0.5), SPHERE + yaml)));
    double[] fine = measure.apply(solve(caseOf(Body.sphere(6, 0.5), SPHERE + yaml)));
    Arrays.setAll(fine, i -> Measures.extrapolated(coarse[i], fine[i]));
    return fine;
  }

  @ParameterizedTest
  @ValueSource(strings = {"{epsilon: 4}", "pec"})
  void aCompressedSweepAgreesWithSingleSolves(String material) {
    Solved solved =
        solve(
            caseOf(
                Body.twoCubes(2).moved(p -> p.plus(new Vector3(7, 0, -3))),
                """
            wavenumber: 2
            formulation: classic
            materials: {1: {epsilon: 2-0.1i}, 2: %s}
            sources: {plane-wave: {direction: [0, -1, -1], polarisation: [0, 1, -1]}}
            outputs:
              rcs: {theta: 45, phi: 90}
              monostatic: {theta: [45, 60], phi: {from: 0, to: 360, step: 1}}
            """
                    .formatted(material)));
    for (String[] names : new String[][] {{"f_theta", "vv"}, {"f_phi", "hv"}, {"f_phi", "vh"}}) {
      for (String part : List.of("_re", "_im")) {
        assertEquals(
            solved.column(names[0] + part)[0] / Math.sqrt(2),
            column(solved, "monostatic", names[1] + part)[180],
            3e-5,
            names[1]);
      }
    }
    double solves = solved.result().summary().measures().get("monostatic_solves");
    assertAtMost(50, solves, "solves for 1,444 waves");
    assertEquals(722, column(solved, "monostatic", "vv_dbsm").length);
    double vv =
        2
            * Math.PI
            * (Math.pow(solved.column("f_theta_re")[0], 2)
                + Math.pow(solved.column("f_theta_im")[0], 2));
    assertEquals(10 * Math.log10(vv), column(solved, "monostatic", "vv_dbsm")[180], 0.02);
  }

  @Test
  void aFrequencySweepKeepsItsSpacesAndAssemblesOnceForAllWaves() {
    Case one = caseOf(Body.twoCubes(1), TWO_CUBES).with("wavenumber", "2");
    Solved alone = solve(one);
    assembler.clearCache();
    Solved sweep =
        solve(one.with("wavenumber", "[1.5, 2]").with("outputs", "{monostatic: {}, mueller: {}}"));
    assertEquals(2 * alone.result().summary().assemblies(), sweep.result().summary().assemblies());
    List<Run> runs = sweep.result().runs();
    assertSame(runs.get(0).solution().spaces(), runs.get(1).solution().spaces());
    assertClose(alone.rcs(), Arrays.copyOfRange(sweep.rcs(), 74, 148), 1e-4, "second frequency");
  }

  @Test
  void muellerMatrixOfASphere() {
    Complex scale = new Complex(0, -WAVENUMBER);
    Complex s2 = MIE.farField(70, 0)[0].conjugate().times(scale);
    Complex s1 = MIE.farField(70, -90)[1].conjugate().times(scale);
    double sum = (s2.absSquared() + s1.absSquared()) / 2;
    double difference = sum - s1.absSquared();
    Complex mixed = s2.times(s1.conjugate());
    assertClose(
        new double[] {
          sum,
          difference,
          0,
          0,
          difference,
          sum,
          0,
          0,
          0,
          0,
          mixed.re(),
          mixed.im(),
          0,
          0,
          -mixed.im(),
          mixed.re()
        },
        limit(
            "outputs: {mueller: {theta: 70, phi: 25, incidence: {theta: 40, phi: 10}}}",
            solved ->
                IntStream.range(0, 16)
                    .mapToDouble(k -> column(solved, "mueller", "s" + (k / 4 + 1) + (k % 4 + 1))[0])
                    .toArray()),
        0.02,
        "Mueller matrix");
  }

  @Test
  void circularLightPushesAndTurnsASphere() {
    GaussLegendre rule = new GaussLegendre(12);
    double forward = 0;
    for (int i = 0; i < rule.size(); i++) {
      double cosine = 2 * rule.point(i) - 1;
      Complex[] field = MIE.farField(Math.toDegrees(Math.acos(cosine)), 45);
      forward +=
          4 * Math.PI * rule.weight(i) * cosine * (field[0].absSquared() + field[1].absSquared());
    }
    double perArea = Math.sqrt(1.5) / Vacuum.IMPEDANCE / (2 * Vacuum.SPEED_OF_LIGHT);
    double push = perArea * WAVENUMBER * (MIE.extinction() - forward);
    double[] found =
        limit(
            "sources: {plane-wave: {direction: [1, 0, 0], polarisation: [0, 1, -i]}}\noutputs: {force: {about: [0, 0, -0.1]}}",
            solved ->
                Stream.of("fx_n", "fy_n", "fz_n", "tx_nm", "ty_nm", "tz_nm")
                    .mapToDouble(name -> column(solved, "force", name)[0])
                    .toArray());
    assertClose(new double[] {push, 0, 0}, Arrays.copyOf(found, 3), 0.01, "force");
    assertClose(
        new double[] {perArea * MIE.absorption(), 0.1 * push, 0},
        Arrays.copyOfRange(found, 3, 6),
        0.01,
        "torque");
  }

  @Test
  void aLosslessSphereOffTheOriginFeelsNoTorqueAboutItsCentre() {
    Solved solved =
        solve(
            caseOf(
                Body.sphere(5, 0.5).moved(p -> p.plus(new Vector3(3, 1, 2))),
                """
            wavenumber: 2
            materials: {1: {epsilon: 4}}
            sources: {gaussian-beam: {waist: 1, focus: [3.4, 1, 2], polarisation: [1, i, 0]}}
            outputs: {force: {about: [3, 1, 2]}}
            """));
    double pull = column(solved, "force", "fx_n")[0];
    assertTrue(pull > 0, "drawn to the axis");
    for (String name : List.of("tx_nm", "ty_nm", "tz_nm")) {
      assertAtMost(0.01, Math.abs(column(solved, "force", name)[0]) / pull, name);
    }
  }

  /** The matrix is the file's first array, straight after the superblock. */
  private static double[] entries(Solved solved, int size) {
    try {
      double[] parts = new double[2 * size * size];
      ByteBuffer.wrap(Files.readAllBytes(solved.folder().resolve("tmat.h5")))
          .position(96)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asDoubleBuffer()
          .get(parts);
      return parts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void tMatrixOfASphereHoldsMiesCoefficients() {
    double[] exact = new double[2 * 16 * 16];
    for (int mode = 0; mode < 16; mode++) {
      Complex coefficient = MIE.coefficient(mode < 6 ? 1 : 2, mode % 2 == 0);
      exact[34 * mode] = -coefficient.re();
      exact[34 * mode + 1] = -coefficient.im();
    }
    assertClose(
        exact, limit("outputs: {t-matrix: {order: 2}}", solved -> entries(solved, 16)), 0.01, "T");
  }

  @Test
  void orientationAveragesOfASphereAreItsCrossSections() {
    assertClose(
        new double[] {MIE.scattering(), MIE.absorption(), MIE.extinction()},
        limit(
            "outputs: {t-matrix: {order: 3}}",
            solved ->
                Stream.of("scattering_m2", "absorption_m2", "extinction_m2")
                    .mapToDouble(name -> column(solved, "orientation-averages", name)[0])
                    .toArray()),
        0.01,
        "averages");
  }

  @Test
  @LongRun
  void tMatrixOfALosslessCompositeConservesEnergyAndAveragesDoNotDependOnTheCentre() {
    Case input = caseOf(Body.twoCubes(2), TWO_CUBES.replace("6", "1"));
    Solved middle = solve(input.with("outputs", "{t-matrix: {order: 4, centre: [0.4, 0.5, 0.5]}}"));
    double[] t = entries(middle, 48);
    double defect = 0;
    for (int a = 0; a < 48; a++) {
      for (int b = 0; b < 48; b++) {
        Complex sum = entry(t, a, b).plus(entry(t, b, a).conjugate()).times(0.5);
        for (int k = 0; k < 48; k++) {
          sum = sum.plus(entry(t, k, a).conjugate().times(entry(t, k, b)));
        }
        defect = Math.max(defect, sum.abs());
      }
    }
    assertAtMost(1e-3 * entry(t, 0, 0).abs(), defect, "T†T + (T + T†) / 2");
    Solved corner = solve(input.with("outputs", "{t-matrix: {centre: [0.1, 0.4, 0.3]}}"));
    assertClose(
        column(middle, "orientation-averages", "scattering_m2"),
        column(corner, "orientation-averages", "scattering_m2"),
        1e-3,
        "mean scattering");
  }

  private static Complex entry(double[] parts, int row, int column) {
    return new Complex(parts[2 * (48 * row + column)], parts[2 * (48 * row + column) + 1]);
  }
}
