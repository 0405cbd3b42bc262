package org.juncta.it.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.api.mesh.HostMesh;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * The unit sphere as an untidy host has it: 128 triangles in any order and winding, each on nodes
 * of its own. The last node is the centre.
 */
final class Ball {
  final List<Triangle> triangles = new ArrayList<>();

  Ball(long seed) {
    for (int octant = 0; octant < 8; octant++) {
      split(
          new Vector3(1 - 2 * (octant & 1), 0, 0),
          new Vector3(0, 1 - (octant & 2), 0),
          new Vector3(0, 0, 1 - (octant & 4) / 2),
          2);
    }
    Random random = new Random(seed);
    Collections.shuffle(triangles, random);
    triangles.replaceAll(t -> random.nextBoolean() ? t : new Triangle(t.b(), t.a(), t.c()));
  }

  private void split(Vector3 a, Vector3 b, Vector3 c, int times) {
    if (times == 0) {
      triangles.add(new Triangle(a, b, c));
      return;
    }
    Vector3 ab = a.plus(b).unit();
    Vector3 bc = b.plus(c).unit();
    Vector3 ca = c.plus(a).unit();
    split(a, ab, ca, times - 1);
    split(ab, b, bc, times - 1);
    split(ca, bc, c, times - 1);
    split(ab, bc, ca, times - 1);
  }

  int[] all() {
    return IntStream.range(0, triangles.size()).toArray();
  }

  int[] corners() {
    return IntStream.range(0, 3 * triangles.size()).toArray();
  }

  HostMesh.Builder nodes() {
    double[] coordinates = new double[9 * triangles.size() + 3];
    for (int node : corners()) {
      triangles.get(node / 3).corner(node).store(coordinates, node);
    }
    return HostMesh.withNodes(coordinates);
  }

  boolean facesOut(int t) {
    return triangles.get(t).normal().dot(triangles.get(t).a()) > 0;
  }

  /** The surface, with this tag inside. */
  HostMesh.Builder around(int tag) {
    return nodes()
        .triangles(
            corners(),
            IntStream.of(all()).map(t -> facesOut(t) ? tag : 0).toArray(),
            IntStream.of(all()).map(t -> facesOut(t) ? 0 : tag).toArray());
  }

  /** A tetrahedron from each triangle to the centre, with a tag for each half. */
  HostMesh.Builder halves(int upper, int lower) {
    int centre = 3 * triangles.size();
    return nodes()
        .triangles(corners())
        .tetrahedra(
            IntStream.of(all())
                .flatMap(t -> IntStream.of(3 * t, 3 * t + 1, centre, 3 * t + 2))
                .toArray(),
            IntStream.of(all())
                .map(t -> triangles.get(t).centroid().z() > 0 ? upper : lower)
                .toArray());
  }
}
