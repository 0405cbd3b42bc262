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
  final Directions directions;

  /**
   * From the centre of the child in each octant to this level's. The opposite octant's undoes it.
   */
  final double[][] shifts;

  final double[][] outgoing;
  private final double[][][] translators;
  private final double[][][] sources;

  Level(Scheme scheme, int level) {
    Octree tree = scheme.tree;
    Complex wavenumber = scheme.wavenumber();
    cubes = tree.levels.get(level);
    directions = new Directions(scheme.tiers.get(level).degree());
    double side = tree.side(level);
    shifts =
        Parallel.map(
                level == 0 ? 0 : 8,
                octant -> directions.shift(wavenumber, towards(octant).times(side / 4)))
            .toArray(double[][]::new);
    outgoing = Parallel.map(cubes.size(), i -> directions.pattern()).toArray(double[][]::new);
    List<Vector3> steps = scheme.tiers.get(level).steps();
    List<double[]> made =
        Parallel.map(
            steps.size(), i -> directions.translator(wavenumber, steps.get(i).times(side)));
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

  private static Vector3 towards(int octant) {
    return new Vector3(2 * (octant & 1) - 1, (octant & 2) - 1, (octant >> 1 & 2) - 1);
  }

  /** Adds what a cube gets from the far ones. */
  void translate(int cube, double[] incoming, RunKernels kernels) {
    kernels.addProducts(translators[cube], sources[cube], incoming);
  }
}
