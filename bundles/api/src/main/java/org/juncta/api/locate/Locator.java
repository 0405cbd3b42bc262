package org.juncta.api.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Finds the domain of a point from the first triangle that a ray meets, through a tree. */
public final class Locator {
  /** Points this share of an edge length apart count as one. */
  public static final double COINCIDENT = 1e-9;

  private static final int LEAF = 4;
  private static final int RAYS = 8;

  /**
   * Where a point lies.
   *
   * @param point itself, or for one on a surface, its stand-in just inside the domain
   */
  public record Location(int domain, Vector3 point, boolean onSurface) {}

  private final Skeleton skeleton;
  private final Triangle[] triangles;
  private final Cluster tree;

  /** A point on a surface goes to the lower-numbered domain there that is no conductor. */
  public Locator(Skeleton skeleton) {
    this.skeleton = skeleton;
    triangles = new Triangle[skeleton.mesh().triangleCount()];
    double[] centres = new double[3 * triangles.length];
    double[] radii = new double[triangles.length];
    for (int t = 0; t < triangles.length; t++) {
      triangles[t] = skeleton.mesh().triangle(t);
      triangles[t].centroid().store(centres, t);
      radii[t] = 1.001 * triangles[t].radius();
    }
    tree = Cluster.tree(centres, radii, LEAF);
  }

  public Location locate(Vector3 point) {
    List<Location> sides = new ArrayList<>();
    tree.visitNear(point, 0, t -> addSide(t, point, sides));
    if (!sides.isEmpty()) {
      return Collections.min(
          sides,
          Comparator.comparing((Location side) -> skeleton.conductors().isBody(side.domain()))
              .thenComparingInt(Location::domain));
    }
    for (int attempt = 1; attempt <= RAYS; attempt++) {
      Ray ray =
          new Ray(
              point,
              new Vector3(
                  Math.sin(2.1 * attempt), Math.cos(3.7 * attempt), Math.sin(5.3 * attempt)));
      tree.visit(ray::crosses, ray::meet);
      if (ray.sure) {
        return new Location(ray.domain, point, false);
      }
    }
    return new Location(skeleton.domainAt(point), point, false);
  }

  private void addSide(int t, Vector3 point, List<Location> sides) {
    Triangle triangle = triangles[t];
    double tolerance = Math.max(COINCIDENT * triangle.longestEdge(), 16 * Math.ulp(point.length()));
    Vector3 normal = triangle.normal();
    double height = point.minus(triangle.a()).dot(normal);
    if (Math.abs(height) > tolerance || Distances.pointToTriangle(point, triangle) > tolerance) {
      return;
    }
    Vector3 foot = point.minus(normal.times(height));
    for (int k = 0; k < 3; k++) {
      // Above an edge the discrete field grows as a logarithm, and there may be no room.
      if (Distances.pointToSegment(foot, triangle.corner(k), triangle.corner(k + 1))
          < 100 * tolerance) {
        foot = foot.plus(triangle.centroid().minus(foot).times(0.25));
      }
    }
    sides.add(new Location(skeleton.front(t), foot.plus(normal.times(4 * tolerance)), true));
    sides.add(new Location(skeleton.behind(t), foot.minus(normal.times(4 * tolerance)), true));
  }

  private final class Ray {
    private static final double MARGIN = 1e-10;

    private final Vector3 start;
    private final Vector3 direction;
    private double nearest = Double.POSITIVE_INFINITY;
    private int domain;

    /** False if the first hit is on an edge, where it may have been either triangle. */
    private boolean sure = true;

    Ray(Vector3 start, Vector3 direction) {
      this.start = start;
      this.direction = direction;
    }

    boolean crosses(Cluster cluster) {
      Box box = cluster.box();
      Vector3 a = steps(box.low());
      Vector3 b = steps(box.high());
      double enter =
          Math.max(
              Math.min(a.x(), b.x()), Math.max(Math.min(a.y(), b.y()), Math.min(a.z(), b.z())));
      double leave =
          Math.min(
              Math.max(a.x(), b.x()), Math.min(Math.max(a.y(), b.y()), Math.max(a.z(), b.z())));
      return enter <= leave && leave >= 0 && enter <= nearest;
    }

    private Vector3 steps(Vector3 corner) {
      Vector3 to = corner.minus(start);
      return new Vector3(to.x() / direction.x(), to.y() / direction.y(), to.z() / direction.z());
    }

    void meet(Cluster leaf) {
      for (int i = 0; i < leaf.size(); i++) {
        int t = leaf.member(i);
        Hit hit = Hit.of(start, direction, triangles[t]);
        if (hit.inset() > -MARGIN && hit.distance() > 0 && hit.distance() < nearest) {
          nearest = hit.distance();
          domain = hit.isFromBehind() ? skeleton.behind(t) : skeleton.front(t);
          sure = hit.inset() > MARGIN;
        }
      }
    }
  }
}
