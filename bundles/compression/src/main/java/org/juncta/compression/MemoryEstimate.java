package org.juncta.compression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.juncta.api.assembly.DivisibleStorage.Layout;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Vicinity;

/**
 * The bytes of an H²-matrix, from its partition and a model of the ranks fitted to spheres and
 * cubes.
 */
final class MemoryEstimate {
  /**
   * Each matrix's rank is the square of a width, which grows with the digits and the phase across a
   * cluster.
   */
  private static final double LEAST_WIDTH = 0.75;

  private static final double WIDTH_PER_DIGIT = 0.97;
  private static final double WIDTH_PER_RADIAN = 0.2;

  private MemoryEstimate() {}

  /** The bases are common; each node's blocks are a piece. */
  static Layout layout(MatrixEntries entries, @Nullable Vicinity vicinity, double tolerance) {
    Form form = entries.form();
    BlockPartition partition = new BlockPartition(entries, vicinity, tolerance, Integer.MAX_VALUE);
    Map<ClusterNode, Long> ranks = new HashMap<>();
    long transfers = assignRanks(partition.rows, form, tolerance, ranks);
    if (!partition.isSymmetric()) {
      transfers += assignRanks(partition.columns, form, tolerance, ranks);
    }
    List<Long> pieces = new ArrayList<>();
    for (List<ClusterNode> level : partition.rows.byHeight()) {
      for (ClusterNode node : level) {
        long size = node.cluster.size();
        long blocks = node.isLeaf() && partition.isSymmetric() ? size * size : 0;
        for (ClusterNode other : node.storedNear) {
          blocks += size * other.cluster.size();
        }
        for (ClusterNode other : node.storedFar) {
          blocks += ranks.getOrDefault(node, 0L) * ranks.getOrDefault(other, 0L);
        }
        pieces.add(8L * form.matrices() * blocks);
      }
    }
    return new Layout(8 * transfers, pieces);
  }

  /** Returns the number of entries in the transfer matrices. */
  private static long assignRanks(
      ClusterNode root, Form form, double tolerance, Map<ClusterNode, Long> ranks) {
    double digits = -Math.log10(tolerance);
    double wavenumber = Math.abs(form.kernel().farWavenumber().re());
    long transfers = 0;
    for (List<ClusterNode> level : root.byHeight()) {
      for (ClusterNode node : level) {
        long candidates =
            node.isLeaf()
                ? node.cluster.size()
                : node.children.stream().mapToLong(child -> ranks.getOrDefault(child, 0L)).sum();
        double width =
            LEAST_WIDTH
                + WIDTH_PER_DIGIT * digits
                + WIDTH_PER_RADIAN * wavenumber * node.cluster.diameter();
        long rank =
            node.farField().isEmpty()
                ? 0
                : Math.min(
                    candidates,
                    Math.round(form.matrices() * form.kernel().currents() * width * width));
        ranks.put(node, rank);
        transfers += rank * candidates;
      }
    }
    return transfers;
  }
}
