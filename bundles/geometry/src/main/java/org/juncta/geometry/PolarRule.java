package org.juncta.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;

/**
 * A rule for a wave from one point over a triangle, however close. Its points lie on rays from the
 * nearest place. Hyperbolic sines crowd them towards that place, and the rays towards the foot on
 * each edge. The weights are those of a {@link TriangleRule}. For one thread.
 */
public final class PolarRule {
  private static final int MOST_POINTS = 64;
  private static final List<GaussLegendre> LINES =
      IntStream.rangeClosed(0, MOST_POINTS).mapToObj(GaussLegendre::new).toList();

  /** A point this share of the radius from the triangle lies on it. */
  private static final double ON_SURFACE = 1e-11;

  private final int leastPoints;
  private final double digits;
  private final double rate;

  /** The distance beyond the nearest at which the wave has died away. */
  private final double reach;

  private double grain = Double.POSITIVE_INFINITY;

  private final double[] steps = new double[MOST_POINTS];
  private final double[] stepWeights = new double[MOST_POINTS];
  private double[] u = new double[512];
  private double[] v = new double[512];
  private double[] weights = new double[512];
  private int size;

  /** {@code degree} is that of the polynomials which multiply the wave. */
  public PolarRule(Complex wavenumber, int degree, double accuracy) {
    leastPoints = 2 + (degree + 1) / 2;
    digits = -Math.log10(accuracy);
    rate = wavenumber.abs();
    reach =
        wavenumber.im() < 0 ? (Math.log(accuracy) - 4) / wavenumber.im() : Double.POSITIVE_INFINITY;
  }

  /** Has the points on a ray from within resolve a kernel that changes over this short a length. */
  public void resolve(double length) {
    grain = length;
  }

  public int size() {
    return size;
  }

  /**
   * Adds up to eight points without weight, so that their number is a multiple of {@code step}, and
   * gives it.
   */
  public int padded(int step) {
    for (; size % step != 0; size++) {
      u[size] = u[0];
      v[size] = v[0];
      weights[size] = 0;
    }
    return size;
  }

  /** The rule's own array, as are the next two. */
  public double[] u() {
    return u;
  }

  public double[] v() {
    return v;
  }

  public double[] weights() {
    return weights;
  }

  /** Makes the rule for a point. */
  public void seeFrom(Vector3 point, CurvedTriangle triangle) {
    Vector3 place = triangle.nearest(point);
    double distance = point.distance(triangle.at(place));
    lay(triangle, place, distance < ON_SURFACE * triangle.corners().radius() ? 0 : distance);
  }

  /** Makes the rule for one of the triangle's own places, where the integrand may grow as 1/R. */
  public void seeFromWithin(Vector3 place, CurvedTriangle triangle) {
    lay(triangle, place, 0);
  }

  private void lay(CurvedTriangle triangle, Vector3 place, double distance) {
    size = 0;
    if (distance > reach) {
      return;
    }
    double[] frame = triangle.frame(place.x(), place.y());
    for (int k = 0; k < 3; k++) {
      Vector3 start = CurvedTriangle.PLACES.corner(k).minus(place);
      Vector3 along = CurvedTriangle.PLACES.corner(k + 1).minus(CurvedTriangle.PLACES.corner(k));
      if (start.cross(along).z() > 1e-14) {
        addFan(place, start, along, frame, distance);
      }
    }
  }

  private void addFan(
      Vector3 place, Vector3 start, Vector3 along, double[] frame, double distance) {
    Vector3 toStart = inSpace(start, frame);
    Vector3 edge = inSpace(along, frame);
    double length = edge.length();
    double from = toStart.dot(edge) / length;
    double inset = toStart.cross(edge).length() / length;
    double scale = Math.sqrt(inset * inset + distance * distance);
    double first = asinh(from / scale);
    double span = asinh((from + length) / scale) - first;
    double longest =
        Math.min(distance + reach, Math.max(toStart.length(), toStart.plus(edge).length()));
    int count = laySteps(longest, distance == 0 && grain < longest ? grain : distance);
    GaussLegendre rays = line(0.3 * digits * span + 0.3 * rate * Math.min(length, reach));
    makeRoom(size + count * rays.size() + 8);
    for (int ray = 0; ray < rays.size(); ray++) {
      double growth = Math.exp(first + span * rays.point(ray));
      double offset = scale * (growth - 1 / growth) / 2;
      double share = Math.min(1, longest / Math.sqrt(offset * offset + inset * inset));
      double weight =
          start.cross(along).z() * rays.weight(ray) * span * scale * (growth + 1 / growth) / length;
      Vector3 end = start.plus(along.times((offset - from) / length)).times(share);
      addRay(place, end, weight * share * share, count);
    }
  }

  private void addRay(Vector3 place, Vector3 end, double weight, int count) {
    for (int i = 0; i < count; i++) {
      u[size] = place.x() + steps[i] * end.x();
      v[size] = place.y() + steps[i] * end.y();
      weights[size++] = weight * stepWeights[i];
    }
  }

  /** The shares of a ray at which its points lie, with the polar Jacobian in their weights. */
  private int laySteps(double length, double distance) {
    double span = distance == 0 ? 0 : asinh(length / distance);
    GaussLegendre line = line(0.25 * digits * span + 0.35 * rate * length);
    for (int i = 0; i < line.size(); i++) {
      double growth = Math.exp(span * line.point(i));
      steps[i] = span == 0 ? line.point(i) : distance / length * (growth - 1 / growth) / 2;
      double slope = span == 0 ? 1 : span * distance / length * (growth + 1 / growth) / 2;
      stepWeights[i] = line.weight(i) * slope * steps[i];
    }
    return line.size();
  }

  private GaussLegendre line(double morePoints) {
    return LINES.get((int) Math.min(MOST_POINTS, leastPoints + morePoints + 0.5));
  }

  private void makeRoom(int points) {
    if (points > u.length) {
      u = Arrays.copyOf(u, 2 * points);
      v = Arrays.copyOf(v, 2 * points);
      weights = Arrays.copyOf(weights, 2 * points);
    }
  }

  private static Vector3 inSpace(Vector3 step, double[] frame) {
    return Vector3.at(frame, 1).times(step.x()).plus(Vector3.at(frame, 2).times(step.y()));
  }

  private static double asinh(double value) {
    return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
  }
}
