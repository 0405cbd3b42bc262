package org.juncta.mesh;

import java.util.Arrays;
import java.util.List;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Vector3;

/** Builds raw meshes of boxes, each on nodes of its own. */
final class Boxes {
  /** The faces of a box whose corner k is at bits x, y, z of k. */
  static final int[][] FACES = {
    {0, 2, 6, 4}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 5, 7, 6}
  };

  final RawMesh.Builder mesh = new RawMesh.Builder();
  private int parts;

  int surface(String name) {
    return mesh.part(
        Part.surface(++parts, name.isEmpty() ? List.of() : List.of(new Group(0, name))));
  }

  Boxes volume(List<Group> groups, Integer... surfaces) {
    mesh.part(Part.volume(++parts, groups, List.of(surfaces)));
    return this;
  }

  Boxes volume(int number, String name, Integer... surfaces) {
    return volume(List.of(new Group(number, name)), surfaces);
  }

  /** Adds a cube as the next surface. */
  Boxes cube(String name, double x, double y, double z, double side) {
    return box(name, new Vector3(x, y, z), new Vector3(side, side, side), 6);
  }

  /** Adds the first {@code faces} faces of a box as the next surface. The top comes last. */
  Boxes box(String name, Vector3 low, Vector3 size, int faces) {
    int part = surface(name);
    int[] nodes = new int[8];
    Arrays.setAll(
        nodes,
        k ->
            mesh.node(
                low.x() + (k & 1) * size.x(),
                low.y() + (k >> 1 & 1) * size.y(),
                low.z() + (k >> 2) * size.z()));
    for (int f = 0; f < faces; f++) {
      mesh.element(
          ElementShape.QUADRANGLE, part, Arrays.stream(FACES[f]).map(k -> nodes[k]).toArray());
    }
    return this;
  }

  /** Adds a triangle as the next surface, from nine coordinates. */
  Boxes triangle(String name, double... xyz) {
    int[] nodes = new int[3];
    Arrays.setAll(nodes, k -> mesh.node(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]));
    mesh.element(ElementShape.TRIANGLE, surface(name), nodes);
    return this;
  }

  RawMesh build() {
    return mesh.build();
  }
}
