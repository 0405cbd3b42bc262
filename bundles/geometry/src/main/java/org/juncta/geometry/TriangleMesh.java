package org.juncta.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vertices and triangles; immutable, and equal when both are equal. */
public final class TriangleMesh {
  private final double[] coordinates;
  private final int[] corners;
  private final int hash;

  /** Copies x, y, z for each vertex and three vertex numbers for each triangle. */
  public TriangleMesh(double[] coordinates, int[] corners) {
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
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
