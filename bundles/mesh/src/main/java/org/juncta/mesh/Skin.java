package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/** The faces of a raw mesh that can matter: its surface elements, and the skin of each volume. */
final class Skin {
  /** Pads a face of three corners to four. */
  static final int NONE = -1;

  private static final double FLAT = 1e-9;
  private static final int[][] TRIANGLE = {{0, 1, 2}};
  private static final int[][] QUADRANGLE = {{0, 1, 2, 3}};
  // Face k lies opposite corner k.
  private static final int[][] TETRAHEDRON = {{1, 2, 3}, {0, 2, 3}, {0, 1, 3}, {0, 1, 2}};
  private static final int[][] PYRAMID = {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
  private static final int[][] PRISM = {
    {0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}
  };
  private static final int[][] HEXAHEDRON = {
    {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
  };

  private final RawMesh mesh;
  private final BitSet repeated = new BitSet();
  private final IntList faceOfUse = new IntList();
  private final BitSet inner = new BitSet();

  Skin(RawMesh mesh) {
    this.mesh = mesh;
    findRepeats();
    pairFaces();
  }

  /** How many volume elements are stored again in the same part. */
  int repeats() {
    return repeated.cardinality();
  }

  /** Hands over each face's four nodes, of which the last may be {@link #NONE}, and its part. */
  void visit(ObjIntConsumer<int[]> visitor) {
    int use = 0;
    for (int e = 0; e < mesh.elementCount(); e++) {
      if (mesh.shape(e).dimension() == 2) {
        visitor.accept(face(e, faces(e)[0]), mesh.part(e));
      } else if (!repeated.get(e)) {
        for (int[] corners : faces(e)) {
          int face = faceOfUse.get(use++);
          if (face != NONE && !inner.get(face)) {
            visitor.accept(face(e, corners), mesh.part(e));
          }
        }
      }
    }
  }

  private void findRepeats() {
    Map<ElementShape, TupleIndex> seen = new EnumMap<>(ElementShape.class);
    for (int e = 0; e < mesh.elementCount(); e++) {
      ElementShape shape = mesh.shape(e);
      if (shape.dimension() == 3) {
        int[] corners = new int[shape.corners()];
        for (int k = 0; k < corners.length; k++) {
          corners[k] = mesh.corner(e, k);
        }
        TupleIndex index = seen.computeIfAbsent(shape, key -> new TupleIndex(key.corners() + 1));
        int known = index.size();
        repeated.set(e, index.add(key(corners, mesh.part(e))) < known);
      }
    }
  }

  private void pairFaces() {
    TupleIndex index = new TupleIndex(5);
    IntList firstApex = new IntList();
    List<List<Vector3>> overlaps = new ArrayList<>();
    for (int e = 0; e < mesh.elementCount(); e++) {
      if (mesh.shape(e).dimension() == 2 || repeated.get(e)) {
        continue;
      }
      int[][] faces = faces(e);
      for (int k = 0; k < faces.length; k++) {
        int[] nodes = face(e, faces[k]);
        // Some meshers write a prism or pyramid as a hexahedron with collapsed faces.
        int face = isCollapsed(nodes) ? NONE : index.add(key(nodes, mesh.part(e)));
        int apex = mesh.shape(e) == ElementShape.TETRAHEDRON ? mesh.corner(e, k) : NONE;
        faceOfUse.add(face);
        if (face == firstApex.size()) {
          firstApex.add(apex);
        } else if (face != NONE) {
          Triangle wall =
              new Triangle(mesh.node(nodes[0]), mesh.node(nodes[1]), mesh.node(nodes[2]));
          boolean overlap =
              inner.get(face) || side(wall, apex) * side(wall, firstApex.get(face)) > 0;
          if (overlap && overlaps.size() < Defect.MOST_SHOWN) {
            overlaps.add(Defect.shape(wall));
          }
          inner.set(face);
        }
      }
    }
    if (!overlaps.isEmpty()) {
      throw Defect.at("volume elements overlap", overlaps, "Mesh the volume again.");
    }
  }

  /** The side of a face on which a node lies, or 0 if that is unknown. */
  private double side(Triangle wall, int node) {
    if (node == NONE) {
      return 0;
    }
    Vector3 offset = mesh.node(node).minus(wall.a());
    double height = offset.dot(wall.normal());
    return Math.abs(height) > FLAT * offset.length() ? Math.signum(height) : 0;
  }

  private static boolean isCollapsed(int[] nodes) {
    return nodes[0] == nodes[1] || nodes[1] == nodes[2] || nodes[2] == nodes[0];
  }

  private static int[] key(int[] nodes, int part) {
    int[] key = Arrays.copyOf(nodes, nodes.length + 1);
    Arrays.sort(key, 0, nodes.length);
    key[nodes.length] = part;
    return key;
  }

  /** The nodes of a face. A quadrangle with two equal neighbouring corners is a triangle. */
  private int[] face(int element, int[] corners) {
    int[] nodes = {NONE, NONE, NONE, NONE};
    for (int k = 0; k < corners.length; k++) {
      nodes[k] = mesh.corner(element, corners[k]);
    }
    for (int k = 0; k < 4 && nodes[3] != NONE; k++) {
      if (nodes[k] == nodes[(k + 1) % 4]) {
        System.arraycopy(nodes, k + 1, nodes, k, 3 - k);
        nodes[3] = NONE;
      }
    }
    return nodes;
  }

  private int[][] faces(int element) {
    return switch (mesh.shape(element)) {
      case TRIANGLE -> TRIANGLE;
      case QUADRANGLE -> QUADRANGLE;
      case TETRAHEDRON -> TETRAHEDRON;
      case PYRAMID -> PYRAMID;
      case PRISM -> PRISM;
      case HEXAHEDRON -> HEXAHEDRON;
    };
  }
}
