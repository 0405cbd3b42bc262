package org.juncta.multipole;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.RunKernels;
import org.juncta.geometry.Vector3;

/** The plane waves of one level's cubes, and what moves them between those. */
final class Level {
  final List<Cube> cubes;

  /** Those of the patterns that go up and down. */
  final Directions own;

  /** From those to the finer ones of the translators. */
  final Resampling across;

  /** From the child in each octant to this level's centre. The opposite octant's undoes it. */
  final double[][] shifts;

  /**
   * Each cube's own pattern: outgoing on the way up, and incoming on the way down. Not of leaves.
   */
  final double[][] passing;

  /** In the translators' directions. */
  final double[][] outgoing;

  private final double[][][] translators;
  private final double[][][] sources;

  Level(Scheme scheme, int level, RunKernels kernels) {
    Octree tree = scheme.tree;
    Complex wavenumber = scheme.wavenumber();
    Scheme.Tier tier = scheme.tiers.get(level);
    cubes = tree.levels.get(level);
    own = new Directions(tier.ownDegree());
    Directions fine = new Directions(tier.degree());
    across = new Resampling(own, fine, kernels);
    double side = tree.side(level);
    shifts =
        Parallel.map(8, octant -> own.shift(wavenumber, towards(octant).times(side / 4)))
            .toArray(double[][]::new);
    passing = patterns(level == 0 ? 0 : cubes.size(), own);
    outgoing = patterns(cubes.size(), fine);
    List<Vector3> steps = tier.steps();
    List<double[]> made =
        Parallel.map(steps.size(), i -> fine.translator(wavenumber, steps.get(i).times(side)));
    Map<Vector3, double[]> ofStep = new HashMap<>();
    IntStream.range(0, steps.size()).forEach(i -> ofStep.put(steps.get(i), made.get(i)));
    translators = new double[cubes.size()][][];
    sources = new double[cubes.size()][][];
    Parallel.forEach(
        cubes.size(),
        i -> {
          int[] far = cubes.get(i).far;
          translators[i] = new double[far.length][];
          Arrays.setAll(translators[i], k -> ofStep.get(tree.step(level, far[k], i)));
          sources[i] = new double[far.length][];
          Arrays.setAll(sources[i], k -> outgoing[far[k]]);
        });
  }

  private static double[][] patterns(int count, Directions directions) {
    return Parallel.map(count, i -> directions.pattern()).toArray(double[][]::new);
  }

  private static Vector3 towards(int octant) {
    return new Vector3(2 * (octant & 1) - 1, (octant & 2) - 1, ((octant >> 1) & 2) - 1);
  }

  /** Adds what a cube gets from the far ones, in the translators' directions. */
  void translate(int cube, double[] incoming, RunKernels kernels) {
    kernels.addProducts(translators[cube], sources[cube], incoming);
  }
}
