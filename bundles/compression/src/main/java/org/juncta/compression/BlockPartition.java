package org.juncta.compression;

import org.juncta.api.assembly.MatrixEntries;

/** Cuts a matrix into near and far blocks between clusters; of a symmetric one, only one half. */
final class BlockPartition {
  /** Memory is least when leaves are about twice their rank, which grows with the digits. */
  private static final int LEAF_SIZE_PER_DIGIT = 25;

  /** Clusters are far apart when their gap is this share of the larger diameter. */
  private static final double SEPARATION = 0.25;

  final ClusterNode rows;
  final ClusterNode columns;
  private final ClusterGaps gaps;

  /**
   * @param grain the size down to which the trees go on below their leaves, for sampling
   */
  BlockPartition(MatrixEntries entries, double tolerance, int grain) {
    gaps = new ClusterGaps(entries.form().kernel().cell());
    int leafSize =
        entries.form().kernel().currents()
            * (int) (LEAF_SIZE_PER_DIGIT * Math.max(2, -Math.log10(tolerance)));
    rows = new ClusterNode(entries.rowSupports().tree(Math.min(grain, leafSize)), null, leafSize);
    columns =
        entries.form().isSymmetric()
            ? rows
            : new ClusterNode(
                entries.columnSupports().tree(Math.min(grain, leafSize)), null, leafSize);
    cut(rows, columns);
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
