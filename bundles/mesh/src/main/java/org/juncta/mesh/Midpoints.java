package org.juncta.mesh;

import java.util.ArrayList;
import java.util.List;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/** The middle of each edge: its mid-side node if it has one. */
final class Midpoints {
  private final Weld weld;
  private final TupleIndex edges = new TupleIndex(2);
  private final List<Vector3> middles = new ArrayList<>();

  /** Takes four vertices for each quadrangle, with its diagonal from the first to the third. */
  Midpoints(MergedFaces model, Weld weld, int[] quadrangles) {
    this.weld = weld;
    int[] midsides = model.midsides();
    for (int i = 0; i < midsides.length; i += 3) {
      int from = weld.vertexOf(midsides[i]);
      int to = weld.vertexOf(midsides[i + 1]);
      if (from >= 0 && to >= 0) {
        put(from, to, model.node(midsides[i + 2]));
      }
    }
    for (int i = 0; midsides.length > 0 && i < quadrangles.length; i += 4) {
      // The centre of the eight-node quadrangle.
      Vector3 centre = Vector3.ZERO;
      for (int k = 0; k < 4; k++) {
        Vector3 middle = between(quadrangles[i + k], quadrangles[i + (k + 1) % 4]);
        centre = centre.plus(middle.times(0.5)).minus(weld.vertex(quadrangles[i + k]).times(0.25));
      }
      put(quadrangles[i], quadrangles[i + 2], centre);
    }
  }

  private void put(int from, int to, Vector3 middle) {
    if (edges.add(Math.min(from, to), Math.max(from, to)) == middles.size()) {
      middles.add(middle);
    }
  }

  boolean anyCurved() {
    return !middles.isEmpty();
  }

  Vector3 between(int from, int to) {
    int edge = edges.find(Math.min(from, to), Math.max(from, to));
    return edge < 0 ? weld.vertex(from).plus(weld.vertex(to)).times(0.5) : middles.get(edge);
  }
}
