package com.example.host;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.mesh.HostMesh;
import org.juncta.geometry.Vector3;

/** Stands for the host's own mesher: an octahedron, subdivided and blown up. */
final class Spheroid {
  static final int BODY = 1;
  static final int CENTRE_NODE = 0;

  private final List<Vector3> nodes = new ArrayList<>(List.of(Vector3.ZERO));
  private final List<Integer> corners = new ArrayList<>();
  private final double stretch;

  /** With semi-axes of {@code stretch} along x, and 1 along y and z. */
  Spheroid(double stretch) {
    this.stretch = stretch;
    Vector3 pole = new Vector3(0, 0, 1);
    Vector3 from = new Vector3(1, 0, 0);
    for (int quarter = 0; quarter < 4; quarter++) {
      Vector3 to = pole.cross(from);
      add(from, to, pole, 2);
      add(to, from, pole.times(-1), 2);
      from = to;
    }
  }

  int triangles() {
    return corners.size() / 3;
  }

  HostMesh mesh() {
    double[] coordinates = new double[3 * nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).store(coordinates, i);
    }
    return HostMesh.withNodes(coordinates)
        .triangles(corners.stream().mapToInt(i -> i).toArray(), BODY, HostMesh.BACKGROUND)
        .build();
  }

  private void add(Vector3 a, Vector3 b, Vector3 c, int splits) {
    if (splits == 0) {
      // Juncta welds the nodes that repeat.
      for (Vector3 corner : List.of(a, b, c)) {
        corners.add(nodes.size());
        nodes.add(new Vector3(stretch * corner.x(), corner.y(), corner.z()));
      }
      return;
    }
    Vector3 ab = a.plus(b).unit();
    Vector3 bc = b.plus(c).unit();
    Vector3 ca = c.plus(a).unit();
    add(a, ab, ca, splits - 1);
    add(ab, b, bc, splits - 1);
    add(ca, bc, c, splits - 1);
    add(ab, bc, ca, splits - 1);
  }
}
