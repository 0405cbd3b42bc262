package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
class ConductorTest extends SolvingTest {
  private static final String OBLIQUE =
      "wavenumber: 3\nsources: [" + planeWave(new Vector3(1, 2, 2), new Vector3(2, 1, -2)) + "]\n";

  /** A medium of no impedance reflects as a perfect conductor does. */
  private static Layer conductor(double radius) {
    return new Layer(radius, Complex.real(1e6), Complex.real(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pec-block", "patch"})
  void matchesTheReference(String name) {
    Solved solved = solve(study.read(Folders.shared("cases/" + name + "/case.yaml")));
    assertClose(
        Measures.column(Folders.shared("cases/" + name + "/rcs.csv"), "rcs_m2"),
        solved.rcs(),
        0.005,
        name);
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
        solve(surfaces(sphere, face -> true, face -> true, "materials: {metal: pec}")).rcs(),
        2e-4,
        "with nothing inside");
    assertClose(
        body,
        solve(
                surfaces(
                    sphere,
                    face -> true,
                    face -> true,
                    "materials: {metal: pec, '*': {epsilon: 2}}"))
            .rcs(),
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
    Predicate<Face> wall = face -> face.behind() > 0 && face.front() > 0;
    double[] differences =
        IntStream.of(4, 8)
            .mapToObj(split -> Body.blocks(0.5, split, "12"))
            .mapToDouble(
                halves ->
                    Measures.error(
                        solve(surfaces(halves, wall, wall, "materials: {metal: pec}")).rcs(),
                        solve(
                                surfaces(
                                    halves,
                                    face -> true,
                                    wall,
                                    "materials: {metal: pec, '*': vacuum}"))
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
      Predicate<Face> wall = face -> face.behind() > 0 && face.front() > 0;
      Solved solved =
          solve(
              onDielectric
                  ? surfaces(
                      body,
                      wall.or(face -> face.behind() + face.front() == 1),
                      wall,
                      "materials: {metal: pec, '*': {epsilon: 3}}")
                  : surfaces(body, wall, wall, "materials: {metal: pec}"));
      assertClose(
          solved.figure(0, "scattering_m2"), solved.figure(0, "extinction_m2"), 1e-3, "energy");
      iterations[level] = solved.iterations();
    }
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

  /** A file of surfaces alone, with the chosen faces in the group "metal". */
  private Case surfaces(Body body, Predicate<Face> kept, Predicate<Face> metal, String materials) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n2 1 \"metal\"\n$EndPhysicalNames\n$Nodes",
                "" + body.nodes().size()));
    for (int n = 0; n < body.nodes().size(); n++) {
      Vector3 node = body.nodes().get(n);
      lines.add((n + 1) + " " + node.x() + " " + node.y() + " " + node.z());
    }
    List<Face> faces = body.flipped(new Random(1)).faces().stream().filter(kept).toList();
    lines.add("$EndNodes\n$Elements\n" + faces.size());
    for (int f = 0; f < faces.size(); f++) {
      Face face = faces.get(f);
      lines.add(
          (f + 1)
              + (metal.test(face) ? " 2 2 1 1 " : " 2 2 2 2 ")
              + (face.a() + 1)
              + " "
              + (face.b() + 1)
              + " "
              + (face.c() + 1));
    }
    lines.add("$EndElements");
    try {
      return caseOf(Files.write(fresh(".msh"), lines), OBLIQUE + materials);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
