package org.juncta.compression;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.juncta.geometry.Cluster;

/**
 * Functions that stand for a cluster's whole far field. Every far cluster is represented, so that
 * no face is missed, and those that look large and close are split further.
 *
 * @param weights the root of the number of functions that each stands for
 * @param gap the distance to the nearest far cluster
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FarSample(int[] functions, double[] weights, double gap) {
  private record Piece(
      Cluster cluster, int from, int to, double diameter, double distance, double urgency) {}

  /**
   * @param wavenumber at which remote clusters start to need resolving in angle too
   */
  static FarSample around(
      Cluster own, List<Cluster> farField, int splits, double wavenumber, ClusterGaps gaps) {
    PriorityQueue<Piece> open =
        new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.urgency));
    double gap = Double.POSITIVE_INFINITY;
    for (Cluster far : farField) {
      open.add(whole(far, own, wavenumber, gaps));
      gap = Math.min(gap, gaps.between(far, own));
    }
    for (int split = 0; split < splits && open.element().urgency > 0; split++) {
      Piece piece = open.remove();
      if (piece.cluster.isLeaf()) {
        int middle = (piece.from + piece.to) >>> 1;
        open.add(
            part(
                piece.cluster,
                piece.from,
                middle,
                piece.diameter * 0.7,
                piece.distance,
                own,
                wavenumber));
        open.add(
            part(
                piece.cluster,
                middle,
                piece.to,
                piece.diameter * 0.7,
                piece.distance,
                own,
                wavenumber));
      } else {
        piece.cluster.children().forEach(child -> open.add(whole(child, own, wavenumber, gaps)));
      }
    }
    SplittableRandom random = new SplittableRandom(31L * own.offset() + own.size());
    int[] functions = new int[open.size()];
    double[] weights = new double[open.size()];
    for (int i = 0; i < functions.length; i++) {
      Piece piece = open.remove();
      functions[i] = piece.cluster.member(random.nextInt(piece.from, piece.to));
      weights[i] = Math.sqrt(piece.to - piece.from);
    }
    return new FarSample(functions, weights, gap);
  }

  private static Piece whole(Cluster far, Cluster own, double wavenumber, ClusterGaps gaps) {
    return part(far, 0, far.size(), far.diameter(), gaps.between(far, own), own, wavenumber);
  }

  private static Piece part(
      Cluster far,
      int from,
      int to,
      double diameter,
      double distance,
      Cluster own,
      double wavenumber) {
    double size = own.diameter();
    double range = distance + size / 4;
    double urgency =
        diameter / range * (Math.sqrt(size / range) + Math.min(1, wavenumber * size / 20));
    return new Piece(far, from, to, diameter, distance, to - from > 1 ? urgency : 0);
  }
}
