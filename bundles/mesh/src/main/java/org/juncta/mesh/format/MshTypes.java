package org.juncta.mesh.format;

import static org.juncta.api.mesh.ElementShape.HEXAHEDRON;
import static org.juncta.api.mesh.ElementShape.PRISM;
import static org.juncta.api.mesh.ElementShape.PYRAMID;
import static org.juncta.api.mesh.ElementShape.QUADRANGLE;
import static org.juncta.api.mesh.ElementShape.TETRAHEDRON;
import static org.juncta.api.mesh.ElementShape.TRIANGLE;

import org.jspecify.annotations.Nullable;
import org.juncta.api.mesh.ElementShape;

/**
 * Gmsh's element types up to order five. The inner nodes of quadrangles and of volumes go unused.
 */
final class MshTypes {
  static final int MOST_NODES = 216;

  private static final @Nullable ElementType[] TYPES = new ElementType[138];

  static {
    int[] pointsAndLines = {15, 1, 8, 26, 27, 28};
    for (int i = 0; i < pointsAndLines.length; i++) {
      TYPES[pointsAndLines[i]] = new ElementType(null, i + 1, "");
    }
    // For each shape: the codes and node counts of order 1, and then by order those with and
    // without inner nodes.
    define(
        TRIANGLE,
        "01 12 20",
        "012",
        2,
        3,
        9,
        6,
        9,
        6,
        21,
        10,
        20,
        9,
        23,
        15,
        22,
        12,
        25,
        21,
        24,
        15);
    define(
        QUADRANGLE,
        "01 12 23 30",
        "",
        3,
        4,
        10,
        9,
        16,
        8,
        36,
        16,
        39,
        12,
        37,
        25,
        40,
        16,
        38,
        36,
        41,
        20);
    define(
        TETRAHEDRON,
        "01 12 20 30 32 31",
        "021 013 032 312",
        4,
        4,
        11,
        10,
        11,
        10,
        29,
        20,
        137,
        16,
        30,
        35,
        32,
        22,
        31,
        56,
        33,
        28);
    define(
        HEXAHEDRON,
        "01 03 04 12 15 23 26 37 45 47 56 67",
        "",
        5,
        8,
        12,
        27,
        17,
        20,
        92,
        64,
        99,
        32,
        93,
        125,
        100,
        44,
        94,
        216,
        101,
        56);
    define(
        PRISM,
        "01 02 03 12 14 25 34 35 45",
        "021 345",
        6,
        6,
        13,
        18,
        18,
        15,
        90,
        40,
        111,
        24,
        91,
        75,
        112,
        33,
        106,
        126,
        113,
        42);
    define(
        PYRAMID,
        "01 03 04 12 14 23 24 34",
        "",
        7,
        5,
        14,
        14,
        19,
        13,
        118,
        30,
        125,
        21,
        119,
        55,
        126,
        29,
        120,
        91,
        127,
        37);
  }

  private MshTypes() {}

  private static void define(ElementShape shape, String edges, String faces, int... codesAndNodes) {
    TYPES[codesAndNodes[0]] = new ElementType(shape, codesAndNodes[1], "");
    for (int i = 2; i < codesAndNodes.length; i += 2) {
      int degree = 2 + (i - 2) / 4;
      boolean hasInner = degree > 2 && i % 4 == 2;
      TYPES[codesAndNodes[i]] =
          new ElementType(shape, codesAndNodes[i + 1], edges, degree, hasInner ? faces : "");
    }
  }

  static ElementType of(int code, Input in) {
    ElementType type = code >= 0 && code < TYPES.length ? TYPES[code] : null;
    if (type == null) {
      throw in.error("element type " + code + " is not supported; save the mesh at order 1 to 5");
    }
    return type;
  }
}
