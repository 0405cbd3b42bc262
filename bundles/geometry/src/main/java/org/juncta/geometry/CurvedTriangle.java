package org.juncta.geometry;

/**
 * A polynomial map x(u, v) from the triangle u, v ≥ 0, u + v ≤ 1. A <em>place</em> is such a u and
 * v, as the x and y of a vector.
 */
public final class CurvedTriangle {
  /** The numbers of a frame: x, ∂x/∂u and ∂x/∂v. */
  public static final int FRAME = 9;

  /** The places of the corners. */
  public static final Triangle PLACES =
      new Triangle(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0));

  private static final int MOST_STEPS = 12;

  private final Triangle corners;
  private final int degree;

  /** For each term, its coefficient in each number of the frame. x counts from the first corner. */
  private final double[] terms;

  /**
   * Takes each node's offset from the flat triangle.
   *
   * @param offsets from {@code from}: x, y and z for each of the {@link Monomials#nodes}
   */
  public CurvedTriangle(Triangle corners, int degree, double[] offsets, int from) {
    this.corners = corners;
    this.degree = degree;
    double[] map = Monomials.through(degree, offsets, from, 3);
    Vector3.at(map, 1).plus(corners.b().minus(corners.a())).store(map, 1);
    Vector3.at(map, 2).plus(corners.c().minus(corners.a())).store(map, 2);
    terms = new double[3 * map.length];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        Vector3 term = Vector3.at(map, Monomials.index(i, j));
        term.store(terms, 3 * Monomials.index(i, j));
        if (i > 0) {
          term.times(i).store(terms, 3 * Monomials.index(i - 1, j) + 1);
        }
        if (j > 0) {
          term.times(j).store(terms, 3 * Monomials.index(i, j - 1) + 2);
        }
      }
    }
  }

  public static CurvedTriangle flat(Triangle corners) {
    return new CurvedTriangle(corners, 1, new double[9], 0);
  }

  public Triangle corners() {
    return corners;
  }

  public int degree() {
    return degree;
  }

  /**
   * For each of the {@link Monomials} in turn, its coefficients in a frame whose x counts from
   * {@code origin}.
   */
  public double[] terms(Vector3 origin) {
    double[] moved = terms.clone();
    corners.a().minus(origin).store(moved, 0);
    return moved;
  }

  /**
   * The same frame, by monomials that count from the first of three places towards the other two.
   */
  public double[] terms(Vector3 origin, Triangle places) {
    Vector3[] nodes = Monomials.nodes(degree);
    double[] frames = new double[terms.length];
    for (int node = 0; node < nodes.length; node++) {
      Vector3 place = places.at(nodes[node].x(), nodes[node].y());
      System.arraycopy(frame(place.x(), place.y()), 0, frames, FRAME * node, FRAME);
    }
    double[] moved = Monomials.through(degree, frames, 0, FRAME);
    corners.a().minus(origin).plus(Vector3.at(moved, 0)).store(moved, 0);
    return moved;
  }

  /** Three vectors: x from the first corner, ∂x/∂u and ∂x/∂v. */
  public double[] frame(double u, double v) {
    double[] powers = new double[terms.length / FRAME];
    Monomials.evaluate(degree, u, v, powers);
    double[] frame = new double[FRAME];
    for (int i = 0; i < FRAME; i++) {
      double sum = 0;
      for (int term = 0; term < powers.length; term++) {
        sum += powers[term] * terms[FRAME * term + i];
      }
      frame[i] = sum;
    }
    return frame;
  }

  public Vector3 at(Vector3 place) {
    return corners.a().plus(Vector3.at(frame(place.x(), place.y()), 0));
  }

  /** ∂x/∂u × ∂x/∂v: the normal times the Jacobian. */
  public Vector3 across(Vector3 place) {
    double[] frame = frame(place.x(), place.y());
    return Vector3.at(frame, 1).cross(Vector3.at(frame, 2));
  }

  /** The offsets of the part between three places, as a triangle of its own. */
  public double[] offsetsOf(Triangle places) {
    Triangle flat =
        new Triangle(fromCorner(places.a()), fromCorner(places.b()), fromCorner(places.c()));
    Vector3[] nodes = Monomials.nodes(degree);
    double[] offsets = new double[3 * nodes.length];
    for (int node = 1; node < nodes.length; node++) {
      double u = nodes[node].x();
      double v = nodes[node].y();
      if (u < 1 && v < 1) {
        fromCorner(places.at(u, v)).minus(flat.at(u, v)).store(offsets, node);
      }
    }
    return offsets;
  }

  private Vector3 fromCorner(Vector3 place) {
    return Vector3.at(frame(place.x(), place.y()), 0);
  }

  /**
   * The place nearest to a point, by Gauss–Newton. It is rough for points farther than the radius
   * of curvature.
   */
  public Vector3 nearest(Vector3 point) {
    Vector3 target = point.minus(corners.a());
    Vector3 place = PLACES.centroid();
    for (int step = 0; step < (degree == 1 ? 1 : MOST_STEPS); step++) {
      double[] frame = frame(place.x(), place.y());
      Vector3 alongU = Vector3.at(frame, 1);
      Vector3 alongV = Vector3.at(frame, 2);
      Vector3 corner =
          Vector3.at(frame, 0).minus(alongU.times(place.x())).minus(alongV.times(place.y()));
      Vector3 next = nearestOnFlat(target.minus(corner), alongU, alongV);
      boolean hasSettled =
          next.distance(place) * alongU.length() < 1e-3 * target.distance(Vector3.at(frame, 0));
      place = next;
      if (hasSettled) {
        break;
      }
    }
    return place;
  }

  private static Vector3 nearestOnFlat(Vector3 target, Vector3 alongU, Vector3 alongV) {
    Triangle flat = new Triangle(Vector3.ZERO, alongU, alongV);
    Vector3 best = flat.placeUnder(target);
    if (best.x() >= 0 && best.y() >= 0 && best.x() + best.y() <= 1) {
      return best;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vector3 edge = flat.corner(k + 1).minus(flat.corner(k));
      Vector3 offset = target.minus(flat.corner(k));
      double share = Math.max(0, Math.min(1, offset.dot(edge) / edge.dot(edge)));
      double distance = offset.distance(edge.times(share));
      if (distance < least) {
        least = distance;
        best = PLACES.corner(k).times(1 - share).plus(PLACES.corner(k + 1).times(share));
      }
    }
    return best;
  }

  public double area() {
    TriangleRule rule = TriangleRule.leanOfDegree(2 * degree - 2);
    double area = 0;
    for (int q = 0; q < rule.size(); q++) {
      area += rule.weight(q) / 2 * across(new Vector3(rule.u(q), rule.v(q), 0)).length();
    }
    return area;
  }

  /** The signed volume of the cone from {@code apex}; positive if that lies behind. */
  public double volume(Vector3 apex) {
    TriangleRule rule = TriangleRule.leanOfDegree(3 * degree - 2);
    double volume = 0;
    for (int q = 0; q < rule.size(); q++) {
      double[] frame = frame(rule.u(q), rule.v(q));
      Vector3 arm = corners.a().minus(apex).plus(Vector3.at(frame, 0));
      volume += rule.weight(q) / 6 * arm.dot(Vector3.at(frame, 1).cross(Vector3.at(frame, 2)));
    }
    return volume;
  }
}
