package org.juncta.mesh.format;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.RawMesh;

/**
 * How a file lays out the nodes of an element: its corners, then any others.
 *
 * @param shape null for points and lines, which are skipped
 * @param edges the two corners of each edge with inner nodes in turn, as digits; empty if it has
 *     none
 * @param degree one more than the inner nodes of such an edge
 * @param faces likewise the three corners of each triangle whose inner nodes follow those of the
 *     edges
 */
record ElementType(
    @Nullable ElementShape shape, int nodes, String edges, int degree, String faces) {
  /** By degree, from 3: where Gmsh has a triangle's inner nodes, which it lists ring by ring. */
  private static final List<List<Integer>> INNER =
      List.of(List.of(0), List.of(0, 1, 2), List.of(0, 3, 5, 1, 4, 2));

  /** With at most mid-side nodes. */
  ElementType(@Nullable ElementShape shape, int nodes, String edges) {
    this(shape, nodes, edges, 2, "");
  }

  /** Adds an element. A mid-side node of −1 is left out. */
  void add(RawMesh.Builder mesh, int part, int[] nodeIndices) {
    if (shape == null) {
      return;
    }
    mesh.element(shape, part, nodeIndices);
    int next = shape.corners();
    for (int i = 0; i < edges.length(); i += 3, next += degree - 1) {
      if (degree > 2) {
        mesh.curve(
            pick(nodeIndices, edges.substring(i, i + 2), IntStream.range(next, next + degree - 1)));
      } else if (nodeIndices[next] >= 0) {
        mesh.midside(
            nodeIndices[edges.charAt(i) - '0'],
            nodeIndices[edges.charAt(i + 1) - '0'],
            nodeIndices[next]);
      }
    }
    for (int i = 0; i < faces.length(); i += 4, next += INNER.get(degree - 3).size()) {
      int first = next;
      mesh.face(
          pick(
              nodeIndices,
              faces.substring(i, i + 3),
              INNER.get(degree - 3).stream().mapToInt(node -> first + node)));
    }
  }

  private static int[] pick(int[] nodeIndices, String corners, IntStream inner) {
    return IntStream.concat(corners.chars().map(digit -> digit - '0'), inner)
        .map(node -> nodeIndices[node])
        .toArray();
  }
}
