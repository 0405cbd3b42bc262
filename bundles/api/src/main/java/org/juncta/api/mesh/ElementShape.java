package org.juncta.api.mesh;

/**
 * The kinds of element in a {@link RawMesh}. Corners run round a face, in either sense. A pyramid
 * lists its base and then its tip; a prism or hexahedron its base and then the corners above it.
 */
public enum ElementShape {
  TRIANGLE(2, 3),
  QUADRANGLE(2, 4),
  TETRAHEDRON(3, 4),
  PYRAMID(3, 5),
  PRISM(3, 6),
  HEXAHEDRON(3, 8);

  private final int dimension;
  private final int corners;

  ElementShape(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  public int dimension() {
    return dimension;
  }

  public int corners() {
    return corners;
  }
}
