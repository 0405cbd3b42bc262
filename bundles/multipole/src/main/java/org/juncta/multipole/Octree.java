package org.juncta.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.Vicinity;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Cubes around a basis, from the leaves up, with the pairs of them that exchange plane waves. */
final class Octree {
  private static final int BITS = 21;

  /** The leaves along one axis that a key can number. */
  static final int MOST_ACROSS = 1 << BITS;

  /** So few cubes meet directly for less than a further level costs. */
  private static final int MOST_AT_TOP = 64;

  private static final int CUBES_PER_TASK = 32;

  final List<List<Cube>> levels = new ArrayList<>();
  private final double leafSide;
  private final Vector3 corner;

  /** What two cubes are to each other. */
  enum Range {
    NEAR,
    FAR,
    OUT_OF_REACH
  }

  @FunctionalInterface
  interface Criterion {
    /** For the distance between two centres, and the cubes' {@link Cube#spread}. */
    Range of(double distance, double spread);
  }

  /** Each function goes to the leaf that holds its support's centre. */
  Octree(Basis basis, Balls supports, double leafSide, DoubleFunction<Criterion> bySide) {
    this.leafSide = leafSide;
    Box box = Box.around(basis.mesh());
    Vector3 sides = box.sides();
    corner = box.centre().minus(new Vector3(half(sides.x()), half(sides.y()), half(sides.z())));
    long[] keys = new long[supports.size()];
    Parallel.forEachInRanges(keys.length, f -> keys[f] = key(supports.centre(f)));
    List<Cube> leaves = addLevel(keys);
    Parallel.forEach(leaves.size(), i -> measure(leaves.get(i), basis));
    while (top().size() > MOST_AT_TOP) {
      List<Cube> below = top();
      for (Cube cube : addLevel(below.stream().mapToLong(child -> child.key >> 3).toArray())) {
        Arrays.stream(cube.members).forEach(child -> cube.include(below.get(child)));
      }
    }
    pair(bySide);
  }

  List<Cube> leaves() {
    return levels.get(0);
  }

  private List<Cube> top() {
    return levels.get(levels.size() - 1);
  }

  double side(int level) {
    return Math.scalb(leafSide, level);
  }

  /** From one cube's centre to another's, in sides. */
  Vector3 step(int level, int from, int to) {
    Vector3 step = levels.get(level).get(to).centre.minus(levels.get(level).get(from).centre);
    double side = side(level);
    return new Vector3(
        (int) Math.rint(step.x() / side),
        (int) Math.rint(step.y() / side),
        (int) Math.rint(step.z() / side));
  }

  /** The distinct steps between a level's far cubes. */
  List<Vector3> steps(int level) {
    List<Cube> cubes = levels.get(level);
    Set<Vector3> steps = ConcurrentHashMap.newKeySet();
    Parallel.forEach(
        cubes.size(),
        to -> {
          for (int from : cubes.get(to).far) {
            Vector3 step = step(level, from, to);
            // Looking takes no lock.
            if (!steps.contains(step)) {
              steps.add(step);
            }
          }
        });
    return List.copyOf(steps);
  }

  Vicinity vicinity() {
    return new Vicinity(
        leaves().stream().map(leaf -> leaf.members).toArray(int[][]::new),
        leaves().stream().map(leaf -> leaf.near).toArray(int[][]::new));
  }

  /** Half of the fewest leaves that cover a length, so that a plate lies at their centres. */
  private double half(double length) {
    return (Math.floor(length / leafSide) + 1) * leafSide / 2;
  }

  private long key(Vector3 point) {
    Vector3 place = point.minus(corner).times(1 / leafSide);
    long[] along = {(long) place.x(), (long) place.y(), (long) place.z()};
    long key = 0;
    for (int bit = 0; bit < 3 * BITS; bit++) {
      key |= ((along[bit % 3] >> (bit / 3)) & 1) << bit;
    }
    return key;
  }

  private Vector3 centre(long key, int level) {
    double[] along = {0.5, 0.5, 0.5};
    for (int bit = 0; bit < 3 * BITS; bit++) {
      along[bit % 3] += ((key >> bit) & 1) << (bit / 3);
    }
    return corner.plus(Vector3.at(along, 0).times(side(level)));
  }

  /** A cube for each distinct key. */
  private List<Cube> addLevel(long[] keys) {
    long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
    int[] owners = new int[keys.length];
    Parallel.forEachInRanges(keys.length, i -> owners[i] = Arrays.binarySearch(distinct, keys[i]));
    Grouping members = new Grouping(distinct.length, owners);
    int level = levels.size();
    levels.add(
        IntStream.range(0, distinct.length)
            .mapToObj(i -> new Cube(i, distinct[i], centre(distinct[i], level), members.members(i)))
            .toList());
    return top();
  }

  private static void measure(Cube leaf, Basis basis) {
    TriangleMesh mesh = basis.mesh();
    for (int triangle : TriangleTerms.under(basis, leaf.members).byTriangle().keySet()) {
      for (int k = 0; k < 3; k++) {
        leaf.include(mesh.vertex(mesh.corner(triangle, k)), mesh.bulge(triangle));
      }
    }
  }

  private void pair(DoubleFunction<Criterion> bySide) {
    int[] all = IntStream.range(0, top().size()).toArray();
    Criterion atTop = bySide.apply(side(levels.size() - 1));
    top().forEach(cube -> sort(cube, all, levels.size() - 1, atTop));
    for (int level = levels.size() - 1; level > 0; level--) {
      List<Cube> parents = levels.get(level);
      int below = level - 1;
      Criterion criterion = bySide.apply(side(below));
      Parallel.forRanges(
          parents.size(),
          CUBES_PER_TASK,
          (from, to) -> {
            for (Cube parent : parents.subList(from, to)) {
              IntList cousins = new IntList();
              Arrays.stream(parent.near).forEach(i -> cousins.addAll(parents.get(i).members));
              int[] candidates = cousins.toArray();
              for (int child : parent.members) {
                sort(levels.get(below).get(child), candidates, below, criterion);
              }
            }
          });
    }
  }

  private void sort(Cube cube, int[] candidates, int level, Criterion criterion) {
    IntList near = new IntList();
    IntList far = new IntList();
    for (int candidate : candidates) {
      Cube other = levels.get(level).get(candidate);
      Range range =
          other == cube
              ? Range.NEAR
              : criterion.of(cube.centre.distance(other.centre), cube.spread(other));
      if (range != Range.OUT_OF_REACH) {
        (range == Range.NEAR ? near : far).add(candidate);
      }
    }
    cube.near = near.toArray();
    cube.far = far.toArray();
  }
}
