package org.juncta.post;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * The work that fields do on a solution's currents, in V²: twice the vacuum impedance times watts.
 */
final class Work {
  static final double WATTS = 1 / (2 * Vacuum.IMPEDANCE);

  /** Relative to the vacuum's. */
  private static final double HIGH_IMPEDANCE = 1e3;

  private Work() {}

  /**
   * ∫ E·J̄ + H·M̄, for the currents J = −j and M = −m that radiate into a domain.
   *
   * @param tested one column: (−∫ f·E; ∫ f·H) on that domain's boundary
   */
  static Complex onCurrents(Solution solution, int domain, ComplexMatrix tested) {
    int size = tested.rows() / 2;
    return solution
        .electricCurrent(domain)
        .innerProduct(tested.rowRange(0, size))
        .minus(solution.magneticCurrent(domain).innerProduct(tested.rowRange(size, 2 * size)));
  }

  /** All that domains and imperfect conductors absorb. */
  static double lost(Step step, Solution solution) {
    return Arrays.stream(absorbed(step, solution)).sum()
        + Arrays.stream(dissipated(solution)).sum();
  }

  /** ∫ |E|² Re(1/Zs) for each imperfect conductor. */
  static double[] dissipated(Solution solution) {
    Scene scene = solution.scene();
    double[] powers = new double[scene.impedances().size()];
    for (int part = 0; part < powers.length; part++) {
      int number = part;
      IntPredicate isOwn =
          t -> Arrays.stream(scene.skeleton().impedancesOn(t)).anyMatch(on -> on == number);
      powers[part] = scene.impedances().get(part).reciprocal().re() * squaredField(solution, isOwn);
    }
    return powers;
  }

  /**
   * E is Zs times the net current, which conserves energy. But on an interface a high impedance
   * leaves less of that current than the solver resolves, and there m gives E.
   */
  private static double squaredField(Solution solution, IntPredicate triangles) {
    Scene scene = solution.scene();
    Skeleton skeleton = scene.skeleton();
    IntPredicate byM = t -> skeleton.isInterface(t) && scene.impedanceOn(t).abs() > HIGH_IMPEDANCE;
    Spaces spaces = solution.spaces();
    double sum =
        squared(
            spaces.rwg(),
            solution.traces().rowRange(spaces.size(), 2 * spaces.size()),
            t -> triangles.test(t) && !byM.test(t) ? scene.impedanceOn(t).absSquared() : 0);
    if (IntStream.range(0, skeleton.mesh().triangleCount()).anyMatch(triangles.and(byM))) {
      for (int d = 0; d < spaces.boundaries().size(); d++) {
        sum +=
            squared(
                spaces.boundaries().get(d).rwg(),
                solution.magneticCurrent(d),
                t -> triangles.test(t) && byM.test(t) ? 1.0 / skeleton.wetSides(t) : 0);
      }
    }
    return sum;
  }

  private static double squared(Basis basis, ComplexMatrix current, IntToDoubleFunction weight) {
    return current.innerProduct(basis.products(weight).apply(current)).re();
  }

  /**
   * The power that enters each lossy domain which holds no source, and 0 for the others.
   *
   * <p>A domain's currents, radiating in its medium, make its field inside and none outside. So the
   * work that they do is the Poynting flux Re ∮ (n × m)·j̄. That product itself is far less
   * accurate, since it pairs the fine-scale errors of m and j, which radiate nothing. Sheets inside
   * the domain count as part of its boundary, so what they dissipate is left out.
   */
  static double[] absorbed(Step step, Solution solution) {
    Lazy<ComplexMatrix> rows = new Lazy<>(() -> step.calderonProduct(solution));
    double[] powers = new double[solution.scene().media().size()];
    for (int d = 1; d < powers.length; d++) {
      if (!solution.scene().medium(d).isLossless() && !solution.incident().liesIn(d)) {
        Boundary boundary = solution.spaces().boundaries().get(d);
        int e = boundary.offset();
        int h = e + solution.spaces().size();
        ComplexMatrix own =
            ComplexMatrix.stacked(
                rows.get().rowRange(e, e + boundary.size()),
                rows.get().rowRange(h, h + boundary.size()));
        powers[d] = onCurrents(solution, d, own).re();
      }
    }
    return powers;
  }
}
