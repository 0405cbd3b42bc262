package org.juncta.mesh.index;

import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** How two triangles meet, other than at the vertices and the edge that they share. */
public enum Contact {
  APART,
  /** One passes through the other. */
  CROSSING,
  /** They overlap, or one ends on the other. */
  TOUCHING;

  /** A gap below this fraction of the triangles' heights is no gap. */
  public static final double TOLERANCE = 1e-6;

  /** The contact of two triangles of a mesh, which touch up to a distance. */
  public static Contact between(TriangleMesh mesh, int first, int second, double gap) {
    int sharedOfFirst = 0;
    int sharedOfSecond = 0;
    for (int i = 0; i < 3; i++) {
      for (int k = 0; k < 3; k++) {
        if (mesh.corner(first, i) == mesh.corner(second, k)) {
          sharedOfFirst |= 1 << i;
          sharedOfSecond |= 1 << k;
        }
      }
    }
    return of(
        sharedFirst(mesh, first, sharedOfFirst),
        sharedFirst(mesh, second, sharedOfSecond),
        Integer.bitCount(sharedOfFirst),
        gap);
  }

  /** The triangle, turned so that the corners whose bits are set come first. */
  private static Triangle sharedFirst(TriangleMesh mesh, int t, int shared) {
    int start = shared == 0b101 ? 2 : Integer.numberOfTrailingZeros(shared | 0b1000);
    return new Triangle(
        mesh.vertex(mesh.corner(t, start)),
        mesh.vertex(mesh.corner(t, start + 1)),
        mesh.vertex(mesh.corner(t, start + 2)));
  }

  /**
   * The contact of two triangles whose first {@code shared} corners are the same vertices.
   *
   * @param gap the distance up to which they touch
   */
  public static Contact of(Triangle p, Triangle q, int shared, double gap) {
    if (shared == 2) {
      return isFolded(p, q, gap) ? TOUCHING : APART;
    }
    if (separates(q.centroid().minus(p.centroid()), p, q, shared, gap)
        || isBeyond(p, q, shared, gap)
        || isBeyond(q, p, shared, gap)) {
      return APART;
    }
    Contact contact = APART;
    // With a shared corner, any further contact reaches one of the edges that face it.
    for (int k = 1; k <= (shared == 1 ? 1 : 3); k++) {
      if (pierces(p.corner(k), p.corner(k + 1), q, gap)
          || pierces(q.corner(k), q.corner(k + 1), p, gap)) {
        return CROSSING;
      }
      if (reaches(p.corner(k), p.corner(k + 1), q, gap)
          || reaches(q.corner(k), q.corner(k + 1), p, gap)) {
        contact = TOUCHING;
      }
    }
    return contact;
  }

  private static boolean isFolded(Triangle p, Triangle q, double gap) {
    Vector3 hinge = p.b().minus(p.a());
    Vector3 first = hinge.cross(p.c().minus(p.a()));
    Vector3 second = hinge.cross(q.c().minus(p.a()));
    return first.dot(second) > 0
        && first.cross(second).length()
            <= gap * hinge.length() * Math.max(first.length(), second.length());
  }

  /** A quick proof that they are apart: a plane across {@code axis} has p before it, q after. */
  private static boolean separates(Vector3 axis, Triangle p, Triangle q, int shared, double gap) {
    double margin = gap * axis.length();
    double mostOfP = Math.max(offset(p.b(), p, axis), offset(p.c(), p, axis));
    double leastOfQ = Math.min(offset(q.b(), p, axis), offset(q.c(), p, axis));
    return shared == 1
        ? mostOfP < -margin && leastOfQ > margin
        : Math.min(leastOfQ, offset(q.a(), p, axis)) - Math.max(mostOfP, 0) > margin;
  }

  private static double offset(Vector3 point, Triangle origin, Vector3 axis) {
    return point.minus(origin.a()).dot(axis);
  }

  /** A second proof: q's own corners are all off p's plane on one side, or outside one edge. */
  private static boolean isBeyond(Triangle p, Triangle q, int shared, double gap) {
    Vector3 normal = p.normal();
    if (liesAhead(q, shared, p.a(), normal, gap)
        || liesAhead(q, shared, p.a(), normal.times(-1), gap)) {
      return true;
    }
    for (int k = 0; k < 3; k += 1 + shared) {
      Vector3 outward = outward(p, k, normal);
      if (liesAhead(q, shared, p.corner(k), outward, gap * outward.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean liesAhead(
      Triangle q, int shared, Vector3 origin, Vector3 axis, double margin) {
    return q.c().minus(origin).dot(axis) > margin
        && q.b().minus(origin).dot(axis) > margin
        && (shared == 1 || q.a().minus(origin).dot(axis) > margin);
  }

  /** The margin covers a segment that passes through the triangle just inside its rim. */
  private static boolean reaches(Vector3 from, Vector3 to, Triangle triangle, double gap) {
    return Distances.segmentToTriangle(from, to, triangle) <= 1.5 * gap;
  }

  private static boolean pierces(Vector3 from, Vector3 to, Triangle triangle, double gap) {
    Vector3 normal = triangle.normal();
    double start = offset(from, triangle, normal);
    double end = offset(to, triangle, normal);
    if (Math.min(start, end) >= -gap || Math.max(start, end) <= gap) {
      return false;
    }
    Vector3 point = from.plus(to.minus(from).times(start / (start - end)));
    for (int k = 0; k < 3; k++) {
      if (point.minus(triangle.corner(k)).dot(outward(triangle, k, normal).unit()) >= -gap) {
        return false;
      }
    }
    return true;
  }

  /** The direction out of a triangle, in its plane, across the edge that starts at a corner. */
  private static Vector3 outward(Triangle triangle, int corner, Vector3 normal) {
    return triangle.corner(corner + 1).minus(triangle.corner(corner)).cross(normal);
  }
}
