package org.juncta.space;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.assertSmall;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Chart;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The dual functions and their Gram matrices. */
class DualSpacesTest {
  @ParameterizedTest
  @EnumSource
  void theGramMatricesAreTheirIntegrals(Body body) {
    Spaces spaces = body.spaces();
    TriangleMesh mesh = spaces.skeleton().mesh();
    Basis duals = spaces.boundaryDuals().basis();
    ComplexMatrix pairing =
        Quadrature.products(
            duals.mesh(),
            Quadrature.onRefinement(mesh, Quadrature.turned(spaces)),
            Quadrature.of(duals));
    assertClose(transposed(pairing), dense(spaces.pairing(duals)), 1e-12);
    assertClose(
        TraceSpacesTest.part(spaces, pairing, true), dense(spaces.boundaryDuals().gram()), 1e-12);

    assertClose(
        Quadrature.products(
            duals.mesh(),
            Quadrature.onRefinement(mesh, Quadrature.whitney(spaces.skeleton())),
            Quadrature.of(spaces.skeletonDuals().basis())),
        dense(spaces.skeletonDuals().gram()),
        1e-12);
  }

  @Test
  void aDomainsDualsAreItsPartOfAllBoundaries() {
    Spaces spaces = Body.FOUR_ON_A_LINE.spaces();
    List<DualSpace> parts = spaces.boundaries().stream().map(Boundary::duals).toList();
    assertEquals(
        spaces.boundaryDuals().basis(),
        Basis.joined(parts.stream().map(DualSpace::basis).toList()));
    assertEquals(
        spaces.boundaryDuals().gram(),
        SparseMatrix.blockDiagonal(parts.stream().map(DualSpace::gram).toList()));
  }

  @ParameterizedTest
  @EnumSource
  void theGramMatricesAreInvertedToTheAccuracyAskedFor(Body body) {
    Spaces spaces = body.spaces();
    for (DualSpace duals :
        List.of(
            spaces.boundaryDuals(),
            spaces.skeletonDuals(),
            spaces.reducedDuals(),
            spaces.reducedDuals(List.of(1)))) {
      SparseMatrix gram = duals.gram();
      ComplexMatrix x = Matrices.random(gram.rows(), 2);
      for (double accuracy : new double[] {0, 1e-6, 1e-2}) {
        double tolerance = Math.max(accuracy, 1e-11);
        assertClose(x, duals.gramInverse(accuracy).apply(gram.apply(x)), tolerance);
        assertClose(
            x, duals.gramInverseTransposed(accuracy).apply(gram.transposed().apply(x)), tolerance);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void dualsLeaveNoChargeOnAnyLine(Body body) {
    Spaces spaces = body.spaces();
    assertSmall(Quadrature.lineCharges(spaces.boundaryDuals().basis()));
    assertSmall(Quadrature.lineCharges(spaces.skeletonDuals().basis()));
  }

  /** Each small triangle of a cell gets the same share, as Buffa and Christiansen have it. */
  @ParameterizedTest
  @EnumSource
  void aSkeletonDualMovesAUnitChargeAlongItsEdge(Body body) {
    Spaces spaces = body.spaces();
    Edges edges = spaces.skeleton().edges();
    Basis duals = spaces.skeletonDuals().basis();
    int[] cells = spaces.cellOfCorner();
    ComplexMatrix expected = new ComplexMatrix(duals.mesh().triangleCount(), edges.count());
    for (int edge = 0; edge < edges.count(); edge++) {
      int use = edges.uses(edge)[0];
      for (int end = 1; end <= 2; end++) {
        int cell = cells[use - use % 3 + (use + end) % 3];
        int[] smalls =
            IntStream.range(0, expected.rows()).filter(s -> cells[s / 2] == cell).toArray();
        for (int small : smalls) {
          expected.re(edge)[small] = (end == 1 ? 1.0 : -1.0) * edges.sign(use) / smalls.length;
        }
      }
    }
    assertClose(expected, Quadrature.charges(duals), 1e-12);
  }

  /** Fluxes of least norm are differences of a potential, so they circulate around no path. */
  @ParameterizedTest
  @EnumSource
  void withinItsCellsASkeletonDualHasTheLeastNorm(Body body) {
    Basis duals = body.spaces().skeletonDuals().basis();
    Edges edges = new Edges(duals.mesh());
    ComplexMatrix fluxes = dense(duals.fluxes().transposed());
    for (int f = 0; f < duals.size(); f++) {
      double[] potential = new double[duals.mesh().triangleCount()];
      Arrays.fill(potential, Double.NaN);
      for (int small = 0; small < potential.length; small++) {
        if (Double.isNaN(potential[small])) {
          assertPotential(0, small, potential, fluxes.re(f), edges);
        }
      }
    }
  }

  /** Walks a cell, across the two edges of each small triangle that start at the cell's vertex. */
  private static void assertPotential(
      double value, int small, double[] potential, double[] fluxes, Edges edges) {
    if (!Double.isNaN(potential[small])) {
      assertEquals(potential[small], value, 1e-12);
      return;
    }
    potential[small] = value;
    for (int use = 3 * small + 1; use <= 3 * small + 2; use++) {
      for (int other : edges.uses(edges.edgeOf(use))) {
        assertPotential(value - fluxes[use] + fluxes[other], other / 3, potential, fluxes, edges);
      }
    }
  }

  @Test
  void withoutAJunctionTheReducedDualsAreTheSkeletons() {
    Spaces spaces = Body.CUBE.spaces();
    assertClose(
        dense(spaces.skeletonDuals().basis().fluxes()),
        dense(spaces.reducedDuals().basis().fluxes()),
        1e-12);
  }

  @Test
  void aRefinedFunctionIsTheSameFunction() {
    Spaces spaces = Body.SHARED_FACE.spaces();
    Basis refined = spaces.refined(spaces.rwg());
    Quadrature.Functions large =
        Quadrature.onRefinement(spaces.skeleton().mesh(), Quadrature.of(spaces.rwg()));
    for (int small = 0; small < refined.mesh().triangleCount(); small++) {
      Chart.Point point = Chart.flat(refined.mesh().triangle(small)).at(0.1, 0.7);
      List<Vector3> expected = large.at(small, point);
      List<Vector3> found = Quadrature.of(refined).at(small, point);
      for (int f = 0; f < refined.size(); f++) {
        assertEquals(0, found.get(f).distance(expected.get(f)), 1e-12);
      }
    }
  }
}
