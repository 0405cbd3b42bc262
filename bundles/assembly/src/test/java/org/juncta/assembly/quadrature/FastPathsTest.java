package org.juncta.assembly.quadrature;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.dense;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.assembly.vector.VectorPairKernels;
import org.juncta.geometry.TriangleMesh;
import org.juncta.space.SpaceProvider;
import org.juncta.testing.Blocks;
import org.juncta.testing.Matrices;
import org.juncta.testing.ReferenceIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole functions by each fast path and by both kinds of kernel, against the reference. */
class FastPathsTest {
  /** The scalar kernels and the SIMD ones. */
  static final List<Integrator> INTEGRATORS =
      List.of(
          new GalerkinIntegrator(new ScalarPairKernels()),
          new GalerkinIntegrator(new VectorPairKernels()));

  private static final Complex LOSSY = new Complex(1.2, -0.3);

  static Stream<Kernel> kernels() {
    return Stream.of(
        new Kernel.Helmholtz(Complex.real(3)),
        new Kernel.Helmholtz(LOSSY),
        new Kernel.Helmholtz(Complex.ZERO),
        new Kernel.Dynamic(LOSSY),
        new Kernel.Dynamic(Complex.real(0.01)),
        new Kernel.Gaussian(6, 60));
  }

  /** Enough triangles to fill the lanes of a batch, and to start another. */
  @ParameterizedTest
  @MethodSource("kernels")
  void farPairsOfTriangles(Kernel kernel) {
    Skeleton cubes = Blocks.of("100002").skeleton();
    List<Boundary> boundaries = new SpaceProvider().spaces(cubes).boundaries();
    Form form = form(boundaries.get(1).rwg(), boundaries.get(2).rwg(), kernel);
    assertMatches(form, 15, new int[] {17, 0, 5}, IntStream.range(0, 18).toArray(), 1e-3, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.7})
  void farCellsOfDuals(double wavenumber) {
    List<Boundary> boundaries =
        new SpaceProvider().spaces(Blocks.of("1000002").skeleton()).boundaries();
    Form form =
        Form.maxwell(
            boundaries.get(1).duals().basis(),
            boundaries.get(2).duals().basis(),
            LOSSY.times(wavenumber));
    assertTrue(CellSumTest.usesCells(form));
    assertMatches(form, 12, new int[] {3}, new int[] {0, 7, 11}, 1e-3, 1e-5);
  }

  /**
   * Flat cubes have pairs that no fixed rule integrates, which come in two parts for a Gaussian.
   */
  @ParameterizedTest
  @MethodSource("kernels")
  void pairsThatWereIntegratedBeforeChangeNoBit(Kernel kernel) {
    Skeleton cubes = Blocks.of("11").skeleton();
    double[] flattened = cubes.mesh().coordinates().clone();
    IntStream.range(0, cubes.mesh().vertexCount()).forEach(v -> flattened[3 * v + 2] *= 0.03);
    Basis shapes = Basis.shapes(new TriangleMesh(flattened, cubes.mesh().corners()));
    int[] rows = IntStream.range(0, 24).toArray();
    int[] columns = IntStream.range(12, shapes.size()).toArray();
    for (Integrator integrator : INTEGRATORS) {
      MatrixEntries used = integrator.entries(form(shapes, shapes, kernel));
      Matrices.dense(used, Arrays.copyOf(columns, 30), rows);
      assertEquals(
          0,
          ComplexMatrix.sideBySide(Matrices.dense(used, rows, columns))
              .minus(
                  ComplexMatrix.sideBySide(
                      Matrices.dense(integrator.entries(used.form()), rows, columns)))
              .norm());
    }
  }

  /** On a tetrahedron every cell touches every other. */
  @Test
  void nearCellsOfDuals() {
    Skeleton tetrahedron =
        new Skeleton(
            new TriangleMesh(
                new double[] {0, 0, 0, 1, 0, 0.1, 0.4, 0.9, 0, 0.5, 0.3, 0.8},
                new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}),
            new int[] {1, 1, 1, 1},
            new int[4],
            List.of(Domain.BACKGROUND, new Domain("inside", List.of())),
            Map.of());
    Basis duals = new SpaceProvider().spaces(tetrahedron).skeletonDuals().basis();
    Form form = Form.maxwell(duals, duals, LOSSY);
    assertTrue(CellSumTest.usesCells(form));
    assertMatches(form, 12, new int[] {0}, new int[] {0, 1}, 1e-3);
  }

  @Test
  void aGaussianEndsAtItsCutoff() {
    List<Boundary> boundaries =
        new SpaceProvider().spaces(Blocks.of("100002").skeleton()).boundaries();
    Form form = form(boundaries.get(1).rwg(), boundaries.get(2).rwg(), new Kernel.Gaussian(4, 3.5));
    INTEGRATORS.forEach(
        integrator -> assertEquals(0, dense(integrator.entries(form)).get(0).norm()));
  }

  /** With weights that tell the two terms apart, and with K where the kernel has one. */
  static Form form(Basis test, Basis trial, Kernel kernel) {
    return new Form(
        test,
        trial,
        kernel,
        new Complex(2, -1),
        new Complex(0.1, 0.3),
        !(kernel instanceof Kernel.Gaussian));
  }

  private static void assertMatches(
      Form form, int order, int[] rows, int[] columns, double... accuracies) {
    List<ComplexMatrix> expected =
        new ReferenceIntegrator(order, form).between(form.test(), rows, form.trial(), columns);
    for (Integrator integrator : INTEGRATORS) {
      for (double accuracy : accuracies) {
        List<ComplexMatrix> found = dense(integrator.entries(form, accuracy), rows, columns);
        for (int m = 0; m < form.matrices(); m++) {
          assertClose(expected.get(m), found.get(m), accuracy);
        }
      }
    }
  }
}
