package org.juncta.geometry;

/** A flat triangle. Its normal follows its corners by the right-hand rule. */
public record Triangle(Vector3 a, Vector3 b, Vector3 c) {
  /** Corner 0, 1 or 2; higher numbers wrap around. */
  public Vector3 corner(int index) {
    int wrapped = index % 3;
    return wrapped == 0 ? a : wrapped == 1 ? b : c;
  }

  /** The point a + u (b − a) + v (c − a). */
  public Vector3 at(double u, double v) {
    return a.plus(b.minus(a).times(u)).plus(c.minus(a).times(v));
  }

  /** The u and v at which a point's perpendicular meets the plane, as x and y. */
  public Vector3 placeUnder(Vector3 point) {
    Vector3 alongU = b.minus(a);
    Vector3 alongV = c.minus(a);
    Vector3 normal = alongU.cross(alongV);
    Vector3 swept = normal.cross(point.minus(a)).times(1 / normal.dot(normal));
    return new Vector3(swept.dot(alongV), -swept.dot(alongU), 0);
  }

  public Vector3 centroid() {
    return a.plus(b).plus(c).times(1.0 / 3);
  }

  public Vector3 normal() {
    return b.minus(a).cross(c.minus(a)).unit();
  }

  public double area() {
    return b.minus(a).cross(c.minus(a)).length() / 2;
  }

  public double longestEdge() {
    return Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
  }

  /** The distance from the centroid to the farthest corner. */
  public double radius() {
    Vector3 centroid = centroid();
    return Math.max(centroid.distance(a), Math.max(centroid.distance(b), centroid.distance(c)));
  }

  /** The solid angle under which {@code point} sees this triangle; positive from behind. */
  public double solidAngle(Vector3 point) {
    Vector3 p = a.minus(point);
    Vector3 q = b.minus(point);
    Vector3 r = c.minus(point);
    double lp = p.length();
    double lq = q.length();
    double lr = r.length();
    return 2
        * Math.atan2(
            p.dot(q.cross(r)), lp * lq * lr + p.dot(q) * lr + q.dot(r) * lp + r.dot(p) * lq);
  }
}
