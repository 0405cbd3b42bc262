package org.juncta.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.RunKernels;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.space.Basis;

/** One channel's field between far cubes: up the octree, across each level, and down again. */
final class FarSum {
  private static final int MOST_CUBES_PER_TASK = 16;
  private static final int LEAST_TASKS = 64;

  private final List<Channel> channels;
  private final RunKernels kernels;
  private final List<LeafMoments> moments = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final List<Synthesis> syntheses;

  /** From each level to the next. */
  private final List<Resampling> resamplings = new ArrayList<>();

  /** For each level, each cube's parent. */
  private final List<int[]> parents = new ArrayList<>();

  FarSum(Basis basis, Scheme scheme, RunKernels kernels, Monitor monitor) {
    this.kernels = kernels;
    channels = scheme.channels;
    List<Cube> leaves = scheme.tree.leaves();
    int tasks = (leaves.size() + MOST_CUBES_PER_TASK - 1) / MOST_CUBES_PER_TASK;
    String work = "expanding " + basis.size() + " functions in multipoles";
    try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, work, tasks)) {
      Parallel.map(
              tasks,
              i -> {
                task.advance(1);
                MomentQuadrature rule = new MomentQuadrature(basis, scheme, kernels);
                return leaves.stream()
                    .skip((long) i * MOST_CUBES_PER_TASK)
                    .limit(MOST_CUBES_PER_TASK)
                    .map(rule::of)
                    .toList();
              })
          .forEach(moments::addAll);
      for (int level = 0; level < scheme.tiers.size(); level++) {
        addLevel(new Level(scheme, level, kernels));
      }
    }
    syntheses =
        channels.stream()
            .map(own -> new Synthesis(scheme.momentDegree(), levels.get(0).own, own, kernels))
            .toList();
  }

  private void addLevel(Level level) {
    if (!levels.isEmpty()) {
      Level below = levels.get(levels.size() - 1);
      resamplings.add(new Resampling(below.own, level.own, kernels));
      int[] parent = new int[below.cubes.size()];
      level.cubes.forEach(cube -> Arrays.stream(cube.members).forEach(i -> parent[i] = cube.index));
      parents.add(parent);
    }
    levels.add(level);
  }

  /** For each level, the cubes that hold any of these leaves. */
  List<int[]> above(BitSet leaves) {
    List<int[]> cubes = new ArrayList<>(List.of(leaves.stream().toArray()));
    for (int[] parent : parents) {
      cubes.add(
          Arrays.stream(cubes.get(cubes.size() - 1)).map(i -> parent[i]).distinct().toArray());
    }
    return cubes;
  }

  /**
   * The field of one vector, on the functions in some leaves.
   *
   * @param targets what {@link #above} gives for those leaves
   */
  synchronized ComplexMatrix apply(int channel, ComplexMatrix current, List<int[]> targets) {
    ComplexMatrix products = new ComplexMatrix(current.rows(), 1);
    // A conductor has no magnetic current.
    if (IntStream.range(0, current.rows())
        .allMatch(i -> current.re(0)[i] == 0 && current.im(0)[i] == 0)) {
      return products;
    }
    inTasks(moments.size(), (from, to) -> radiate(channel, current, from, to));
    for (int level = 1; level < levels.size(); level++) {
      int own = level;
      inTasks(levels.get(level).cubes.size(), (from, to) -> gather(channel, own, from, to));
    }
    for (int level = levels.size() - 1; level > 0; level--) {
      int own = level;
      int[] cubes = targets.get(level);
      inTasks(cubes.length, (from, to) -> pass(channel, own, Arrays.copyOfRange(cubes, from, to)));
    }
    int[] leaves = targets.get(0);
    inTasks(
        leaves.length,
        (from, to) -> receive(channel, Arrays.copyOfRange(leaves, from, to), products));
    return products;
  }

  private static void inTasks(int cubes, Parallel.RangeTask task) {
    Parallel.forRanges(cubes, Math.min(MOST_CUBES_PER_TASK, 1 + cubes / LEAST_TASKS), task);
  }

  private void radiate(int channel, ComplexMatrix current, int from, int to) {
    Synthesis.Synthesiser synthesis = syntheses.get(channel).new Synthesiser();
    for (int leaf = from; leaf < to; leaf++) {
      synthesis.radiate(
          moments.get(leaf).radiate(channel, current, kernels), levels.get(0).outgoing[leaf]);
    }
  }

  private void gather(int channel, int number, int from, int to) {
    Level level = levels.get(number);
    Level below = levels.get(number - 1);
    Resampling.Resampler resampling =
        resamplings.get(number - 1).new Resampler(channels.get(channel));
    Resampling.Resampler across = level.across.new Resampler(channels.get(channel));
    double[][] children = number == 1 ? below.outgoing : below.passing;
    for (Cube cube : level.cubes.subList(from, to)) {
      double[] sum = level.passing[cube.index];
      Arrays.fill(sum, 0);
      for (int child : cube.members) {
        addProduct(
            level.shifts[below.cubes.get(child).octant()], resampling.refine(children[child]), sum);
      }
      double[] outgoing = level.outgoing[cube.index];
      System.arraycopy(across.refine(sum), 0, outgoing, 0, outgoing.length);
    }
  }

  private void pass(int channel, int number, int[] cubes) {
    Level level = levels.get(number);
    ObjIntConsumer<double[]> inheritance = inheritance(channel, number);
    Resampling.Resampler across = level.across.new Resampler(channels.get(channel));
    double[] arriving = new double[level.outgoing[0].length];
    double[] inherited = level.own.pattern();
    for (int cube : cubes) {
      double[] field = level.passing[cube];
      Arrays.fill(arriving, 0);
      level.translate(cube, arriving, kernels);
      across.coarsen(arriving, field);
      inheritance.accept(inherited, cube);
      for (int i = 0; i < field.length; i++) {
        field[i] += inherited[i];
      }
    }
  }

  private void receive(int channel, int[] cubes, ComplexMatrix products) {
    Level level = levels.get(0);
    ObjIntConsumer<double[]> inheritance = inheritance(channel, 0);
    Synthesis.Synthesiser synthesis = syntheses.get(channel).new Synthesiser();
    double[] field = level.own.pattern();
    for (int leaf : cubes) {
      inheritance.accept(field, leaf);
      level.translate(leaf, field, kernels);
      moments.get(leaf).receive(channel, synthesis.receive(field), products, kernels);
    }
  }

  /** For one thread: overwrites a cube's field with what its parent has got. */
  private ObjIntConsumer<double[]> inheritance(int channel, int number) {
    if (number + 1 == levels.size()) {
      return (field, cube) -> Arrays.fill(field, 0);
    }
    Level above = levels.get(number + 1);
    Resampling.Resampler resampling = resamplings.get(number).new Resampler(channels.get(channel));
    double[] shifted = above.own.pattern();
    return (field, cube) -> {
      Arrays.fill(shifted, 0);
      addProduct(
          above.shifts[7 - levels.get(number).cubes.get(cube).octant()],
          above.passing[parents.get(number)[cube]],
          shifted);
      resampling.coarsen(shifted, field);
    };
  }

  private void addProduct(double[] one, double[] other, double[] sum) {
    kernels.addProducts(new double[][] {one}, new double[][] {other}, sum);
  }
}
