package org.juncta.regulariser;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Slab;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Medium;
import org.juncta.api.space.DualSpace;
import org.juncta.testing.Blocks;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lumped form against plain sums, and the properties that make it a preconditioner. */
class LumpedRegulariserTest {
  private static final Medium LOSSY = new Medium(new Complex(3, -1), new Complex(1.5, -0.2));

  /** The mean over a disc is by a rule of eight points. */
  private static final double DISC_RULE = 1e-4;

  private final Regulariser regulariser = new LumpedRegulariser(Problems.KERNELS);

  /** The rod has several tiles, and is longer than the cutoff. */
  @Test
  void aGivenRangeGivesThePlainSums() {
    Problem rod = Problems.of(Blocks.of("111111222222"), 2, LOSSY, Problems.dielectric(6));
    DualSpace duals = rod.spaces().skeletonDuals();
    assertClose(
        plain(rod, duals, duals, edge -> 1.1, false),
        dense(form(rod, duals, duals, Problems.range(1.1))),
        DISC_RULE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 2})
  void theRangeFollowsTheWavelengthWithinTwoToFourEdges(double wavenumber) {
    Problem cubes = Problems.of(Blocks.of("12"), wavenumber, LOSSY, Problems.dielectric(6));
    DualSpace duals = cubes.spaces().skeletonDuals();
    assertClose(
        plain(
            cubes,
            duals,
            duals,
            edge -> Math.max(2 * edge, Math.min(4 * edge, 1 / wavenumber)),
            false),
        dense(form(cubes, duals, duals, RegulariserOptions.DEFAULT)),
        DISC_RULE);
  }

  /** Stored work of the first revision goes on with the equations that it had. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void betweenUnlikeDualsAtAJunctionItIsOneSidedFromTheSecondRevision(int revision) {
    Problem cubes = Problems.of(Blocks.of("12"), 1, LOSSY, Problems.dielectric(6));
    DualSpace test = cubes.spaces().reducedDuals();
    DualSpace trial = cubes.spaces().skeletonDuals();
    LinearOperator form =
        form(
            cubes,
            test,
            trial,
            new RegulariserOptions(
                OptionalDouble.of(2), RegulariserOptions.Duals.PREFERRED, true, revision));
    assertClose(plain(cubes, test, trial, edge -> 2, revision > 1), dense(form), DISC_RULE);

    // Many columns take another route, with the refinement multiplied out.
    ComplexMatrix x = Matrices.random(form.columns(), 3);
    assertClose(form.apply(x), form.applyToSlab(Slab.of(x, Problems.KERNELS)).toMatrix(3), 1e-6);
  }

  static Stream<Blocks> bodies() {
    return Stream.of(
        Blocks.of("12").cut(2),
        Blocks.of("10 00", "00 02"),
        Blocks.of("12").conductor(2),
        Blocks.of("12").sheets(centre -> centre.x() == 1 && centre.y() < 1 && centre.z() < 1));
  }

  /** Currents and charges are each positive, and 130° apart, so no eigenvalue is near zero. */
  @ParameterizedTest
  @MethodSource("bodies")
  void withoutLossItIsSymmetricAndLiesInAHalfPlane(Blocks blocks) {
    Problem problem = Problems.of(blocks, 1, Problems.dielectric(2), Problems.dielectric(12));
    DualSpace duals = problem.spaces().electric().duals().get(0);
    ComplexMatrix matrix = dense(form(problem, duals, duals, RegulariserOptions.DEFAULT));
    assertClose(matrix, transposed(matrix), 1e-6);
    assertTrue(Matrices.isPositiveDefinite(matrix.times(Complex.polar(1, Math.toRadians(65)))));
  }

  /** There 1/ε + 1/ε' vanishes. It is kept at a twentieth of its terms. */
  @Test
  void aSurfacePlasmonLeavesItBounded() {
    DoubleUnaryOperator size =
        epsilon -> {
          Problem cube = Problems.of(Blocks.of("1"), 1, Problems.dielectric(epsilon));
          DualSpace duals = cube.spaces().skeletonDuals();
          return dense(form(cube, duals, duals, RegulariserOptions.DEFAULT)).norm();
        };
    assertTrue(size.applyAsDouble(-1) < 21 * size.applyAsDouble(1));
  }

  private LinearOperator form(
      Problem problem, DualSpace test, DualSpace trial, RegulariserOptions options) {
    return regulariser.factors(test, trial, problem, options).get("S");
  }

  private static ComplexMatrix plain(
      Problem problem,
      DualSpace test,
      DualSpace trial,
      DoubleUnaryOperator range,
      boolean isOneSided) {
    return Problems.diagonal(
        new PlainLumpedForm(problem.scene(), Medium::epsilon, Medium::mu, range)
            .between(test.basis(), trial.basis(), isOneSided),
        new PlainLumpedForm(problem.scene(), Medium::mu, Medium::epsilon, range)
            .between(test.basis(), trial.basis(), isOneSided));
  }
}
