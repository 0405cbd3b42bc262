package org.juncta.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.juncta.algebra.Parallel;

/** A node of a tree that halves a set of balls along the longest side of their centres' box. */
public final class Cluster {
  private final int[] order;
  private final int from;
  private final int to;
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private final List<Cluster> children;

  /** The root over balls with the given x, y, z triples and radii. */
  public static Cluster tree(double[] centres, double[] radii, int leafSize) {
    return over(new Halving(centres, radii, leafSize, 1));
  }

  /** The same with all leaves but the last full. */
  public static Cluster packed(double[] centres, double[] radii, int leafSize) {
    return over(new Halving(centres, radii, leafSize, leafSize));
  }

  /**
   * What all nodes of a tree are made from.
   *
   * @param step of which each first half is a multiple
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Halving(double[] centres, double[] radii, int leafSize, int step) {}

  private static Cluster over(Halving halving) {
    int[] order = new int[halving.radii.length];
    Arrays.setAll(order, i -> i);
    return new Cluster(halving, order, 0, order.length);
  }

  /** A root with a child for each group of the balls, and a tree under each child. */
  public static Cluster forest(double[] centres, double[] radii, int[][] groups, int leafSize) {
    int[] order = new int[radii.length];
    int[] starts = new int[groups.length + 1];
    for (int g = 0; g < groups.length; g++) {
      System.arraycopy(groups[g], 0, order, starts[g], groups[g].length);
      starts[g + 1] = starts[g] + groups[g].length;
    }
    Halving halving = new Halving(centres, radii, leafSize, 1);
    return new Cluster(
        order,
        Parallel.map(groups.length, g -> new Cluster(halving, order, starts[g], starts[g + 1])));
  }

  private Cluster(int[] order, List<Cluster> trees) {
    this.order = order;
    from = 0;
    to = order.length;
    children = List.copyOf(trees);
    Box box = trees.stream().map(Cluster::box).reduce(Box::with).orElseThrow();
    box.low().store(low, 0);
    box.high().store(high, 0);
  }

  private Cluster(Halving halving, int[] order, int from, int to) {
    this.order = order;
    this.from = from;
    this.to = to;
    int longest = 0;
    double longestSpread = 0;
    for (int axis = 0; axis < 3; axis++) {
      double spread = measure(halving.centres, halving.radii, axis);
      if (spread > longestSpread) {
        longest = axis;
        longestSpread = spread;
      }
    }
    if (size() <= halving.leafSize) {
      children = List.of();
    } else {
      int middle = from + Math.max(1, size() / 2 / halving.step) * halving.step;
      partition(halving.centres, longest, middle);
      children =
          List.of(
              new Cluster(halving, order, from, middle), new Cluster(halving, order, middle, to));
    }
  }

  public int size() {
    return to - from;
  }

  /** Where this cluster's members start among the root's. */
  public int offset() {
    return from;
  }

  public int member(int position) {
    return order[from + position];
  }

  public int[] members() {
    return Arrays.copyOfRange(order, from, to);
  }

  /** Two, or none for a leaf; for a forest, its trees. */
  public List<Cluster> children() {
    return children;
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  public List<Cluster> leaves() {
    List<Cluster> leaves = new ArrayList<>();
    visit(cluster -> true, leaves::add);
    return leaves;
  }

  /** Around the balls. */
  public Box box() {
    return new Box(Vector3.at(low, 0), Vector3.at(high, 0));
  }

  public double diameter() {
    return box().diameter();
  }

  /** The gap between the two boxes. */
  public double distance(Cluster other) {
    return gap(other.low, other.high);
  }

  /** Visits the leaves whose boxes, and their ancestors', pass {@code enter}. */
  public void visit(Predicate<Cluster> enter, Consumer<Cluster> leafVisitor) {
    if (!enter.test(this)) {
      return;
    }
    if (isLeaf()) {
      leafVisitor.accept(this);
    }
    for (Cluster child : children) {
      child.visit(enter, leafVisitor);
    }
  }

  /**
   * Visits every ball within {@code reach} of {@code point}, and some that are a little farther.
   */
  public void visitNear(Vector3 point, double reach, IntConsumer visitor) {
    double[] at = {point.x(), point.y(), point.z()};
    visit(
        cluster -> cluster.gap(at, at) <= reach,
        leaf -> {
          for (int i = leaf.from; i < leaf.to; i++) {
            visitor.accept(order[i]);
          }
        });
  }

  private double gap(double[] otherLow, double[] otherHigh) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = Math.max(0, Math.max(low[axis] - otherHigh[axis], otherLow[axis] - high[axis]));
      squared += gap * gap;
    }
    return Math.sqrt(squared);
  }

  /** Sets the box along one axis, and returns the spread of the centres along it. */
  private double measure(double[] centres, double[] radii, int axis) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    low[axis] = least;
    high[axis] = most;
    for (int i = from; i < to; i++) {
      double centre = centres[3 * order[i] + axis];
      least = Math.min(least, centre);
      most = Math.max(most, centre);
      low[axis] = Math.min(low[axis], centre - radii[order[i]]);
      high[axis] = Math.max(high[axis], centre + radii[order[i]]);
    }
    return most - least;
  }

  /** Quickselect: afterwards nothing before {@code middle} lies beyond anything after it. */
  private void partition(double[] centres, int axis, int middle) {
    int left = from;
    int right = to - 1;
    while (left < right) {
      double pivot = centres[3 * order[middle] + axis];
      int i = left;
      int k = right;
      while (i <= k) {
        while (centres[3 * order[i] + axis] < pivot) {
          i++;
        }
        while (centres[3 * order[k] + axis] > pivot) {
          k--;
        }
        if (i <= k) {
          int moved = order[i];
          order[i++] = order[k];
          order[k--] = moved;
        }
      }
      if (k < middle) {
        left = i;
      }
      if (middle < i) {
        right = k;
      }
    }
  }
}
