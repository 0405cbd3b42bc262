package org.juncta.mesh;

import java.util.Arrays;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.IntList;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;
import org.juncta.mesh.index.TupleIndex;

/** Joins the nodes of faces that are far closer together than the edges at them are long. */
final class Weld {
  /** A hundredth of the thinnest layer that the solver is meant for. */
  private static final double TOLERANCE = 1e-4;

  private final int[] vertexOfNode;
  private final double[] coordinates;
  private final int joined;

  Weld(MergedFaces model) {
    double[] shortest = shortestEdges(model);
    // Equal points go first, since the search below is quadratic in the size of a heap of them.
    TupleIndex points = TupleIndex.ofPoints();
    IntList firstNode = new IntList();
    double[] reach = new double[shortest.length];
    vertexOfNode = new int[shortest.length];
    int used = 0;
    for (int node = 0; node < shortest.length; node++) {
      int point = Double.isNaN(shortest[node]) ? -1 : points.add(model.node(node));
      vertexOfNode[node] = point;
      if (point == firstNode.size()) {
        firstNode.add(node);
        reach[point] = Double.POSITIVE_INFINITY;
      }
      if (point >= 0) {
        reach[point] = Math.min(reach[point], TOLERANCE * shortest[node]);
        used++;
      }
    }
    int[] labels = joinNear(model, firstNode, reach);
    int count = Arrays.stream(labels).max().orElse(-1) + 1;
    coordinates = new double[3 * count];
    for (int point = labels.length - 1; point >= 0; point--) {
      model.node(firstNode.get(point)).store(coordinates, labels[point]);
    }
    Arrays.setAll(vertexOfNode, node -> vertexOfNode[node] < 0 ? -1 : labels[vertexOfNode[node]]);
    joined = used - count;
  }

  /** For each node the shortest edge at it, or NaN if it is on no face. */
  private static double[] shortestEdges(MergedFaces model) {
    double[] shortest = new double[model.nodeCount()];
    Arrays.fill(shortest, Double.NaN);
    for (int face = 0; face < model.faceCount(); face++) {
      for (int k = 0; k < model.cornerCount(face); k++) {
        int from = model.corner(face, k);
        int to = model.corner(face, k + 1);
        double length = model.node(from).distance(model.node(to));
        shortest[from] = shortest[from] < length ? shortest[from] : length;
        shortest[to] = shortest[to] < length ? shortest[to] : length;
      }
    }
    return shortest;
  }

  private static int[] joinNear(MergedFaces model, IntList nodes, double[] reach) {
    double[] boxes = new double[6 * nodes.size()];
    for (int point = 0; point < nodes.size(); point++) {
      Vector3 half = new Vector3(1, 1, 1).times(reach[point] / 2);
      model.node(nodes.get(point)).minus(half).store(boxes, 2 * point);
      model.node(nodes.get(point)).plus(half).store(boxes, 2 * point + 1);
    }
    DisjointSets vertices = new DisjointSets(nodes.size());
    new BoxTree(boxes)
        .visitOverlaps(
            (a, b) -> {
              double distance = model.node(nodes.get(a)).distance(model.node(nodes.get(b)));
              if (distance < Math.min(reach[a], reach[b])) {
                vertices.join(a, b);
              }
            });
    return vertices.labels();
  }

  /** The vertex that a node has become, or −1 if it is on no face. */
  int vertexOf(int node) {
    return vertexOfNode[node];
  }

  Vector3 vertex(int vertex) {
    return Vector3.at(coordinates, vertex);
  }

  TriangleMesh mesh(int[] corners) {
    return new TriangleMesh(coordinates, corners);
  }

  /** How many nodes were duplicates. */
  int joined() {
    return joined;
  }
}
