package org.juncta.mesh.format;

import static org.juncta.api.mesh.ElementShape.HEXAHEDRON;
import static org.juncta.api.mesh.ElementShape.PRISM;
import static org.juncta.api.mesh.ElementShape.PYRAMID;
import static org.juncta.api.mesh.ElementShape.QUADRANGLE;
import static org.juncta.api.mesh.ElementShape.TETRAHEDRON;
import static org.juncta.api.mesh.ElementShape.TRIANGLE;

import org.jspecify.annotations.Nullable;
import org.juncta.api.mesh.ElementShape;

/** Gmsh's element types up to order five. Above order two only the corners are used. */
final class MshTypes {
  static final int MOST_NODES = 216;

  private static final @Nullable ElementType[] TYPES = new ElementType[138];

  static {
    define(null, "", 15, 1, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6);
    define(TRIANGLE, "", 2, 3, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    define(QUADRANGLE, "", 3, 4, 36, 16, 37, 25, 38, 36, 39, 12, 40, 16, 41, 20);
    define(TETRAHEDRON, "", 4, 4, 29, 20, 30, 35, 31, 56, 137, 16, 32, 22, 33, 28);
    define(HEXAHEDRON, "", 5, 8, 92, 64, 93, 125, 94, 216, 99, 32, 100, 44, 101, 56);
    define(PRISM, "", 6, 6, 90, 40, 91, 75, 106, 126, 111, 24, 112, 33, 113, 42);
    define(PYRAMID, "", 7, 5, 118, 30, 119, 55, 120, 91, 125, 21, 126, 29, 127, 37);
    define(TRIANGLE, "01 12 20", 9, 6);
    define(QUADRANGLE, "01 12 23 30", 16, 8, 10, 9);
    define(TETRAHEDRON, "01 12 20 30 32 31", 11, 10);
    define(HEXAHEDRON, "01 03 04 12 15 23 26 37 45 47 56 67", 17, 20, 12, 27);
    define(PRISM, "01 02 03 12 14 25 34 35 45", 18, 15, 13, 18);
    define(PYRAMID, "01 03 04 12 14 23 24 34", 19, 13, 14, 14);
  }

  private MshTypes() {}

  private static void define(@Nullable ElementShape shape, String edges, int... codesAndNodes) {
    for (int i = 0; i < codesAndNodes.length; i += 2) {
      TYPES[codesAndNodes[i]] = new ElementType(shape, codesAndNodes[i + 1], edges);
    }
  }

  static ElementType of(int code, Input in) {
    ElementType type = code >= 0 && code < TYPES.length ? TYPES[code] : null;
    if (type == null) {
      throw in.error("element type " + code + " is not supported; save the mesh at order 1 or 2");
    }
    return type;
  }
}
