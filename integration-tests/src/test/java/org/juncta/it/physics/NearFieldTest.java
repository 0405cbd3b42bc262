package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FieldSample;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

class NearFieldTest extends SolvingTest {
  private static final String SPHERE =
      "wavenumber: 2.5\nmaterials: {1: {epsilon: 3-0.6i, mu: 1.5}}\n";

  @InjectService NearFields nearFields;

  private Solution solution(Body body, String yaml) {
    return solve(caseOf(body, yaml)).result().runs().get(0).solution();
  }

  private static double[] numbers(List<Field> fields) {
    return fields.stream()
        .flatMap(
            f ->
                Stream.of(
                    f.electric().re(), f.electric().im(), f.magnetic().re(), f.magnetic().im()))
        .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
        .toArray();
  }

  private List<Field> totals(Solution solution, List<Vector3> points) {
    return nearFields.at(solution, points, Monitor.SILENT).stream()
        .map(FieldSample::total)
        .toList();
  }

  @Test
  void convergesToMieInsideOutsideAndJustOffASphere() {
    SphereSeries series = new SphereSeries(2.5, 0.5, new Complex(3, -0.6), Complex.real(1.5));
    double[][] errors = new double[2][4];
    for (int level = 0; level < 2; level++) {
      Solution solution = solution(Body.sphere(4 << level, 0.5), SPHERE);
      TriangleMesh mesh = solution.scene().skeleton().mesh();
      for (int kind = 0; kind < 4; kind++) {
        double scale = new double[] {0.6, 1.5, 1 - 1e-7, 1 + 1e-7}[kind];
        List<Vector3> points =
            IntStream.range(0, mesh.triangleCount() / 7)
                .mapToObj(t -> mesh.triangle(7 * t).centroid().times(scale))
                .toList();
        errors[level][kind] =
            Measures.error(
                numbers(points.stream().map(p -> series.field(p, scale < 1)).toList()),
                numbers(totals(solution, points)));
      }
    }
    for (int kind = 0; kind < 4; kind++) {
      // On the surface the facets' normals are off by the first power of their size.
      assertAtMost(kind < 2 ? 0.3 : 0.55, errors[1][kind] / errors[0][kind], "ratio " + kind);
      assertAtMost(kind < 2 ? 0.02 : 0.05, errors[1][kind], "error " + kind);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 1e-3})
  void jumpsByTheCurrentsWithinAMillionthOfAnEdge(double wavenumber) {
    Solution solution = solution(Body.twoCubes(2), TWO_CUBES.replace("6", "" + wavenumber));
    Skeleton skeleton = solution.scene().skeleton();
    SparseMatrix fluxes = solution.spaces().boundaries().get(0).rwg().fluxes().transposed();
    ComplexMatrix m = fluxes.apply(solution.magneticCurrent(0));
    for (int t = 0; t < skeleton.mesh().triangleCount(); t += 5) {
      Triangle triangle = skeleton.mesh().triangle(t);
      if (skeleton.behind(t) == 0 || skeleton.front(t) == 0) {
        Vector3 out = triangle.normal().times(skeleton.behind(t) == 0 ? 1 : -1);
        Vector3 foot = triangle.at(0.02, 0.6);
        List<Vector3> pair = List.of(foot.minus(out.times(1e-7)), foot.plus(out.times(1e-7)));
        List<Field> sides = nearFields.radiated(solution, 0, pair, Monitor.SILENT);
        ComplexVector3 rest = sides.get(0).electric().minus(sides.get(1).electric()).cross(out);
        for (int k = 0; k < 3; k++) {
          Vector3 shape = foot.minus(triangle.corner(k)).times(0.5 / triangle.area());
          rest = rest.minus(ComplexVector3.real(shape).times(m.get(3 * t + k, 0)));
        }
        assertAtMost(1e-4, Math.sqrt(rest.absSquared()), "jump of E at " + t);
        assertEquals(
            List.of(0, skeleton.behind(t) + skeleton.front(t)),
            nearFields.at(solution, pair, Monitor.SILENT).stream()
                .map(FieldSample::domain)
                .toList());
      }
    }
  }

  @Test
  void theTreeAgreesWithDirectSumsAndWindingNumbers() {
    Solution solution = solution(Body.twoCubes(2), TWO_CUBES.replace("6", "3"));
    Random random = new Random(1);
    for (double depth : new double[] {0, 3}) {
      List<Vector3> points =
          Stream.generate(
                  () ->
                      new Vector3(
                          random.nextDouble(-1, 2),
                          random.nextDouble(-1, 2),
                          0.3 + depth * random.nextDouble()))
              .limit(12_000)
              .toList();
      List<FieldSample> all = nearFields.at(solution, points, Monitor.SILENT);
      assertClose(
          numbers(totals(solution, points.subList(0, 60))),
          numbers(all.subList(0, 60).stream().map(FieldSample::total).toList()),
          1e-5,
          "tree");
      for (int i = 0; i < 2000; i++) {
        assertEquals(solution.scene().skeleton().domainAt(points.get(i)), all.get(i).domain());
      }
    }
  }

  @Test
  void conductorsHoldNoFieldAndNoTangentialOne() {
    Solution solution = solution(Body.sphere(6, 0.5), "wavenumber: 2\nmaterials: {1: pec}");
    Triangle triangle = solution.scene().skeleton().mesh().triangle(17);
    List<FieldSample> samples =
        nearFields.at(solution, List.of(Vector3.ZERO, triangle.centroid()), Monitor.SILENT);
    assertEquals(
        new FieldSample(1, Field.ZERO, Field.ZERO, FieldSample.Place.CLEAR), samples.get(0));
    assertEquals(0, samples.get(1).domain());
    assertAtMost(
        0.01,
        samples.get(1).total().electric().cross(triangle.normal()).absSquared(),
        "tangential E²");
  }

  @Test
  void writesEveryKindOfPointAndMarksTheSingularOnes() throws IOException {
    Files.writeString(
        folder.resolve("points.csv"), "\uFEFFname;z (mm);x;y_m\r\nfirst;2,5;7;0,5\r\n");
    Solved solved =
        solve(
            caseOf(
                Body.blocks(1, 2, "1"),
                """
            unit: cm
            wavenumber: 1
            materials: {1: {epsilon: 1}}
            sources: {dipole: {position: [3, 0, 0], moment: [0, 0, 1e-12]}}
            outputs:
              near-field:
                points: [[3, 0, 0], [0, 0, 0], [0.3, 0.4, 1], [3, 1000 m, 0]]
                file: points.csv
                line: {from: [0, 0, 2], to: [0, 0, 4], count: 3}
                plane: {origin: [0, 0, 5], u: [1, 0, 0], v: [0, 0, 1], count: [3, 2]}
                grid: {x: [0, 1], y: 2, z: {from: 7, to: 8, step: 1}}
            """));
    Path file = solved.folder().resolve("near-field.csv");
    assertArrayEquals(
        new double[] {0, 0, 1, 0, 0.25, 2, 3, 4, 5, 5, 5, 6, 6, 6, 7, 7, 8, 8},
        Arrays.stream(Measures.column(file, "z_m")).map(z -> 100 * z).toArray(),
        1e-12);
    assertEquals(0.07, Measures.column(file, "x_m")[4], 1e-12);
    assertArrayEquals(Arrays.copyOf(new double[] {1}, 18), Measures.column(file, "on_source"));
    assertArrayEquals(
        Arrays.copyOf(new double[] {0, 1, 1}, 18), Measures.column(file, "on_surface"));
    String warnings = solved.result().summary().warnings().toString();
    assertTrue(warnings.contains("on a source") && warnings.contains("on a surface"), warnings);
    assertFalse(Files.readString(file).matches("(?s).*(NaN|Infinity).*"));
    double far = 1e4 * 1e-12 / (4 * Math.PI * Vacuum.PERMITTIVITY * 1000);
    assertClose(
        far,
        Math.hypot(Measures.column(file, "ez_re")[3], Measures.column(file, "ez_im")[3]),
        1e-3,
        "E");
    assertClose(
        far / Vacuum.IMPEDANCE,
        Math.hypot(Measures.column(file, "hx_re")[3], Measures.column(file, "hx_im")[3]),
        1e-3,
        "H");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{points: [[0, 0]]}",
        "{points: []}",
        "{grid: {x: 1, y: 2}}",
        "{file: absent.csv}",
        "{file: short.csv}",
        "{line: {from: [0, 0, 0], to: [1, 1, 1], count: 1}}",
        "{plane: {origin: [0, 0, 0]}}"
      })
  void refuses(String yaml) throws IOException {
    Files.writeString(folder.resolve("short.csv"), "1 2 3\n4 5\n");
    Case input = caseOf(Body.sphere(2, 0.5), SPHERE + "outputs: {near-field: " + yaml + "}");
    assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT));
  }
}
