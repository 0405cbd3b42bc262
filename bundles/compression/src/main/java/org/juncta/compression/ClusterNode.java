package org.juncta.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.IntList;
import org.juncta.geometry.Cluster;

/** A cluster of functions, with the clusters that it interacts with and its share of the basis. */
final class ClusterNode {
  final Cluster cluster;
  final @Nullable ClusterNode parent;
  final List<ClusterNode> children = new ArrayList<>();

  /** 0 for a leaf. */
  final int height;

  /** Every cluster that is far from this one but not from its parent. */
  final List<ClusterNode> far = new ArrayList<>();

  /** The far and near partners whose blocks are stored with this one's rows. */
  final List<ClusterNode> storedFar = new ArrayList<>();

  final List<ClusterNode> storedNear = new ArrayList<>();

  int[] pivots = {};

  /** Where the pivots' coefficients stand in the extended vector. */
  int[] slots = {};

  /** Chosen ahead of the basis, perhaps on another machine. */
  @Nullable Pivots prepared;

  /**
   * @param isSplit whether a cluster, with this parent, has children
   */
  ClusterNode(
      Cluster cluster,
      @Nullable ClusterNode parent,
      BiPredicate<Cluster, @Nullable ClusterNode> isSplit) {
    this.cluster = cluster;
    this.parent = parent;
    int tallest = -1;
    if (isSplit.test(cluster, parent)) {
      for (Cluster part : cluster.children()) {
        ClusterNode child = new ClusterNode(part, this, isSplit);
        children.add(child);
        tallest = Math.max(tallest, child.height);
      }
    }
    height = tallest + 1;
  }

  void prepare(Pivots choice) {
    prepared = choice;
    pivots = choice.pivots();
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  /** Where the members' coefficients stand in the extended vector. */
  int[] memberSlots() {
    return IntStream.range(cluster.offset(), cluster.offset() + cluster.size()).toArray();
  }

  /** The far partners of this cluster and of its ancestors: all that its basis must serve. */
  List<Cluster> farField() {
    List<Cluster> field = parent == null ? new ArrayList<>() : parent.farField();
    far.forEach(partner -> field.add(partner.cluster));
    return field;
  }

  /** This node and all below it, grouped by height. */
  List<List<ClusterNode>> byHeight() {
    List<List<ClusterNode>> levels = new ArrayList<>();
    for (int h = 0; h <= height; h++) {
      levels.add(new ArrayList<>());
    }
    collect(levels);
    return levels;
  }

  private void collect(List<List<ClusterNode>> levels) {
    levels.get(height).add(this);
    children.forEach(child -> child.collect(levels));
  }

  static int[] concatenated(List<ClusterNode> nodes, Function<ClusterNode, int[]> part) {
    IntList all = new IntList();
    nodes.forEach(node -> all.addAll(part.apply(node)));
    return all.toArray();
  }
}
