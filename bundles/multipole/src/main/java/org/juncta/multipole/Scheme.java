package org.juncta.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Vicinity;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;

/** The cubes, channels and degrees with which a form reaches a tolerance, and their memory. */
final class Scheme {
  /** On a square of a leaf's side. More make the near blocks costly, and fewer the far ones. */
  private static final int FUNCTIONS_PER_LEAF = 45;

  /** From so many functions on memory counts more, and smaller leaves cost hardly any time. */
  private static final int LARGE = 150_000;

  private static final int FUNCTIONS_PER_LEAF_IF_LARGE = 34;

  /** With fewer leaves across the model, nearly all of them would be neighbours. */
  private static final int LEAST_ACROSS = 8;

  /** Those of triangles some wavelengths wide, and of a model of some hundreds. */
  private static final int MOST_LEAF_DEGREE = 40;

  private static final int MOST_DEGREE = 500;

  /** Of the leaves, each time that their translators would lose too many digits. */
  private static final double GROWTH = 1.3;

  private static final int FAR_PIECES = 16;

  /** Of a level's degree. A second, coarser grid costs a resampling of its own. */
  private static final double WORTHWHILE = 0.8;

  final Truncation truncation;
  final List<Channel> channels;
  final Octree tree;
  final Vicinity vicinity;

  /**
   * Up to the last level with far pairs. There are none if all fields decay before they are far.
   */
  final List<Tier> tiers = new ArrayList<>();

  private final int functions;

  /**
   * What one level takes.
   *
   * @param degree of its translators
   * @param ownDegree that which holds one cube's waves, on their way up and down
   * @param steps the distinct ones between its far cubes, in sides
   */
  record Tier(int degree, int ownDegree, List<Vector3> steps) {}

  /** Empty where plane waves do not serve. */
  static Optional<Scheme> of(MatrixEntries entries, double tolerance) {
    Form form = entries.form();
    if (!form.kernel().isSphericalWave()
        || !form.isSymmetric()
        || form.test().size() < FUNCTIONS_PER_LEAF * LEAST_ACROSS) {
      return Optional.empty();
    }
    Truncation truncation = new Truncation(form.kernel().farWavenumber(), tolerance);
    double size = Box.around(form.test().mesh()).diameter();
    double side = Math.max(truncation.leastSide(), sideForMesh(form.test()));
    for (; size / side > LEAST_ACROSS && size / side < Octree.MOST_ACROSS - 1; side *= GROWTH) {
      Scheme scheme = new Scheme(entries, truncation, side);
      if (!scheme.serves()) {
        break;
      }
      if (scheme.keepsDigits()) {
        return Optional.of(scheme);
      }
    }
    return Optional.empty();
  }

  /** The large triangles decide. Where finer ones crowd a leaf, its blocks are compressed. */
  private static double sideForMesh(Basis basis) {
    int[] triangles = basis.triangles();
    double[] areas = new double[triangles.length];
    Parallel.forEachInRanges(
        areas.length, i -> areas[i] = basis.mesh().triangle(triangles[i]).area());
    double total = 0;
    double squares = 0;
    for (double area : areas) {
      total += area;
      squares += area * area;
    }
    int perLeaf = basis.size() < LARGE ? FUNCTIONS_PER_LEAF : FUNCTIONS_PER_LEAF_IF_LARGE;
    return Math.sqrt(perLeaf * squares / total * areas.length / basis.size());
  }

  private Scheme(MatrixEntries entries, Truncation truncation, double side) {
    this.truncation = truncation;
    functions = entries.form().test().size();
    channels = Channel.of(entries.form());
    tree =
        new Octree(
            entries.form().test(),
            entries.rowSupports(),
            side,
            own -> truncation.criterion(own, side));
    vicinity = tree.vicinity();
    tree.levels.forEach(cubes -> tiers.add(tier(cubes)));
    while (!tiers.isEmpty() && tiers.get(tiers.size() - 1).steps.isEmpty()) {
      tiers.remove(tiers.size() - 1);
    }
  }

  private Tier tier(List<Cube> cubes) {
    int level = tiers.size();
    double side = tree.side(level);
    double widest =
        Parallel.map(cubes.size(), i -> widest(cubes.get(i), cubes)).stream()
            .reduce(0.0, Math::max);
    double radius = cubes.stream().mapToDouble(cube -> cube.radius).max().orElseThrow();
    int below = level == 0 ? 0 : tiers.get(level - 1).ownDegree;
    int degree = Math.max(below, truncation.degree(widest, side, level == 0));
    int own = Math.max(below, truncation.degree(radius, side, level == 0));
    return new Tier(
        degree, level == 0 || own > WORTHWHILE * degree ? degree : own, tree.steps(level));
  }

  /** A cube's pattern must hold its own functions too. */
  private static double widest(Cube cube, List<Cube> cubes) {
    return Arrays.stream(cube.far)
        .mapToDouble(i -> cube.spread(cubes.get(i)))
        .reduce(cube.radius, Math::max);
  }

  private boolean serves() {
    return tree.leaves().stream().anyMatch(leaf -> leaf.near.length < tree.leaves().size())
        && (tiers.isEmpty() || tiers.get(0).degree <= MOST_LEAF_DEGREE)
        && tiers.stream().allMatch(tier -> tier.degree <= MOST_DEGREE);
  }

  private boolean keepsDigits() {
    return IntStream.range(0, tiers.size())
        .allMatch(level -> truncation.keepsDigits(tiers.get(level).degree, tree.side(level)));
  }

  double noise() {
    return IntStream.range(0, tiers.size())
        .mapToDouble(level -> truncation.noise(tiers.get(level).degree, tree.side(level)))
        .sum();
  }

  Complex wavenumber() {
    return truncation.wavenumber();
  }

  int momentDegree() {
    return truncation.momentDegree(tiers.get(0).degree);
  }

  int farPieces() {
    return tiers.isEmpty() ? 0 : FAR_PIECES;
  }

  /** Those of some pieces. Each is a run of leaves, so that it has few cubes above it. */
  BitSet leavesOf(BitSet pieces) {
    int count = tree.leaves().size();
    BitSet leaves = new BitSet();
    pieces.stream().forEach(i -> leaves.set(i * count / FAR_PIECES, (i + 1) * count / FAR_PIECES));
    return leaves;
  }

  /** Of the moments, the translators and the patterns. */
  long farBytes() {
    if (tiers.isEmpty()) {
      return 0;
    }
    long moments = (long) RegularWaves.planes(wavenumber()) * SolidHarmonics.count(momentDegree());
    long bytes = Float.BYTES * moments * functions * channels.size();
    for (int level = 0; level < tiers.size(); level++) {
      long cubes = tree.levels.get(level).size();
      Tier tier = tiers.get(level);
      long values = (tier.steps.size() + cubes) * Directions.size(tier.degree);
      values += level == 0 ? 0 : cubes * Directions.size(tier.ownDegree);
      bytes += 2L * Double.BYTES * values;
    }
    return bytes;
  }
}
