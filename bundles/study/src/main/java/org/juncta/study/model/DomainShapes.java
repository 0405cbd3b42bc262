package org.juncta.study.model;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;

/** The boundary and the size of each domain of a skeleton. */
public final class DomainShapes {
  private final Skeleton skeleton;
  private final int[][] triangles;

  public DomainShapes(Skeleton skeleton) {
    this.skeleton = skeleton;
    int[] counts = new int[skeleton.domains().size()];
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      counts[skeleton.behind(t)]++;
      counts[skeleton.front(t)]++;
    }
    this.triangles = new int[counts.length][];
    for (int d = 0; d < counts.length; d++) {
      triangles[d] = new int[counts[d]];
    }
    for (int t = skeleton.mesh().triangleCount() - 1; t >= 0; t--) {
      triangles[skeleton.behind(t)][--counts[skeleton.behind(t)]] = t;
      triangles[skeleton.front(t)][--counts[skeleton.front(t)]] = t;
    }
  }

  /** Those on a domain's boundary. The array is not a copy. */
  public int[] triangles(int domain) {
    return triangles[domain];
  }

  /** Of a bounded domain, in cubic metres. */
  public double volume(int domain) {
    Vector3 origin = skeleton.mesh().triangle(triangles[domain][0]).a();
    double volume = 0;
    for (int t : triangles[domain]) {
      Triangle triangle = skeleton.mesh().triangle(t);
      volume += triangle.area() * outward(t, domain).dot(triangle.a().minus(origin)) / 3;
    }
    return volume;
  }

  /** The mean length of the edges on a domain's boundary. */
  double meanEdge(int domain) {
    double sum = 0;
    for (int t : triangles[domain]) {
      for (int corner = 0; corner < 3; corner++) {
        sum += skeleton.edges().length(skeleton.edges().edgeOf(3 * t + corner));
      }
    }
    return sum / (3 * triangles[domain].length);
  }

  double longestEdge(int domain) {
    double longest = 0;
    for (int t : triangles[domain]) {
      longest = Math.max(longest, skeleton.mesh().triangle(t).longestEdge());
    }
    return longest;
  }

  private Vector3 outward(int triangle, int domain) {
    Vector3 normal = skeleton.mesh().triangle(triangle).normal();
    return skeleton.behind(triangle) == domain ? normal : normal.times(-1);
  }

  /** A point well inside a bounded domain, as a case file would give it. */
  public String pointInside(int domain) {
    int start = triangles[domain][0];
    Vector3 from = skeleton.mesh().triangle(start).centroid();
    Vector3 inward = outward(start, domain).times(-1);
    double depth = Double.POSITIVE_INFINITY;
    for (int t : triangles[domain]) {
      Triangle wall = skeleton.mesh().triangle(t);
      double reach = wall.normal().dot(wall.a().minus(from)) / wall.normal().dot(inward);
      if (t != start
          && reach > 0
          && reach < depth
          && covers(wall, from.plus(inward.times(reach)))) {
        depth = reach;
      }
    }
    Vector3 point = from.plus(inward.times(depth / 2));
    double grain = Math.min(depth, skeleton.mesh().triangle(start).longestEdge()) / 100;
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(x -> coordinate(x, grain))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String coordinate(double metres, double grain) {
    double size = Math.abs(metres);
    return size > grain
        ? Units.LENGTH.format(metres, Math.min(17, 1 + (int) Math.ceil(Math.log10(size / grain))))
        : "0";
  }

  /** Whether a point in a triangle's plane lies in it, or on its rim. */
  private static boolean covers(Triangle triangle, Vector3 point) {
    for (int corner = 0; corner < 3; corner++) {
      Vector3 side = triangle.corner(corner + 1).minus(triangle.corner(corner));
      double turn = side.cross(point.minus(triangle.corner(corner))).dot(triangle.normal());
      if (turn < -1e-9 * triangle.area()) {
        return false;
      }
    }
    return true;
  }
}
