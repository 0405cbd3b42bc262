package org.juncta.assembly;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Sample;
import org.juncta.api.feed.Load;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.TriangleRule;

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
    LinearOperator sum = identity.plus(condition(this::isPartOfExtinction));
    return scene.loads().isEmpty() ? sum : sum.plus(loads());
  }

  /** Each is a gap whose voltage is its impedance times its own current, against that current. */
  private LinearOperator loads() {
    List<Load> loads = scene.loads();
    int size = spaces.size();
    ComplexMatrix impedances = new ComplexMatrix(loads.size(), 1);
    SparseMatrix fluxes =
        SparseRows.build(
            loads.size(),
            size,
            (load, row) -> {
              impedances.set(load, 0, loads.get(load).impedance().times(1 / Vacuum.IMPEDANCE));
              double[] own = loads.get(load).gap().fluxes(spaces).re(0);
              IntStream.range(0, size).filter(f -> own[f] != 0).forEach(f -> row.add(f, own[f]));
            });
    return fluxes
        .multiply(Operators.half(size, 0))
        .transposed()
        .times(Operators.diagonal(impedances))
        .times(fluxes.multiply(Operators.half(size, 1)));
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
    double[] squares = powers.length == 0 ? new double[0] : squaredFields(traces);
    for (int t = 0; t < squares.length; t++) {
      for (int part : scene.skeleton().impedancesOn(t)) {
        powers[part] += scene.impedances().get(part).reciprocal().re() * squares[t];
      }
    }
    return powers;
  }

  /**
   * ∫ |E|² on each triangle. E is Zs times the net current, which conserves energy. But on an
   * interface a high impedance leaves less of that current than the solver resolves, and there m
   * gives E.
   */
  private double[] squaredFields(ComplexMatrix traces) {
    Skeleton skeleton = scene.skeleton();
    double[] squares = new double[skeleton.mesh().triangleCount()];
    IntPredicate byM = t -> skeleton.isInterface(t) && scene.impedanceOn(t).abs() > HIGH_IMPEDANCE;
    ComplexMatrix j = traces.rowRange(spaces.size(), 2 * spaces.size());
    addSquares(spaces.rwg(), j, t -> byM.test(t) ? 0 : scene.impedanceOn(t).absSquared(), squares);
    if (IntStream.range(0, squares.length).anyMatch(byM)) {
      for (Boundary boundary : spaces.boundaries()) {
        ComplexMatrix m = traces.rowRange(boundary.offset(), boundary.offset() + boundary.size());
        addSquares(boundary.rwg(), m, t -> byM.test(t) ? 1.0 / skeleton.wetSides(t) : 0, squares);
      }
    }
    return squares;
  }

  private static void addSquares(
      Basis basis, ComplexMatrix current, IntToDoubleFunction weight, double[] squares) {
    ComplexMatrix ofShapes = basis.toShapes(current);
    TriangleRule rule =
        TriangleRule.leanOfDegree(2 * basis.element().order() + (basis.mesh().isCurved() ? 2 : 0));
    for (int t : basis.triangles()) {
      double factor = weight.applyAsDouble(t);
      for (int q = 0; factor != 0 && q < rule.size(); q++) {
        Sample at = basis.on(t).at(rule.u(q), rule.v(q));
        Sample weighted = basis.on(t).weighted(rule.u(q), rule.v(q), factor * rule.weight(q));
        squares[t] += at.current(ofShapes.re(0)).dot(weighted.current(ofShapes.re(0)));
        squares[t] += at.current(ofShapes.im(0)).dot(weighted.current(ofShapes.im(0)));
      }
    }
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
    SparseMatrix first = Operators.half(size, 0);
    return first
        .transposed()
        .times(impedance.times(Operators.half(size, 1)).minus(twist.times(first)));
  }
}
