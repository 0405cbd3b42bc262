package org.juncta.it.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FieldSample;
import org.juncta.api.study.Case;
import org.juncta.api.study.CaseBuilder;
import org.juncta.api.study.Errand;
import org.juncta.api.study.HostResult;
import org.juncta.api.study.MaterialSpec;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Study;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;

/** Meshes and cases from memory, against fields that are known in closed form. */
class HostTest {
  /** In the unit of the mesh, whose radius is 1. */
  private static final double WAVELENGTH = 60;

  private static final Vector3 X = new Vector3(1, 0, 0);
  private static final Vector3 Y = new Vector3(0, 1, 0);
  private static final Vector3 Z = new Vector3(0, 0, 1);
  private static final MaterialSpec CLEAR = MaterialSpec.epsilon(1);

  @InjectService Study study;
  private final Ball ball = new Ball(1);

  private CaseBuilder lit(HostMesh mesh) {
    return study
        .newCase(mesh)
        .unit("mm")
        .wavelengths(WAVELENGTH)
        .planeWave(Z, ComplexVector3.real(X))
        .formulation("classic");
  }

  private HostResult solve(CaseBuilder input, HostMesh mesh) {
    return study.onMesh(study.solve(input.build(), Monitor.SILENT), mesh);
  }

  private static ComplexVector3 wave(Vector3 amplitude, Vector3 at) {
    return ComplexVector3.real(amplitude)
        .times(Complex.polar(1, -2 * Math.PI * at.z() / WAVELENGTH));
  }

  private Vector3 normal(int t) {
    return ball.triangles.get(t).normal();
  }

  private ComplexVector3 incidentM(int t) {
    return wave(X.cross(normal(t)), ball.triangles.get(t).centroid());
  }

  private ComplexVector3 incidentJ(int t) {
    return wave(normal(t).cross(Y).times(1 / Vacuum.IMPEDANCE), ball.triangles.get(t).centroid());
  }

  /** One triangle in 128 with the wrong sign makes this about 0.18. */
  private void assertClose(
      IntFunction<ComplexVector3> expected, IntFunction<ComplexVector3> actual, double tolerance) {
    double error = 0;
    double size = 0;
    for (int t : ball.all()) {
      error += actual.apply(t).minus(expected.apply(t)).absSquared();
      size += expected.apply(t).absSquared();
    }
    assertEquals(0, Math.sqrt(error / size), tolerance);
  }

  private static void assertRefused(String message, Executable call) {
    String said = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(said.contains(message), said);
  }

  @Test
  void aClearBodyBearsTheIncidentCurrentsOnTheHostsNormals() {
    HostMesh mesh = ball.around(7).build();
    for (int refinements = 0; refinements < 2; refinements++) {
      HostResult.Currents currents =
          solve(lit(mesh).material(7, CLEAR).refine(refinements), mesh).currents(0);
      assertClose(this::incidentJ, currents::electric, 0.02);
      assertClose(this::incidentM, currents::magnetic, 0.02);
    }
  }

  @Test
  void tetrahedraGiveFieldsAtEveryNodeAndCurrentsOnTheirFaces() {
    HostMesh mesh = ball.halves(40, 3).domain(40, "upper \"half\": a.b").build();
    HostResult result =
        solve(lit(mesh).material("upper \"half\": a.b", CLEAR).material(3, CLEAR), mesh);
    assertClose(this::incidentJ, result.currents(0)::electric, 0.02);
    List<FieldSample> fields = result.fieldsAtNodes(0, Monitor.SILENT);
    assertEquals(mesh.nodeCount(), fields.size());
    for (int node = 0; node < fields.size(); node++) {
      ComplexVector3 error = fields.get(node).total().electric().minus(wave(X, mesh.node(node)));
      assertEquals(0, Math.sqrt(error.absSquared()), 0.05, "node " + node);
    }
    assertEquals(
        List.of(40, 3, 0),
        result
            .fieldsAt(0, List.of(Z.times(0.5), Z.times(-0.5), Z.times(2)), Monitor.SILENT)
            .stream()
            .map(FieldSample::domain)
            .toList());
  }

  @Test
  void aSmallSphereHasTheElectrostaticFieldInside() {
    HostMesh mesh = ball.around(1).build();
    Complex epsilon = new Complex(4, -1);
    HostResult result = solve(lit(mesh).material(1, MaterialSpec.epsilon(epsilon)), mesh);
    Complex centre =
        result.fieldsAtNodes(0, Monitor.SILENT).get(mesh.nodeCount() - 1).total().electric().dot(X);
    Complex expected = Complex.real(3).over(epsilon.plus(Complex.real(2)));
    assertEquals(0, centre.minus(expected).abs(), 0.015);
  }

  @Test
  void aWeakSheetObeysOhmsLawWhateverItsNormalAndWhateverItParts() {
    double ohms = 1e6;
    for (int inside = 0; inside < 2; inside++) {
      HostMesh mesh = ball.around(inside).surface("film", ball.all()).build();
      CaseBuilder input =
          lit(mesh).material("film", MaterialSpec.sheetImpedance(Complex.real(ohms))).solver("lu");
      HostResult.Currents currents =
          solve(inside == 0 ? input : input.material(1, CLEAR), mesh).currents(0);
      assertClose(this::incidentM, currents::magnetic, 0.05);
      assertClose(t -> incidentM(t).cross(normal(t).times(-1 / ohms)), currents::electric, 0.05);
    }
  }

  @Test
  void aSmallConductingSphereCarriesTheMagnetostaticCurrent() {
    HostMesh mesh = ball.around(1).build();
    HostResult.Currents currents =
        solve(lit(mesh).material(1, MaterialSpec.PERFECT_CONDUCTOR), mesh).currents(0);
    // The current that charges the sphere is a quarter period apart.
    assertClose(
        t -> ComplexVector3.real(incidentJ(t).re().times(ball.facesOut(t) ? 1.5 : -1.5)),
        t -> ComplexVector3.real(currents.electric(t).re()),
        0.1);
  }

  @Test
  void aFaceInsideOneDomainHasNoCurrents() {
    HostMesh mesh = ball.halves(1, 1).triangles(new int[] {0, 1, 3 * 128}).build();
    HostResult.Currents currents = solve(lit(mesh).material(1, CLEAR), mesh).currents(0);
    assertTrue(currents.has(127));
    assertFalse(currents.has(128));
    assertThrows(IllegalArgumentException.class, () -> currents.electric(128));
  }

  @Test
  void theSolutionFileServesPostResumeAndTheHostsNumbers(@TempDir Path folder) throws IOException {
    HostMesh mesh = ball.around(1).build();
    CaseBuilder input = lit(mesh).material(1, MaterialSpec.epsilon(2));
    Result solved = study.solve(input.build(), folder, Monitor.SILENT);
    assertTrue(Files.readString(folder.resolve("report.html")).contains("from memory"));

    Result loaded = study.load(folder, Monitor.SILENT);
    HostResult.Currents currents = study.onMesh(solved, mesh).currents(0);
    assertClose(currents::electric, study.onMesh(loaded, mesh).currents(0)::electric, 1e-12);
    Case asking = input.output("rcs", Map.of("theta", new int[] {0, 90}, "phi", 0)).build();
    Path again = folder.resolve("again");
    study.export(loaded, asking.settings().get("outputs"), again, Monitor.SILENT);
    assertEquals(3, Files.readAllLines(again.resolve("rcs.csv")).size());

    Heard same = new Heard();
    study.resume(input.build(), folder, same);
    assertFalse(same.solved());
    HostMesh other = ball.halves(1, 2).build();
    Heard changed = new Heard();
    Case twoHalves = input.material(2, CLEAR).build().withMesh(other);
    study.resume(twoHalves, folder, changed);
    assertTrue(changed.solved());
    assertRefused("solved on another mesh", () -> study.onMesh(loaded, other));
  }

  @Test
  void workersSolveASweepOfAMeshFromMemory(@InjectService Errand.Taker taker) {
    HostMesh mesh = ball.around(1).build();
    Case input = lit(mesh).material(1, CLEAR).wavelengths(2 * WAVELENGTH, WAVELENGTH).build();
    LocalWorkers workers = new LocalWorkers(taker);
    Result result = study.on(workers).solve(input, Monitor.SILENT);
    assertEquals(2, workers.performed);
    assertClose(this::incidentJ, study.onMesh(result, mesh).currents(1)::electric, 0.02);
  }

  @Test
  void typedCallsMeanWhatACaseFileDoes() {
    HostMesh mesh = ball.halves(1, 2).domain(2, "metal").build();
    Case typed =
        study
            .newCase(mesh)
            .unit("cm")
            .frequencies(1e9)
            .material(0, MaterialSpec.index(1.2, 0))
            .material(
                1,
                MaterialSpec.epsilon(3)
                    .withLossTangent(0.1)
                    .withConductivity(0.02)
                    .withMu(new Complex(2, -1e-5)))
            .material("metal", MaterialSpec.surfaceImpedance(new Complex(10, 5)))
            .dipole(Z.times(3), new ComplexVector3(X.times(1e-12), Y.times(-1e-12)))
            .voltageGap(X, Y.times(-1), Complex.I)
            .regulariser("none")
            .solver("lu")
            .tolerance(1e-6)
            .maxIterations(5)
            .output("antenna", false)
            .build();
    Case written =
        study.parse(
            """
            unit: cm
            frequency: 1 GHz
            background: {index: 1.2}
            materials:
              1: {epsilon: 3, loss-tangent: 0.1, conductivity: 0.02, mu: 2-0.00001i}
              metal: {surface-impedance: 10+5i}
            sources:
              - dipole: {position: [0, 0, 3], moment: [1e-12, -1e-12i, 0]}
              - voltage-gap: {position: [1, 0, 0], direction: [0, -1, 0], voltage: i}
            regulariser: none
            solver: lu
            outputs: {antenna: false}
            """,
            Path.of(""));
    List<Run> expected = study.solve(written.withMesh(mesh), Monitor.SILENT).runs();
    List<Run> runs = study.solve(typed, Monitor.SILENT).runs();
    for (int run = 0; run < 2; run++) {
      assertEquals(expected.get(run).solution().scene(), runs.get(run).solution().scene());
      assertEquals(expected.get(run).figures().keySet(), runs.get(run).figures().keySet());
      assertArrayEquals(
          expected.get(run).solution().traces().re(0), runs.get(run).solution().traces().re(0));
    }
  }

  @Test
  void anyKeyIsSetFromACopyAndCheckedLikeAFiles() {
    HostMesh mesh = ball.around(1).build();
    double[] hertz = {1e9, 2e9};
    List<Double> angles = new ArrayList<>(List.of(10.0));
    CaseBuilder builder =
        lit(mesh).frequencies(hertz).material(1, CLEAR).set("outputs.rcs.theta", angles);
    hertz[0] = 5;
    angles.set(0, 20.0);
    Case input = builder.set("description", "a: [b").build();
    assertEquals(1e9, input.settings().get("frequency").numbers()[0]);
    assertEquals(10, input.settings().get("outputs").get("rcs").get("theta").numbers()[0]);
    assertEquals("a: [b", input.settings().get("description").text());
    assertFalse(input.settings().get("wavelength").isPresent());

    assertRefused("solver.tolerance: expected a finite", () -> builder.tolerance(Double.NaN));
    assertRefused("not a java.lang.Object", () -> builder.set("description", new Object()));
    assertRefused("unknown key", () -> study.check(input.with("solvr", "lu"), Monitor.SILENT));
    assertRefused(
        "not meshed again", () -> study.check(input.with("mesh.size", "1"), Monitor.SILENT));
    assertRefused("not both", () -> study.check(input.with("geometry", "a.msh"), Monitor.SILENT));
  }
}
