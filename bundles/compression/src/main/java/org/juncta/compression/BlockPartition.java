package org.juncta.compression;

import org.jspecify.annotations.Nullable;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Vicinity;
import org.juncta.geometry.Cluster;

/** Cuts a matrix into near and far blocks between clusters; of a symmetric one, only one half. */
final class BlockPartition {
  /** Memory is least when leaves are about twice their rank, which grows with the digits. */
  private static final int LEAF_SIZE_PER_DIGIT = 25;

  /** Clusters are far apart when their gap is this share of the larger diameter. */
  private static final double SEPARATION = 0.25;

  /**
   * Of the leaf size. A block between two smaller groups of a vicinity is not worth their pivots.
   */
  private static final double LEAST_GROUP = 0.75;

  final ClusterNode rows;
  final ClusterNode columns;
  private final ClusterGaps gaps;

  /**
   * @param vicinity the blocks to keep, if not all
   * @param grain the size down to which the trees go on below their leaves, for sampling
   */
  BlockPartition(MatrixEntries entries, @Nullable Vicinity vicinity, double tolerance, int grain) {
    gaps = new ClusterGaps(entries.form().kernel().cell());
    int leafSize =
        entries.form().kernel().currents()
            * (int) (LEAF_SIZE_PER_DIGIT * Math.max(2, -Math.log10(tolerance)));
    int least = Math.min(grain, leafSize);
    if (vicinity == null) {
      rows = tree(entries.rowSupports().tree(least), leafSize);
      columns =
          entries.form().isSymmetric()
              ? rows
              : tree(entries.columnSupports().tree(least), leafSize);
      cut(rows, columns);
    } else {
      rows =
          new ClusterNode(
              entries.rowSupports().forest(vicinity.groups(), least),
              null,
              (cluster, parent) -> parent == null || cluster.size() > leafSize);
      columns = rows;
      cutNeighbours(vicinity.neighbours(), Math.pow(LEAST_GROUP * leafSize, 2));
    }
  }

  private static ClusterNode tree(Cluster root, int leafSize) {
    return new ClusterNode(root, null, (cluster, parent) -> cluster.size() > leafSize);
  }

  private void cutNeighbours(int[][] neighbours, double leastEntries) {
    for (int group = 0; group < neighbours.length; group++) {
      ClusterNode row = rows.children.get(group);
      for (int i = 0; i < neighbours[group].length && neighbours[group][i] <= group; i++) {
        ClusterNode column = rows.children.get(neighbours[group][i]);
        boolean isSmall = (double) row.cluster.size() * column.cluster.size() < leastEntries;
        if (isSmall && row != column && row.isLeaf() && column.isLeaf()) {
          row.storedNear.add(column);
        } else {
          cut(row, column);
        }
      }
    }
  }

  boolean isSymmetric() {
    return rows == columns;
  }

  private void cut(ClusterNode row, ClusterNode column) {
    double rowSize = row.cluster.diameter();
    double columnSize = column.cluster.diameter();
    if (row == column) {
      for (int i = 0; i < row.children.size(); i++) {
        for (int k = 0; k <= i; k++) {
          cut(row.children.get(i), row.children.get(k));
        }
      }
    } else if (gaps.between(row.cluster, column.cluster)
        >= SEPARATION * Math.max(rowSize, columnSize)) {
      row.storedFar.add(column);
      row.far.add(column);
      column.far.add(row);
    } else if (row.isLeaf() && column.isLeaf()) {
      row.storedNear.add(column);
    } else if (column.isLeaf() || (!row.isLeaf() && rowSize >= columnSize)) {
      row.children.forEach(child -> cut(child, column));
    } else {
      column.children.forEach(child -> cut(row, child));
    }
  }
}
