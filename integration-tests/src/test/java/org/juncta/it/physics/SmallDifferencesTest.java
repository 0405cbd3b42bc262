package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures that are small differences of large terms are right with the defaults. */
class SmallDifferencesTest extends FaultTest {
  private static final double HALF_PERMITTIVITY = 1 / (2 * Vacuum.IMPEDANCE * 299_792_458);

  @Test
  void dipolesInAndBesideATinyCrystalDecayAsTheStaticSphereSays() {
    Solved solved = solveQuietly(fault("purcell-negative"));
    double inside = Math.pow(3 / (1.9 * 1.9 + 2), 2) / 1.9;
    double outside = Math.pow(1 - (1.9 * 1.9 - 1) / (1.9 * 1.9 + 2) * Math.pow(5.0 / 8, 3), 2);
    for (int run = 0; run < 6; run++) {
      assertClose(
          run % 3 < 2 ? inside : outside, solved.figure(run, "decay_enhancement"), 0.005, "" + run);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"630 nm", "63 um"})
  void aLosslessSphereOnlyRadiates(String wavelength) {
    Solved solved = solveQuietly(fault("purcell-small-body").with("wavelength", wavelength));
    assertClose(0.125, solved.figure(0, "decay_enhancement"), 0.002, "at the centre");
    assertClose(1.2594, solved.figure(1, "decay_enhancement"), 0.002, "outside");
  }

  /** The series is that of electrostatics, for a radial dipole p at the distance d. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 3e-6, 1e-8})
  void aDipolePullsASphereAlikeAtAnyLowFrequency(double wavenumber) {
    String yaml =
        """
        wavenumber: %s
        materials: {1: {epsilon: 2.25}}
        sources: [{dipole: {position: [0, 0, 1.8], moment: [0, 0, 1e-9]}}]
        outputs: force
        """;
    Solved solved = solveQuietly(caseOf(Body.geodesic(4, 1), yaml.formatted(wavenumber)));
    double sum = 0;
    for (int n = 1; n < 60; n++) {
      double response = n * 1.25 / (n * 3.25 + 1) * Math.pow(radius(solved), 2 * n + 1);
      sum += response * (n + 1) * (n + 1) * (n + 2) / Math.pow(1.8, 2 * n + 5);
    }
    double force = 1e-18 * sum / (16 * Math.PI * HALF_PERMITTIVITY);
    assertClose(force, cell(solved, "force.csv", "fz_n", 0), 0.01, "force");
  }

  @Test
  void aNearlyLosslessSphereHasMiesExtinction() {
    Solved solved = solveQuietly(fault("small-body-extinction"));
    Complex index = new Complex(1.5, -1e-6);
    Mie mie = new Mie(0.03, new Layer(radius(solved), index.times(index)));
    assertClose(mie.extinction(), solved.figure(0, "extinction_m2"), 0.002, "extinction");
  }

  @ParameterizedTest
  @CsvSource({"0.03, 0", "0.01, 0", "1e-3, 0", "1e-5, 0", "0.01, -1e-6"})
  void averagesAndForceOfASmallSphereAreMies(double wavenumber, double loss) {
    Solved solved =
        solveQuietly(
            fault("small-body-averages")
                .with("wavenumber", "" + wavenumber)
                .with("materials.ball.epsilon", SphereCase.text(new Complex(4, loss))));
    Mie mie = new Mie(wavenumber, new Layer(radius(solved), new Complex(4, loss)));
    double absorption = loss == 0 ? 0 : mie.absorption();
    double extinction = mie.scattering() + absorption;
    String averages = "orientation-averages.csv";
    assertClose(extinction, cell(solved, averages, "extinction_m2", 0), 0.003, "extinction");
    assertEquals(absorption, cell(solved, averages, "absorption_m2", 0), 0.003 * absorption);
    double force = HALF_PERMITTIVITY * extinction;
    assertClose(force, cell(solved, "force.csv", "fz_n", 0), 0.003, "force");
    assertAtMost(0.003 * force, Math.abs(cell(solved, "force.csv", "fx_n", 0)), "force across");
  }

  @Test
  void aSmallSphereTakesTheSpinOfWhatItAbsorbs() {
    Case input =
        caseOf(
            Body.geodesic(4, 1),
            """
            wavenumber: 0.03
            materials: {1: {epsilon: 4-1e-4i}}
            sources: [{plane-wave: {polarisation: [0.70710678, 0.70710678i, 0]}}]
            outputs: {force: true}
            """);
    Solved solved = solveQuietly(input);
    double absorption =
        new Mie(0.03, new Layer(radius(solved), new Complex(4, -1e-4))).absorption();
    double torque = HALF_PERMITTIVITY * absorption / 0.03;
    assertClose(torque, Math.abs(cell(solved, "force.csv", "tz_nm", 0)), 0.005, "torque");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 4, -1e-6, 0, dense",
    "0.5, 12, -1e-5, 0, dense",
    "2, 2.25, -1e-6, 0, dense",
    "2, 2.25, -2.25e-9, 0, compressed",
    "1, 4, 0, -1e-9, dense",
    "1e-3, 4, -4e-9, 0, compressed",
    "0.5, -20, -2e-8, 0, dense"
  })
  void weakAbsorptionIsMies(
      double wavenumber, double real, double loss, double magneticLoss, String storage) {
    Complex epsilon = new Complex(real, loss);
    Complex mu = new Complex(1, magneticLoss);
    String material =
        "{epsilon: %s, mu: %s}".formatted(SphereCase.text(epsilon), SphereCase.text(mu));
    Solved solved =
        solveFacets(
            fault("low-loss-absorption")
                .with("wavenumber", "" + wavenumber)
                .with("materials.ball", material)
                .with("operators", storage));
    Mie mie = new Mie(wavenumber, new Layer(radius(solved), epsilon, mu));
    assertClose(mie.absorption(), solved.figure(0, "absorption_m2"), 0.01, "absorption");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-8, -0.009})
  void aFilmsAbsorptionIsMies(double loss) {
    Body core = Body.geodesic(4, 1);
    Body film = Body.geodesic(4, 1.003);
    Complex epsilon = new Complex(3, loss);
    String yaml = "wavenumber: 1\nmaterials: {1: {epsilon: %s}, 2: {epsilon: 2}}";
    Solved solved =
        solveQuietly(caseOf(film.with(core, 1, 2), yaml.formatted(SphereCase.text(epsilon))));
    Mie mie =
        new Mie(
            1,
            new Layer(core.equivalentRadius(), Complex.real(2)),
            new Layer(film.equivalentRadius(), epsilon));
    assertClose(mie.absorption(), solved.figure(0, "absorption_m2"), 0.01, "absorption");
  }

  /** With a loss tangent of 1e-2 the plain route serves, and the loss is still nearly linear. */
  @Test
  void eachCubeAbsorbsInProportionToItsLoss() {
    String yaml = "wavenumber: 1\noutputs: absorption\nformulation: classic\nmaterials: %s";
    Body cubes = Body.twoCubes(3);
    Solved plain =
        solve(caseOf(cubes, yaml.formatted("{1: {epsilon: 2-2e-2i}, 2: {epsilon: 4-4e-2i}}")));
    Solved weak =
        solve(caseOf(cubes, yaml.formatted("{1: {epsilon: 2-2e-9i}, 2: {epsilon: 4-4e-6i}}")));
    for (int row = 0; row < 2; row++) {
      assertClose(
          cell(plain, "absorption.csv", "absorbed_w", row) * (row == 0 ? 1e-7 : 1e-4),
          cell(weak, "absorption.csv", "absorbed_w", row),
          0.01,
          "cube " + row);
    }
  }

  @Test
  void aDipolesTotalFarFieldIsTheSameWhetherOrNotItsAirIsNamed() {
    Case input = fault("cavity-far-field").with("outputs.rcs", "{theta: [0, 50, 120], phi: 30}");
    Solved open = solve(input);
    Solved named = solve(input.with("mesh.parameters.named", "1"));
    for (String column : new String[] {"rcs_m2", "f_theta_re", "f_theta_im", "f_phi_im"}) {
      assertClose(named.column(column), named.column("total_" + column), 0, column);
      assertClose(named.column(column), open.column("total_" + column), 0.005, column);
    }
    assertAtMost(open.column("total_rcs_dbsm")[0] - 15, open.column("rcs_dbsm")[0], "scattered");
  }
}
