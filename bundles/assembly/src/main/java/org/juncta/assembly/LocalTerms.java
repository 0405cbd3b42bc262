package org.juncta.assembly;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;

/**
 * The sparse terms on traces. Tangential E has two forms on a conductor: ∫ f·E is −N m, and it is
 * −Zs M j, where M pairs a function with the net current.
 */
record LocalTerms(Scene scene, Spaces spaces) {
  /** Relative to the vacuum's. */
  private static final double HIGH_IMPEDANCE = 1e3;

  /** N/2 on interfaces, and the impedance condition where the extinction theorem needs it. */
  LinearOperator ofExtinction() {
    LinearOperator identity =
        Operators.twice(spaces.twist(scene.skeleton()::isInterface)).times(0.5);
    return identity.plus(condition(this::isPartOfExtinction));
  }

  LinearOperator remainingCondition() {
    return condition(t -> !isPartOfExtinction(t));
  }

  Complex impedanceOn(int triangle, DualSpace duals) {
    Skeleton skeleton = scene.skeleton();
    boolean isSheet = skeleton.wetSides(triangle) == 2;
    if (isSheet != duals.spansImpedanceSheets()) {
      return Complex.ZERO;
    }
    // Between two domains, each carries half of a sheet's current.
    return scene
        .impedanceOn(triangle)
        .times(!isSheet ? 1 : skeleton.isInsideOneDomain(triangle) ? 2 : 4);
  }

  double[] dissipated(ComplexMatrix traces) {
    double[] powers = new double[scene.impedances().size()];
    for (int part = 0; part < powers.length; part++) {
      int number = part;
      IntPredicate isOwn =
          t -> Arrays.stream(scene.skeleton().impedancesOn(t)).anyMatch(on -> on == number);
      powers[part] = scene.impedances().get(part).reciprocal().re() * squaredField(traces, isOwn);
    }
    return powers;
  }

  /**
   * E is Zs times the net current, which conserves energy. But on an interface a high impedance
   * leaves less of that current than the solver resolves, and there m gives E.
   */
  private double squaredField(ComplexMatrix traces, IntPredicate triangles) {
    Skeleton skeleton = scene.skeleton();
    IntPredicate byM = t -> skeleton.isInterface(t) && scene.impedanceOn(t).abs() > HIGH_IMPEDANCE;
    double sum =
        squared(
            spaces.rwg(),
            traces.rowRange(spaces.size(), 2 * spaces.size()),
            t -> triangles.test(t) && !byM.test(t) ? scene.impedanceOn(t).absSquared() : 0);
    if (IntStream.range(0, skeleton.mesh().triangleCount()).anyMatch(triangles.and(byM))) {
      for (Boundary boundary : spaces.boundaries()) {
        sum +=
            squared(
                boundary.rwg(),
                traces.rowRange(boundary.offset(), boundary.offset() + boundary.size()),
                t -> triangles.test(t) && byM.test(t) ? 1.0 / skeleton.wetSides(t) : 0);
      }
    }
    return sum;
  }

  private static double squared(Basis basis, ComplexMatrix current, IntToDoubleFunction weight) {
    return current.innerProduct(basis.products(weight).apply(current)).re();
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
    if (spaces.isUncut()) {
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
