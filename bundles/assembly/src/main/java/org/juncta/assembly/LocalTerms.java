package org.juncta.assembly;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;

/**
 * The sparse terms on traces. Tangential E has two forms on a conductor: ∫ f·E is −N m, and it is
 * −Zs M j, where M pairs a function with the net current.
 */
record LocalTerms(Scene scene, Spaces spaces) {
  /** N/2 on interfaces, and the impedance condition where the extinction theorem needs it. */
  LinearOperator ofExtinction() {
    LinearOperator identity =
        Operators.twice(spaces.twist(scene.skeleton()::isInterface)).times(0.5);
    return identity.plus(condition(this::isPartOfExtinction));
  }

  LinearOperator remainingCondition() {
    return condition(t -> !isPartOfExtinction(t));
  }

  /** Inside one domain only j tells E. At a gap, the right side holds the rest of E. */
  private boolean isPartOfExtinction(int triangle) {
    Skeleton skeleton = scene.skeleton();
    return skeleton.isInsideOneDomain(triangle)
        || IntStream.range(0, 3)
            .anyMatch(k -> skeleton.conductors().isOnGap(skeleton.mesh().corner(triangle, k)));
  }

  /** Zs M j − N m in the E row, over the conducting triangles among those chosen. */
  private LinearOperator condition(IntPredicate chosen) {
    Skeleton skeleton = scene.skeleton();
    int size = spaces.size();
    if (skeleton.conductors().isEmpty()) {
      return Operators.zero(2 * size, 2 * size);
    }
    Basis rwg = spaces.rwg();
    LinearOperator twist =
        spaces.twist(t -> skeleton.conducts(t) && skeleton.isInterface(t) && chosen.test(t));
    LinearOperator resistance = rwg.products(t -> chosen.test(t) ? scene.impedanceOn(t).re() : 0);
    LinearOperator reactance = rwg.products(t -> chosen.test(t) ? scene.impedanceOn(t).im() : 0);
    LinearOperator impedance = resistance.plus(reactance.times(Complex.I));
    return LinearOperator.of(
        2 * size,
        2 * size,
        traces ->
            ComplexMatrix.stacked(
                impedance
                    .apply(traces.rowRange(size, 2 * size))
                    .minus(twist.apply(traces.rowRange(0, size))),
                new ComplexMatrix(size, traces.columns())));
  }
}
