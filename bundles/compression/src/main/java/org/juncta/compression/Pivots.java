package org.juncta.compression;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.juncta.geometry.Cluster;

/** A cluster's pivots, and the weights with which they stand for its candidates. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Pivots(int[] pivots, float[] weights) {
  /** The node's children must have their pivots. */
  static Pivots of(ClusterNode node, PivotChooser chooser, boolean areColumns) {
    int[] candidates =
        node.isLeaf()
            ? node.cluster.members()
            : ClusterNode.concatenated(node.children, child -> child.pivots);
    List<Cluster> farField = node.farField();
    if (farField.isEmpty() || candidates.length == 0) {
      return new Pivots(new int[0], new float[0]);
    }
    RowInterpolation interpolation = chooser.choose(node.cluster, candidates, farField, areColumns);
    double[] exact = interpolation.weights();
    float[] weights = new float[exact.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) exact[i];
    }
    return new Pivots(
        Arrays.stream(interpolation.pivots()).map(row -> candidates[row]).toArray(), weights);
  }

  double[] widenedWeights() {
    double[] wide = new double[weights.length];
    Arrays.setAll(wide, i -> weights[i]);
    return wide;
  }

  int bytes() {
    return 4 * (2 + pivots.length + weights.length);
  }

  void write(ByteBuffer out) {
    int end = out.position() + bytes();
    out.putInt(pivots.length).putInt(weights.length).asIntBuffer().put(pivots);
    out.position(out.position() + 4 * pivots.length).asFloatBuffer().put(weights);
    out.position(end);
  }

  static Pivots read(ByteBuffer in) {
    int start = in.position();
    Pivots choice = new Pivots(new int[in.getInt()], new float[in.getInt()]);
    in.asIntBuffer().get(choice.pivots);
    in.position(in.position() + 4 * choice.pivots.length).asFloatBuffer().get(choice.weights);
    in.position(start + choice.bytes());
    return choice;
  }
}
