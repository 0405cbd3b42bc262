package org.juncta.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vertices and triangles, which may be curved; immutable, and equal when all of that is equal. */
public final class TriangleMesh {
  private final double[] coordinates;
  private final int[] corners;
  private final int degree;
  private final double[] offsets;
  private final int hash;

  /** Copies x, y, z for each vertex and three vertex numbers for each triangle. */
  public TriangleMesh(double[] coordinates, int[] corners) {
    this(coordinates, corners, 1, new double[0]);
  }

  /**
   * Triangles that are polynomials of a degree. If no offset differs from zero, the mesh is flat.
   *
   * @param offsets for each triangle and each of its {@link Monomials#nodes}, x, y and z of the
   *     step from the flat triangle to the surface
   */
  public TriangleMesh(double[] coordinates, int[] corners, int degree, double[] offsets) {
    boolean isFlat = Arrays.stream(offsets).allMatch(offset -> offset == 0);
    if (!isFlat
        && (degree > Monomials.MOST_DEGREE
            || offsets.length != corners.length * Monomials.count(degree))) {
      throw new IllegalArgumentException("the offsets belong to another mesh");
    }
    this.degree = isFlat ? 1 : degree;
    this.offsets = isFlat ? new double[0] : offsets.clone();
    this.coordinates = coordinates.clone();
    this.corners = corners.clone();
    this.hash = 31 * Arrays.hashCode(coordinates) + Arrays.hashCode(corners);
  }

  public int vertexCount() {
    return coordinates.length / 3;
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  public Vector3 vertex(int vertex) {
    return Vector3.at(coordinates, vertex);
  }

  /** The vertex at corner 0, 1 or 2 of a triangle; higher corners wrap around. */
  public int corner(int triangle, int corner) {
    return corners[3 * triangle + corner % 3];
  }

  /** That of the triangles as polynomials; 1 if all are flat. */
  public int degree() {
    return degree;
  }

  public boolean isCurved() {
    return degree > 1;
  }

  /** The same corners, with flat triangles between them. */
  public TriangleMesh flat() {
    return isCurved() ? new TriangleMesh(coordinates, corners) : this;
  }

  /** A copy of what the constructor takes; empty for a flat mesh. */
  public double[] offsets() {
    return offsets.clone();
  }

  /** The triangle as it is, flat or curved. */
  public CurvedTriangle surface(int triangle) {
    return bulge(triangle) == 0
        ? CurvedTriangle.flat(triangle(triangle))
        : new CurvedTriangle(
            triangle(triangle), degree, offsets, 3 * Monomials.count(degree) * triangle);
  }

  /** About the greatest distance between a triangle and the flat one, and rather more. */
  public double bulge(int triangle) {
    int nodes = isCurved() ? Monomials.count(degree) : 0;
    double squared = 0;
    for (int i = 3 * nodes * triangle; i < 3 * nodes * (triangle + 1); i += 3) {
      squared =
          Math.max(
              squared,
              offsets[i] * offsets[i]
                  + offsets[i + 1] * offsets[i + 1]
                  + offsets[i + 2] * offsets[i + 2]);
    }
    // Three edges' middles lift the centre by a third more than themselves.
    return (degree == 2 ? 1.35 : 1.15) * Math.sqrt(squared);
  }

  /** About how far a triangle stands out of the flat one in the direction of a unit vector. */
  public double bulge(int triangle, Vector3 direction) {
    int nodes = isCurved() ? Monomials.count(degree) : 0;
    double most = 0;
    for (int node = nodes * triangle; node < nodes * (triangle + 1); node++) {
      most = Math.max(most, Vector3.at(offsets, node).dot(direction));
    }
    return most;
  }

  /** The flat triangle between the corners. */
  public Triangle triangle(int triangle) {
    return new Triangle(
        vertex(corner(triangle, 0)), vertex(corner(triangle, 1)), vertex(corner(triangle, 2)));
  }

  /** A copy of x, y, z for each vertex. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** A copy of the three vertex numbers of each triangle. */
  public int[] corners() {
    return corners.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TriangleMesh that
        && hash == that.hash
        && Arrays.equals(corners, that.corners)
        && Arrays.equals(coordinates, that.coordinates)
        && Arrays.equals(offsets, that.offsets);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
