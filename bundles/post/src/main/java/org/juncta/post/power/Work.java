package org.juncta.post.power;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;

/**
 * The work that fields do on a solution's currents, in V²: twice the vacuum impedance times watts.
 */
public final class Work {
  public static final double WATTS = 1 / (2 * Vacuum.IMPEDANCE);

  /** Relative to the vacuum's. */
  private static final double HIGH_IMPEDANCE = 1e3;

  private Work() {}

  /** All that domains and imperfect conductors absorb. */
  public static double lost(Step step, Solution solution) {
    return lost(absorbed(step, solution), solution);
  }

  public static double lost(double[] inDomains, Solution solution) {
    return Arrays.stream(inDomains).sum() + Arrays.stream(dissipated(solution)).sum();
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

  /** The power that enters each domain. */
  static double[] absorbed(Step step, Solution solution) {
    return step.absorbed(List.of(solution)).get(0);
  }
}
