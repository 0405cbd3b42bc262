package org.juncta.assembly.quadrature;

import static org.juncta.testing.Matrices.dense;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseBuilder;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.testing.ReferenceIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Integrals over single pairs of triangles, against closed forms and against their own subdivision.
 */
class PairIntegralTest {
  private static final Integrator INTEGRATOR = new GalerkinIntegrator(new ScalarPairKernels());
  private static final int[] FIRST = {0, 1, 2};
  private static final int[] SECOND = {3, 4, 5};
  private static final Triangle BASE = triangle(0, 0, 0, 1, 0, 0, 0.4, 0.8, 0);

  private static final Map<String, List<Triangle>> PAIRS =
      Map.ofEntries(
          pair("self", BASE, BASE),
          pair(
              "sliver with itself",
              triangle(0, 0, 0, 1, 0, 0, 0.3, 0.01, 0),
              triangle(0, 0, 0, 1, 0, 0, 0.3, 0.01, 0)),
          pair("right angle", BASE, triangle(1, 0, 0, 0, 0, 0, 0.5, 0, 0.9)),
          pair("fold of 30 degrees", BASE, triangle(1, 0, 0, 0, 0, 0, 0.5, 0.78, 0.45)),
          pair("fold of 2 degrees", BASE, triangle(1, 0, 0, 0, 0, 0, 0.7, 0.8, 0.03)),
          pair("side of a thin plate", BASE, triangle(1, 0, 0, 0, 0, 0, 0, 0, 0.01)),
          pair("corner", BASE, triangle(0, 0, 0, -1, 0.2, 0.3, -0.2, 0.3, 0.9)),
          pair("narrow corner", BASE, triangle(0, 0, 0, 0.9, -0.3, 0.3, 0.8, 0.5, 0.4)),
          pair("small at a corner", BASE, triangle(0, 0, 0, -0.05, 0.01, 0.02, 0, -0.02, 0.05)),
          pair("thin layer", BASE, triangle(0.2, -0.1, 0.01, 1.1, 0.4, 0.01, 0.1, 0.7, 0.01)),
          pair("narrow gap", BASE, triangle(0.2, -0.1, 0.15, 1.1, 0.4, 0.15, 0.1, 0.7, 0.15)),
          pair("near", BASE, triangle(0.2, -0.1, 0.5, 1.1, 0.4, 0.7, 0.1, 0.7, 0.6)));

  static Set<String> pairs() {
    return new TreeSet<>(PAIRS.keySet());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aPairGivesTheSumOverItsParts(String name) {
    for (Complex wavenumber :
        List.of(new Complex(0.8, 0), new Complex(1.5, -0.9), new Complex(9, -8))) {
      double[] whole = block(PAIRS.get(name), 1, wavenumber);
      double[] parts = block(PAIRS.get(name), 3, wavenumber);
      double[] scale =
          block(List.of(PAIRS.get(name).get(0), PAIRS.get(name).get(0)), 1, wavenumber);
      double error = distance(whole, parts) / Math.max(norm(parts), 1e-2 * norm(scale));

      assertTrue(error < 5e-4, name + " at " + wavenumber + ": " + error);
    }
  }

  @Test
  void anEquilateralTriangleHasItsKnownCapacityIntegral() {
    Triangle equilateral = triangle(0, 0, 0, 1, 0, 0, 0.5, Math.sqrt(0.75), 0);
    Basis basis = shapes(List.of(equilateral), 1);
    double[] out = new double[2];
    INTEGRATOR
        .entries(
            new Form(
                basis, basis, new Kernel.Helmholtz(Complex.ZERO), Complex.ZERO, Complex.ONE, false))
        .fill(new int[] {0}, new int[] {0}, out);
    assertEquals(Math.log(3) / Math.PI, out[0], 1e-5);
  }

  /** The integral of 1 / R over a triangle with itself has a closed form in its sides. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6})
  void anyTriangleHasItsCapacityIntegralToTheAccuracyAskedFor(double accuracy) {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Triangle triangle =
          triangle(0, 0, 0, 1, 0, 0, random.nextDouble(), Math.pow(0.01, random.nextDouble()), 0);
      double exact = 0;
      for (int k = 0; k < 3; k++) {
        double a = triangle.corner(k).distance(triangle.corner(k + 1));
        double b = triangle.corner(k + 1).distance(triangle.corner(k + 2));
        double c = triangle.corner(k + 2).distance(triangle.corner(k));
        exact += Math.log((a + b + c) / (b + c - a)) / (3 * Math.PI * a);
      }
      assertEquals(exact, charges(List.of(triangle), accuracy)[0], accuracy * exact, "" + triangle);
    }
  }

  /**
   * So has that over a unit square, here cut into triangles that touch in every way or not at all.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6})
  void aSquareHasItsCapacityIntegralToTheAccuracyAskedFor(double accuracy) {
    List<Triangle> parts = new ArrayList<>(parts(triangle(0, 0, 0, 1, 0, 0, 0, 1, 0), 4));
    parts.addAll(parts(triangle(1, 1, 0, 0, 1, 0, 1, 0, 0), 4));
    double[] block = charges(parts, accuracy);
    double mean = Arrays.stream(block).sum() / (parts.size() * parts.size());
    double exact = (Math.log(1 + Math.sqrt(2)) - (Math.sqrt(2) - 1) / 3) / Math.PI;
    assertEquals(exact, mean, accuracy * exact);
  }

  /** The parts lie otherwise, and so take other rules than the whole. */
  @ParameterizedTest
  @MethodSource("pairs")
  void aPairGivesTheSumOverItsPartsToTheAccuracyAskedFor(String name) {
    List<Triangle> pair = PAIRS.get(name);
    for (Complex wavenumber : List.of(new Complex(0.8, 0), new Complex(4, -3))) {
      double[] parts = block(pair, 2, wavenumber, 1e-6);
      double scale = norm(block(List.of(pair.get(0), pair.get(0)), 1, wavenumber));
      for (double accuracy : new double[] {1e-2, 1e-4, 1e-5, 1e-6}) {
        double error = distance(block(pair, 1, wavenumber, accuracy), parts) / scale;
        assertTrue(error < accuracy, name + " at " + wavenumber + ", " + accuracy + ": " + error);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aPairGivesWhatTheReferenceGives(String name) {
    List<Triangle> pair = PAIRS.get(name);
    Basis basis = shapes(pair, 1);
    Complex wavenumber = new Complex(1.5, -0.9);
    Form whole = FastPathsTest.form(basis, basis, new Kernel.Helmholtz(wavenumber));
    double size = assertMatchesTheReference(whole, 0);
    // The dynamic kernel is only ever added to the static one, and need not be finer than their
    // sum.
    assertMatchesTheReference(
        FastPathsTest.form(basis, basis, new Kernel.Dynamic(wavenumber)), size);
    assertMatchesTheReference(FastPathsTest.form(basis, basis, new Kernel.Gaussian(1.2, 12)), 0);
  }

  /** Returns the norm that the errors are relative to: the block's own, or a larger one given. */
  private static double assertMatchesTheReference(Form form, double leastNorm) {
    ComplexMatrix expected =
        ComplexMatrix.sideBySide(
            new ReferenceIntegrator(15, form).between(form.test(), FIRST, form.trial(), SECOND));
    double norm = Math.max(leastNorm, expected.norm());
    for (Integrator integrator : FastPathsTest.INTEGRATORS) {
      for (double accuracy : new double[] {1e-3, 1e-4}) {
        ComplexMatrix found =
            ComplexMatrix.sideBySide(dense(integrator.entries(form, accuracy), FIRST, SECOND));
        assertEquals(0, found.minus(expected).norm() / norm, accuracy, form.kernel()::toString);
      }
    }
    return norm;
  }

  /** The static potentials between unit charges on the triangles, as complex numbers. */
  private static double[] charges(List<Triangle> triangles, double accuracy) {
    Basis basis = shapes(triangles, 1);
    int[] first = IntStream.range(0, triangles.size()).map(t -> 3 * t).toArray();
    double[] out = new double[2 * first.length * first.length];
    Kernel statics = new Kernel.Helmholtz(Complex.ZERO);
    INTEGRATOR
        .entries(new Form(basis, basis, statics, Complex.ZERO, Complex.ONE, false), accuracy)
        .fill(first, first, out);
    return out;
  }

  @Test
  void aGoodConductorActsLocally() {
    Complex wavenumber = new Complex(1e5, -1e5);
    double[] block = block(List.of(BASE, BASE), 1, wavenumber);
    TriangleRule rule = TriangleRule.ofDegree(2);
    double mass = 0;
    for (int q = 0; q < rule.size(); q++) {
      Vector3 arm = BASE.at(rule.u(q), rule.v(q)).minus(BASE.a());
      mass += rule.weight(q) * arm.dot(arm) / (4 * BASE.area());
    }
    assertEquals(-mass / 2, block[0], 1e-4 * mass);
    assertEquals(0, block[1], 1e-4 * mass);
  }

  @Test
  void theDynamicKernelIsTheRestOfTheStaticOne() {
    Basis basis = shapes(List.of(BASE, triangle(0, 0, 4, 1, 0.4, 4.5, 0.1, 0.7, 4)), 1);
    for (Complex wavenumber : List.of(new Complex(0.02, -0.005), new Complex(0.7, 0))) {
      double[] sum = vectorPotential(basis, new Kernel.Dynamic(wavenumber));
      double[] statics = vectorPotential(basis, new Kernel.Helmholtz(Complex.ZERO));
      Arrays.setAll(sum, i -> sum[i] + statics[i]);
      assertTrue(
          distance(sum, vectorPotential(basis, new Kernel.Helmholtz(wavenumber)))
              < 1e-7 * norm(sum));
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void exchangingTheTrianglesTransposesTheBlock(String name) {
    Basis basis = shapes(PAIRS.get(name), 1);
    MatrixEntries entries = INTEGRATOR.entries(Form.maxwell(basis, basis, new Complex(1, -0.2)));
    double[] forward = new double[36];
    double[] backward = new double[36];
    entries.fill(FIRST, SECOND, forward);
    entries.fill(SECOND, FIRST, backward);
    for (int at = 0; at < 36; at++) {
      assertEquals(
          forward[at], backward[12 * (at / 4 % 3) + 4 * (at / 12) + at % 4], 1e-9 * norm(forward));
    }
  }

  private static double[] vectorPotential(Basis basis, Kernel kernel) {
    double[] out = new double[36];
    INTEGRATOR
        .entries(new Form(basis, basis, kernel, Complex.ONE, Complex.ZERO, true))
        .fill(FIRST, SECOND, out);
    return out;
  }

  private static double[] block(List<Triangle> pair, int cuts, Complex wavenumber) {
    return block(pair, cuts, wavenumber, OperatorOptions.DEFAULT_QUADRATURE);
  }

  private static double[] block(
      List<Triangle> pair, int cuts, Complex wavenumber, double accuracy) {
    Basis basis = shapes(pair, cuts);
    double[] out = new double[36];
    INTEGRATOR.entries(Form.maxwell(basis, basis, wavenumber), accuracy).fill(FIRST, SECOND, out);
    return out;
  }

  /** The shape functions of each triangle, on a mesh that cuts each edge into {@code cuts}. */
  private static Basis shapes(List<Triangle> triangles, int cuts) {
    List<Vector3> vertices = new ArrayList<>();
    List<List<Integer>> small = new ArrayList<>();
    SparseBuilder fluxes =
        new SparseBuilder(3 * triangles.size(), 3 * cuts * cuts * new HashSet<>(triangles).size());
    for (int t = 0; t < triangles.size(); t++) {
      Triangle whole = triangles.get(t);
      for (Triangle part : parts(whole, cuts)) {
        List<Integer> corners =
            Stream.of(part.a(), part.b(), part.c())
                .map(corner -> number(corner, vertices))
                .toList();
        if (!small.contains(corners)) {
          small.add(corners);
        }
        for (int entry = 0; entry < 9; entry++) {
          Vector3 apex = whole.corner(entry / 3);
          double flux =
              part.corner(entry + 1)
                      .minus(apex)
                      .cross(part.corner(entry + 2).minus(apex))
                      .dot(whole.normal())
                  / (2 * whole.area());
          fluxes.add(3 * t + entry / 3, 3 * small.indexOf(corners) + entry % 3, flux);
        }
      }
    }
    double[] coordinates =
        vertices.stream().flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z())).toArray();
    return new Basis(
        new TriangleMesh(
            coordinates, small.stream().flatMap(List::stream).mapToInt(i -> i).toArray()),
        fluxes.build());
  }

  private static List<Triangle> parts(Triangle whole, int cuts) {
    List<Triangle> parts = new ArrayList<>();
    double step = 1.0 / cuts;
    for (int i = 0; i < cuts; i++) {
      for (int k = 0; i + k < cuts; k++) {
        Vector3 right = whole.at((i + 1) * step, k * step);
        Vector3 up = whole.at(i * step, (k + 1) * step);
        parts.add(new Triangle(whole.at(i * step, k * step), right, up));
        if (i + k + 1 < cuts) {
          parts.add(new Triangle(right, whole.at((i + 1) * step, (k + 1) * step), up));
        }
      }
    }
    return parts;
  }

  private static int number(Vector3 point, List<Vector3> vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      if (vertices.get(i).distance(point) < 1e-12) {
        return i;
      }
    }
    vertices.add(point);
    return vertices.size() - 1;
  }

  private static double distance(double[] a, double[] b) {
    return norm(IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray());
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).sum());
  }

  private static Triangle triangle(double... xyz) {
    return new Triangle(Vector3.at(xyz, 0), Vector3.at(xyz, 1), Vector3.at(xyz, 2));
  }

  private static Map.Entry<String, List<Triangle>> pair(
      String name, Triangle first, Triangle second) {
    return Map.entry(name, List.of(first, second));
  }
}
