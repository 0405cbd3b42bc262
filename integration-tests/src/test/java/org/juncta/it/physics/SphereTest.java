package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;

/** Spheres against Mie's series. Flat facets make the error fall with the square of their size. */
class SphereTest extends SolvingTest {
  private void assertConverges(Mie mie, IntFunction<Body> body, String yaml, String what) {
    Solved coarse = solve(caseOf(body.apply(4), yaml));
    Solved fine = solve(caseOf(body.apply(8), yaml));
    double ratio = Measures.error(mie.rcs(), fine.rcs()) / Measures.error(mie.rcs(), coarse.rcs());
    assertAtMost(0.3, ratio, what + ": error after halving the edges");
    double[] coarseRcs = coarse.rcs();
    double[] limit = fine.rcs();
    Arrays.setAll(limit, i -> Measures.extrapolated(coarseRcs[i], limit[i]));
    assertClose(mie.rcs(), limit, 0.01, what + ": extrapolated RCS");
    Map.of(
            "scattering_m2", mie.scattering(),
            "absorption_m2", mie.absorption(),
            "extinction_m2", mie.extinction())
        .forEach(
            (name, exact) ->
                assertAtMost(
                    0.01,
                    Math.abs(
                            Measures.extrapolated(coarse.figure(0, name), fine.figure(0, name))
                                - exact)
                        / mie.extinction(),
                    what + ": extrapolated " + name));
  }

  @Test
  void lossyMagneticSphere() {
    assertConverges(
        new Mie(2.5, new Layer(0.5, new Complex(3, -0.6), new Complex(1.8, -0.4))),
        count -> Body.sphere(count, 0.5),
        "wavenumber: 2.5\nmaterials: {1: {epsilon: 3-0.6i, mu: 1.8-0.4i}}",
        "magnetic");
  }

  @Test
  void splitSphereOfHighContrast() {
    assertConverges(
        new Mie(0.4, new Layer(0.5, new Complex(80, -5))),
        count -> Body.ball(count, 0.5, (i, j, k) -> 2 * i < count && 2 * j < count ? 2 : 1),
        "wavenumber: 0.4\nmaterials: {'*': {epsilon: 80-5i}}",
        "water");
  }

  @Test
  void metalCoreInALossyShell() {
    assertConverges(
        new Mie(3, new Layer(0.3, new Complex(-12, -2)), new Layer(0.5, new Complex(2, -0.2))),
        count -> Body.coatedSphere(count, 0.5, 0.3),
        "wavenumber: 3\nmaterials: {1: {epsilon: 2-0.2i}, 2: {epsilon: -12-2i}}",
        "coated");
  }

  @Test
  void sphereCutIntoOneQuadrantAndThree() {
    assertConverges(
        new Mie(3, new Layer(0.5, Complex.real(3))),
        count -> Body.ball(count, 0.5, (i, j, k) -> 2 * Math.min(i, j) >= count ? 2 : 1),
        "wavenumber: 3\nmaterials: {'*': {epsilon: 3}}",
        "split");
  }

  @Test
  void sphereInADenseMagneticBackground() {
    assertConverges(
        new Mie(1.5, 2.25, 1.5, new Layer(0.5, new Complex(6, -1))),
        count -> Body.sphere(count, 0.5),
        "wavenumber: 1.5\nbackground: {epsilon: 2.25, mu: 1.5}\nmaterials: {1: {epsilon: 6-1i}}",
        "background");
  }

  @Test
  void farFieldColumnsHaveMiesPhase() {
    String yaml =
        """
        wavenumber: 2
        materials: {1: {epsilon: 4-1i}}
        outputs: {rcs: {theta: [0, 70, 130], phi: [35, 200]}}
        """;
    Solved solved = solve(caseOf(Body.sphere(8, 0.5), yaml));
    Mie mie = new Mie(2, new Layer(0.5, new Complex(4, -1)));
    double[] theta = solved.column("theta_deg");
    double[] phi = solved.column("phi_deg");
    assertEquals(6, theta.length);
    for (int row = 0; row < theta.length; row++) {
      Complex[] exact = mie.farField(theta[row], phi[row]);
      for (int k = 0; k < 2; k++) {
        String name = k == 0 ? "f_theta" : "f_phi";
        Complex field =
            new Complex(solved.column(name + "_re")[row], solved.column(name + "_im")[row]);
        assertAtMost(0.03, field.minus(exact[k]).abs() / mie.farField(0, 0)[0].abs(), name);
      }
    }
  }

  @Test
  void goldSphereInWater() {
    // Rows of Johnson and Christy's table (nm, n, k), so that no interpolation enters.
    double[][] gold = {
      {397.4, 1.47, 1.952},
      {495.9, 1.04, 1.833},
      {520.9, 0.62, 2.081},
      {548.6, 0.43, 2.455},
      {659.5, 0.14, 3.697},
      {821.1, 0.16, 5.083}
    };
    String yaml = "unit: nm\nbackground: {index: 1.333}\nmaterials: {1: {file: %s}}";
    Case input =
        caseOf(Body.sphere(10, 25), yaml.formatted(quoted(Folders.othersFile("Au_Johnson.yml"))));
    for (double[] row : gold) {
      Complex index = new Complex(row[1], -row[2]);
      Mie mie =
          new Mie(2e9 * Math.PI / row[0], 1.333 * 1.333, 1, new Layer(25e-9, index.times(index)));
      Solved solved = solve(input.with("wavelength", row[0] + " nm"));
      assertClose(mie.extinction(), solved.figure(0, "extinction_m2"), 0.02, row[0] + " nm");
    }
  }
}
