package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.Triangle;
import org.juncta.study.model.Bisection;
import org.juncta.study.model.Creases;

/**
 * Refines the triangles that cause most of the error: evenly, or by grading where they lie at a
 * crease.
 */
final class Marking {
  /**
   * The shares of the error that one step takes on: when it is nearly small enough, and at most.
   */
  private static final double LEAST_SHARE = 0.5;

  private static final double MOST_SHARE = 0.95;

  /**
   * Past this many radians along a triangle, its error is that of the wave, whatever else it lies
   * at.
   */
  private static final double WAVE_PHASE = 3;

  /** A strip that is longer than this over its height is cut across instead. */
  private static final double MOST_ASPECT = 40;

  /** An error is concentrated if the first share of the triangles causes the second share of it. */
  private static final double FEW = 0.1;

  private static final double MOST = 0.75;

  private Marking() {}

  static boolean isConcentrated(List<Estimate> estimates) {
    double[] errors = largest(estimates);
    Arrays.sort(errors);
    return Arrays.stream(errors).skip((long) Math.ceil((1 - FEW) * errors.length)).sum()
        > MOST * Arrays.stream(errors).sum();
  }

  /** For each triangle, its largest part of any of the errors. */
  private static double[] largest(List<Estimate> estimates) {
    double[] errors = new double[estimates.get(0).origins().length];
    for (Estimate estimate : estimates) {
      Arrays.setAll(errors, t -> Math.max(errors[t], estimate.origins()[t]));
    }
    return errors;
  }

  static Refinement refined(
      Skeleton skeleton,
      Creases creases,
      List<Estimate> estimates,
      List<Scene> scenes,
      double accuracy) {
    double[] errors = largest(estimates);
    double worst = estimates.stream().mapToDouble(Estimate::error).max().orElseThrow();
    double left =
        Math.max(LEAST_SHARE, Math.min(MOST_SHARE, 1 - 0.3 * accuracy / worst))
            * Arrays.stream(errors).sum();
    BitSet graded = new BitSet();
    BitSet quartered = new BitSet();
    for (int t :
        IntStream.range(0, errors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> -errors[t]))
            .toList()) {
      Triangle triangle = skeleton.mesh().triangle(t);
      boolean isThin =
          2 * MOST_ASPECT * triangle.area() < triangle.longestEdge() * triangle.longestEdge();
      if (creases.touch(t) && !isThin && !isCoarseForWaves(t, skeleton, scenes)) {
        IntStream.range(0, 3)
            .map(k -> skeleton.mesh().corner(t, k))
            .filter(creases::hasVertex)
            .forEach(graded::set);
      } else {
        quartered.set(t);
      }
      left -= errors[t];
      if (left <= 0) {
        break;
      }
    }
    Bisection bisection = new Bisection(skeleton).gradeTowards(graded, creases);
    quartered.stream().forEach(bisection::quarter);
    return bisection.build();
  }

  static boolean isCoarseForWaves(int triangle, Skeleton skeleton, List<Scene> scenes) {
    double length = skeleton.mesh().triangle(triangle).longestEdge();
    return scenes.stream()
        .flatMap(
            scene ->
                IntStream.of(skeleton.behind(triangle), skeleton.front(triangle))
                    .mapToObj(scene::wavenumberIn))
        .anyMatch(
            wavenumber ->
                (Math.abs(wavenumber.re()) - Math.abs(wavenumber.im())) * length > WAVE_PHASE);
  }
}
