package org.juncta.regulariser;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.DualSpace;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Blocks;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;

/** The short-range matrix, which is summed over tiles of triangles, against one whole block. */
class GalerkinRegulariserTest {
  private final Regulariser regulariser = new GalerkinRegulariser(Problems.INTEGRATOR);

  /** Its refinement has several tiles, and the first and the last are beyond the cutoff. */
  private final Problem rod =
      Problems.of(Blocks.of("11112222"), 1, Problems.dielectric(2), Problems.dielectric(4));

  @Test
  void theMatrixIsThePapersForm() {
    DualSpace test = rod.spaces().reducedDuals();
    DualSpace trial = rod.spaces().skeletonDuals();
    double range = 0.9;
    Form form =
        new Form(
            test.basis(),
            trial.basis(),
            new Kernel.Gaussian(range, 3.5 * range),
            Complex.real(1 / range),
            Complex.real(range),
            false);
    ComplexMatrix whole = dense(Problems.INTEGRATOR.entries(form)).get(0);
    assertClose(
        Problems.diagonal(whole, whole),
        dense(regulariser.factors(test, trial, rod, Problems.range(range)).get("S")),
        1e-12);
  }

  @Test
  void betweenEqualDualsItIsSymmetricPositiveDefiniteAndShortRanged() {
    DualSpace duals = rod.spaces().skeletonDuals();
    ComplexMatrix matrix =
        dense(regulariser.factors(duals, duals, rod, Problems.range(0.6)).get("S"));
    assertClose(matrix, transposed(matrix), 1e-12);
    assertTrue(Matrices.isPositiveDefinite(matrix));
    Skeleton skeleton = rod.scene().skeleton();
    IntFunction<Vector3> start = edge -> skeleton.mesh().vertex(skeleton.edges().first(edge));
    for (int edge = 0; edge < skeleton.edges().count(); edge++) {
      for (int other = 0; other < edge; other++) {
        // A dual reaches less than 2 along the rod from either end of its edge.
        boolean beyond = Math.abs(start.apply(edge).x() - start.apply(other).x()) > 3.5 * 0.6 + 4;
        assertTrue(!beyond || matrix.get(edge, other).abs() == 0);
      }
    }
  }

  @Test
  void theRangeIsTheMeanEdgeUnlessGiven() {
    Problem cube = Problems.of(Blocks.of("1"), 1, Problems.dielectric(2));
    DualSpace duals = cube.spaces().skeletonDuals();
    RegulariserOptions mean = Problems.range(cube.scene().skeleton().edges().meanLength());
    assertClose(
        dense(regulariser.factors(duals, duals, cube, mean).get("S")),
        dense(regulariser.factors(duals, duals, cube, RegulariserOptions.DEFAULT).get("S")),
        0);
  }
}
