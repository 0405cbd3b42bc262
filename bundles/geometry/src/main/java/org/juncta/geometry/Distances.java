package org.juncta.geometry;

import java.util.stream.IntStream;

/** Shortest distances between points, segments and triangles that do not cross. */
public final class Distances {
  private Distances() {}

  public static double pointToSegment(Vector3 point, Vector3 from, Vector3 to) {
    Vector3 along = to.minus(from);
    Vector3 offset = point.minus(from);
    return offset.distance(along.times(clamp(offset.dot(along) / along.dot(along))));
  }

  public static double pointToTriangle(Vector3 point, Triangle triangle) {
    Vector3 normal = triangle.normal();
    double outside = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vector3 from = triangle.corner(k);
      Vector3 to = triangle.corner(k + 1);
      if (to.minus(from).cross(point.minus(from)).dot(normal) < 0) {
        outside = Math.min(outside, pointToSegment(point, from, to));
      }
    }
    return Double.isFinite(outside) ? outside : Math.abs(point.minus(triangle.a()).dot(normal));
  }

  /** Whether a point is no farther from some triangle than this share of its longest edge. */
  public static boolean isWithin(double share, Vector3 point, TriangleMesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .anyMatch(t -> isWithin(share * mesh.triangle(t).longestEdge(), point, mesh, t));
  }

  private static boolean isWithin(double reach, Vector3 point, TriangleMesh mesh, int triangle) {
    return pointToTriangle(point, mesh.triangle(triangle)) <= reach + mesh.bulge(triangle)
        && (!mesh.isCurved() || pointToSurface(point, mesh.surface(triangle)) <= reach);
  }

  public static double pointToSurface(Vector3 point, CurvedTriangle triangle) {
    return point.distance(triangle.at(triangle.nearest(point)));
  }

  private static double segmentToSegment(Vector3 a, Vector3 b, Vector3 c, Vector3 d) {
    Vector3 first = b.minus(a);
    Vector3 second = d.minus(c);
    Vector3 across = first.cross(second);
    double skew = across.dot(across);
    // Nearest on the first line; then on the second segment; then back on the first segment.
    double s = skew > 0 ? clamp(c.minus(a).cross(second).dot(across) / skew) : 0;
    double t = clamp(a.plus(first.times(s)).minus(c).dot(second) / second.dot(second));
    return pointToSegment(c.plus(second.times(t)), a, b);
  }

  public static double segmentToTriangle(Vector3 from, Vector3 to, Triangle triangle) {
    double least = Math.min(pointToTriangle(from, triangle), pointToTriangle(to, triangle));
    for (int k = 0; k < 3; k++) {
      least =
          Math.min(least, segmentToSegment(from, to, triangle.corner(k), triangle.corner(k + 1)));
    }
    return least;
  }

  /**
   * The least distance between a corner or edge of one triangle and a part of the other with no
   * vertex in common, if the two share their first {@code shared} corners.
   */
  public static double between(Triangle first, Triangle second, int shared) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = shared; k < 3; k++) {
      least = Math.min(least, pointToTriangle(first.corner(k), second));
      least = Math.min(least, pointToTriangle(second.corner(k), first));
    }
    for (int i = 0; i < 3; i++) {
      for (int k = 0; k < 3; k++) {
        // The edges opposite corners i and k meet at any shared corner but those two.
        boolean meet = (shared > 0 && i != 0 && k != 0) || (shared > 1 && i != 1 && k != 1);
        if (!meet) {
          least =
              Math.min(
                  least,
                  segmentToSegment(
                      first.corner(i + 1),
                      first.corner(i + 2),
                      second.corner(k + 1),
                      second.corner(k + 2)));
        }
      }
    }
    return least;
  }

  private static double clamp(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
