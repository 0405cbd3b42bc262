package org.juncta.post.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.IntList;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.SparseBuilder;
import org.juncta.api.Monitor;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.SphereRule;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.post.pattern.Bearing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The aggregated far field against a plain sum over quadrature points, and against dipoles. */
class GridFarFieldTest {
  private static final double IMPEDANCE = 0.7;

  /** RWG functions on a torus of radii 1 and 0.4 about each of the centres. */
  static Basis tori(int around, int across, Vector3... centres) {
    int each = around * across;
    double[] coordinates = new double[3 * each * centres.length];
    IntList corners = new IntList();
    for (int v = 0; v < each * centres.length; v++) {
      int first = v / each * each;
      int i = v % each / across;
      int k = v % across;
      Complex tube = Complex.polar(0.4, 2 * Math.PI * k / across);
      Complex ring = Complex.polar(1 + tube.re(), 2 * Math.PI * i / around);
      new Vector3(ring.re(), ring.im(), tube.im()).plus(centres[v / each]).store(coordinates, v);
      int next = first + (i + 1) % around * across;
      int up = (k + 1) % across;
      corners.addAll(new int[] {v, next + k, next + up, v, next + up, first + i * across + up});
    }
    TriangleMesh mesh = new TriangleMesh(coordinates, corners.toArray());
    Edges edges = new Edges(mesh);
    SparseBuilder fluxes = new SparseBuilder(edges.count(), corners.size());
    for (int use = 0; use < corners.size(); use++) {
      fluxes.add(edges.edgeOf(use), use, edges.sign(use));
    }
    return new Basis(mesh, fluxes.build());
  }

  static ComplexMatrix noise(int rows, long seed) {
    Random random = new Random(seed);
    ComplexMatrix noise = new ComplexMatrix(rows, 1);
    for (int i = 0; i < rows; i++) {
      noise.set(i, 0, new Complex(random.nextGaussian(), random.nextGaussian()));
    }
    return noise;
  }

  private static List<Vector3> directions() {
    return IntStream.range(0, 12)
        .mapToObj(i -> new Bearing(36 * (i % 6), 31 * i).direction())
        .toList();
  }

  /** ∫ weight(y) f(y) dy, straight from the definition of a basis. */
  private static ComplexVector3 integral(
      Basis basis, ComplexMatrix coefficients, Function<Vector3, Complex> weight) {
    ComplexMatrix fluxes = basis.fluxes().transposed().apply(coefficients);
    TriangleRule rule = TriangleRule.ofDegree(10);
    ComplexVector3 sum = ComplexVector3.ZERO;
    for (int use = 0; use < fluxes.rows(); use++) {
      Triangle triangle = basis.mesh().triangle(use / 3);
      for (int q = 0; q < rule.size(); q++) {
        Vector3 y = triangle.at(rule.u(q), rule.v(q));
        Vector3 arm = y.minus(triangle.corner(use % 3)).times(rule.weight(q) / 2);
        sum = sum.plus(ComplexVector3.real(arm).times(weight.apply(y).times(fluxes.get(use, 0))));
      }
    }
    return sum;
  }

  private static ComplexVector3 field(Vector3 r, double k, ComplexVector3 m, ComplexVector3 j) {
    ComplexVector3 across = j.minus(ComplexVector3.real(r).times(j.dot(r)));
    return across
        .times(Complex.real(IMPEDANCE))
        .plus(m.cross(r))
        .times(new Complex(0, k / (4 * Math.PI)));
  }

  private static void assertFields(
      Function<Vector3, ComplexVector3> expected, FarField actual, double tolerance) {
    List<ComplexVector3> fields = actual.at(directions());
    double error = 0;
    double size = 0;
    for (int i = 0; i < fields.size(); i++) {
      error += expected.apply(directions().get(i)).minus(fields.get(i)).absSquared();
      size += fields.get(i).absSquared();
    }
    assertEquals(0, Math.sqrt(error / size), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"0.01, 3", "0.5, 3", "8, 3", "8, 500", "-8, 0.1"})
  void agreesWithThePlainSum(double k, double apart) {
    Basis basis = tori(25, 9, new Vector3(1, 2, 3), new Vector3(apart, apart, -apart));
    ComplexMatrix m = noise(basis.size(), 1);
    ComplexMatrix j = noise(basis.size(), 2);
    assertFields(
        r -> {
          Function<Vector3, Complex> wave = y -> Complex.polar(1, k * r.dot(y));
          return field(r, k, integral(basis, m, wave), integral(basis, j, wave));
        },
        new GridFarField(new MeshCurrents(basis, m, j), k, IMPEDANCE, RunKernels.SCALAR),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e6})
  void smallBodyRadiatesAsItsDipolesWhereverItIs(double distance) {
    double k = 1e-6;
    Vector3 centre = new Vector3(distance, -distance, 2 * distance);
    Basis basis = tori(24, 8, centre);
    Edges edges = new Edges(basis.mesh());
    ComplexMatrix stream = noise(basis.mesh().vertexCount(), 3);
    ComplexMatrix loops = new ComplexMatrix(basis.size(), 1);
    for (int e = 0; e < edges.count(); e++) {
      loops.set(e, 0, stream.get(edges.second(e), 0).minus(stream.get(edges.first(e), 0)));
    }
    ComplexMatrix charged = noise(basis.size(), 4).times(Complex.real(k));
    ComplexMatrix j = loops.plus(charged);
    assertFields(
        r -> {
          // The loops' zeroth moment vanishes exactly, so it is left out.
          Function<Vector3, Complex> waveLessOne =
              y -> {
                double phase = k * r.dot(y.minus(centre));
                return new Complex(-phase * phase / 2, phase);
              };
          ComplexVector3 moment =
              integral(basis, charged, y -> Complex.ONE).plus(integral(basis, j, waveLessOne));
          return field(r, k, moment, moment).times(Complex.polar(1, k * r.dot(centre)));
        },
        new GridFarField(new MeshCurrents(basis, j, j), k, IMPEDANCE, RunKernels.SCALAR),
        1e-8);
  }

  @Test
  void scatteredPowerAgreesWithAFinerRule() {
    Basis basis = tori(40, 14, new Vector3(1e4, 0, 0));
    FarField field =
        new GridFarField(
            new MeshCurrents(basis, noise(basis.size(), 5), noise(basis.size(), 6)),
            7,
            1,
            RunKernels.SCALAR);
    assertEquals(7 * 1.4, field.electricalRadius(), 1e-9);
    assertEquals(
        1,
        SphereRule.power(field.electricalRadius(), Monitor.SILENT, field::at)
            / SphereRule.power(40, Monitor.SILENT, field::at),
        1e-9);
  }
}
