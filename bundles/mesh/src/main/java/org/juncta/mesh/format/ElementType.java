package org.juncta.mesh.format;

import org.jspecify.annotations.Nullable;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.RawMesh;

/**
 * How a file lays out the nodes of an element: its corners, then any others.
 *
 * @param shape null for points and lines, which are skipped
 * @param edges the two corners of each mid-side node in turn, as digits; empty if it has none
 */
record ElementType(@Nullable ElementShape shape, int nodes, String edges) {
  /** Adds an element. A mid-side node of −1 is left out. */
  void add(RawMesh.Builder mesh, int part, int[] nodeIndices) {
    if (shape == null) {
      return;
    }
    mesh.element(shape, part, nodeIndices);
    for (int i = 0, middle = shape.corners(); i < edges.length(); i += 3, middle++) {
      if (nodeIndices[middle] >= 0) {
        mesh.midside(
            nodeIndices[edges.charAt(i) - '0'],
            nodeIndices[edges.charAt(i + 1) - '0'],
            nodeIndices[middle]);
      }
    }
  }
}
