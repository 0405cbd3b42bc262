package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.physics.Body.Face;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conducting bodies and sheets. */
class ConductorTest extends MetalCases {
  /** A medium of no impedance reflects as a perfect conductor does. */
  private static Layer conductor(double radius) {
    return new Layer(radius, Complex.real(1e6), Complex.real(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pec-block", "patch"})
  void matchesTheReference(String name) {
    Solved solved = solve(study.read(Folders.reference(name + "/case.yaml")));
    assertClose(
        Measures.column(Folders.reference(name + "/rcs.csv"), "rcs_m2"), solved.rcs(), 0.005, name);
    assertAtMost(100, solved.iterations(), name + "'s iterations");
  }

  @Test
  void aCoatedConductorConvergesToMie() {
    double[] exact = new Mie(3, conductor(0.3), new Layer(0.5, new Complex(2, -0.2))).rcs();
    double[] errors =
        IntStream.of(4, 8)
            .mapToDouble(
                count ->
                    Measures.error(
                        exact,
                        solve(
                                caseOf(
                                    Body.coatedSphere(count, 0.5, 0.3),
                                    "wavenumber: 3\nmaterials: {1: {epsilon: 2-0.2i}, 2: pec}"))
                            .rcs()))
            .toArray();
    assertAtMost(0.3 * errors[0], errors[1], "second order");
    assertAtMost(0.05, errors[1], "the finer mesh");
  }

  @Test
  void copperActsAsAPerfectConductor() {
    Case sphere =
        caseOf(Body.sphere(3, 0.5), "wavenumber: 3\nformulation: classic\nmaterials: {1: pec}");
    assertClose(
        solve(sphere).rcs(),
        solve(sphere.with("materials.1", "{conductivity: 5.8e7}")).rcs(),
        0.005,
        "copper");
  }

  @Test
  void aClosedSheetActsAsABody() {
    Body sphere = Body.sphere(4, 0.5);
    double[] body = solve(caseOf(sphere, OBLIQUE + "materials: {1: pec}")).rcs();
    assertClose(
        body,
        solve(surfaces(sphere, ALL, ALL, "materials: {metal: pec}")).rcs(),
        2e-4,
        "with nothing inside");
    assertClose(
        body,
        solve(surfaces(sphere, ALL, ALL, "materials: {metal: pec, '*': {epsilon: 2}}")).rcs(),
        2e-4,
        "filled");
  }

  @Test
  void aSheetInsideADomainOfVacuumActsAsAFreeOne() {

    Body nested =
        Body.cells(
                8,
                0.125,
                (i, j, k) -> j < 2 || j > 5 || k < 2 || k > 5 || i < 3 || i > 4 ? 3 : i - 2)
            .moved(p -> p.minus(new Vector3(0, 0.25, 0.25)));
    Predicate<Face> inner = face -> face.behind() * face.front() == 2;
    Predicate<Face> kept = inner.or(face -> face.behind() * face.front() == 0);
    double[] free = solve(surfaces(nested, inner, inner, "materials: {metal: pec}")).rcs();
    assertClose(
        free,
        solve(surfaces(nested, kept, inner, "materials: {metal: pec, '*': vacuum}")).rcs(),
        0.01,
        "embedded");
  }

  /** The two discretise the rim's singular field differently, so they meet only at first order. */
  @Test
  void aSheetBetweenDomainsOfVacuumApproachesAFreeOne() {
    double[] differences =
        IntStream.of(4, 8)
            .mapToObj(split -> Body.blocks(0.5, split, "12"))
            .mapToDouble(
                halves ->
                    Measures.error(
                        solve(surfaces(halves, WALL, WALL, "materials: {metal: pec}")).rcs(),
                        solve(surfaces(halves, ALL, WALL, "materials: {metal: pec, '*': vacuum}"))
                            .rcs()))
            .toArray();
    assertAtMost(0.55 * differences[0], differences[1], "after halving the edges");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void crossedSheetsConserveEnergyInFewIterations(boolean onDielectric) {
    int[] iterations = new int[2];
    for (int level = 0; level < 2; level++) {
      Body body = Body.blocks(0.4, 3 << level, "12 34");
      Solved solved =
          solve(
              onDielectric
                  ? surfaces(
                      body,
                      WALL.or(face -> face.behind() + face.front() == 1),
                      WALL,
                      "materials: {metal: pec, '*': {epsilon: 3}}")
                  : surfaces(body, WALL, WALL, "materials: {metal: pec}"));
      assertClose(
          solved.figure(0, "scattering_m2"), solved.figure(0, "extinction_m2"), 1e-3, "energy");
      iterations[level] = solved.iterations();
    }
    assertAtMost(100, iterations[1], "iterations");
    assertAtMost(iterations[0] * 4.0 / 3, iterations[1], "iterations after halving the edges");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void iterationsHardlyGrowOnADielectric(boolean isSheet) {
    int[] iterations =
        IntStream.of(1, 2)
            .map(
                split -> {
                  Body body =
                      Body.blocks(
                          0.15,
                          split,
                          "1111 1111 1111 1111",
                          "1111 1111 1111 1111",
                          "0000 0220 0220 0000");
                  String materials =
                      "materials: {'*': {epsilon: 3}, " + (isSheet ? "metal" : "2") + ": pec}";
                  return solve(
                          isSheet
                              ? surfaces(
                                  body,
                                  face -> face.behind() == 1 || face.front() == 1,
                                  WALL,
                                  materials)
                              : caseOf(body, OBLIQUE + materials))
                      .iterations();
                })
            .toArray();
    assertAtMost(100, iterations[1], "iterations");
    assertAtMost(iterations[0] * 4.0 / 3, iterations[1], "iterations after halving the edges");
  }

  @Test
  void qlSaysThatItTakesNoConductors() {
    Case sphere = caseOf(Body.sphere(2, 0.5), "wavenumber: 1\nmaterials: {1: pec}");
    assertTrue(
        assertThrows(BadInputException.class, () -> solve(sphere, "ql"))
            .getMessage()
            .contains("perfect conductors"));
  }
}
