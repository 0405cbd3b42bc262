package org.juncta.study.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Grouping;
import org.juncta.api.locate.Hit;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;

/** The boundary and the size of each domain of a skeleton. */
public final class DomainShapes {
  private final Skeleton skeleton;
  private final int[][] triangles;

  public DomainShapes(Skeleton skeleton) {
    this.skeleton = skeleton;
    int[] domainOfSide = new int[2 * skeleton.mesh().triangleCount()];
    Arrays.setAll(domainOfSide, s -> s % 2 == 0 ? skeleton.behind(s / 2) : skeleton.front(s / 2));
    Grouping sides = new Grouping(skeleton.domains().size(), domainOfSide);
    triangles = new int[sides.groups()][];
    Arrays.setAll(triangles, d -> Arrays.stream(sides.members(d)).map(side -> side / 2).toArray());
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
      int sign = (skeleton.behind(t) == domain ? 1 : 0) - (skeleton.front(t) == domain ? 1 : 0);
      CurvedTriangle face = skeleton.mesh().surface(t);
      volume +=
          sign * (skeleton.cell().isPresent() ? column(face, origin.z()) : face.volume(origin));
    }
    return volume;
  }

  /** The signed volume between a face and a level. The open walls of a cell would add none. */
  private static double column(CurvedTriangle face, double level) {
    TriangleRule rule = TriangleRule.leanOfDegree(3 * face.degree() - 2);
    double volume = 0;
    for (int q = 0; q < rule.size(); q++) {
      Vector3 place = new Vector3(rule.u(q), rule.v(q), 0);
      volume += rule.weight(q) / 2 * (face.at(place).z() - level) * face.across(place).z();
    }
    return volume;
  }

  /** The volume of a bounded domain over the area of its boundary: a third of a ball's radius. */
  double thickness(int domain) {
    return Math.abs(volume(domain))
        / Arrays.stream(triangles[domain])
            .mapToDouble(t -> skeleton.mesh().triangle(t).area())
            .sum();
  }

  int order() {
    return skeleton.order();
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
    // A way that is not upright might leave through the open wall of a cell.
    int start =
        Arrays.stream(triangles[domain])
            .limit(skeleton.cell().isPresent() ? Integer.MAX_VALUE : 1)
            .boxed()
            .max(Comparator.comparingDouble(t -> Math.abs(outward(t, domain).z())))
            .orElseThrow();
    Vector3 from = skeleton.mesh().triangle(start).centroid();
    Vector3 inward = outward(start, domain).times(-1);
    double depth = Double.POSITIVE_INFINITY;
    for (int t : triangles[domain]) {
      Hit hit = Hit.of(from, inward, skeleton.mesh().triangle(t));
      if (t != start && hit.distance() > 0 && hit.inset() > -1e-9) {
        depth = Math.min(depth, hit.distance());
      }
    }
    depth = Double.isFinite(depth) ? depth : skeleton.mesh().triangle(start).radius() / 10;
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
}
