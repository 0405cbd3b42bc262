package org.juncta.api.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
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
   * @param point itself, or for one on a surface, its stand-in just inside the domain. In a lattice
   *     it may be the same place in the cell that is drawn
   */
  public record Location(int domain, Vector3 point, boolean onSurface) {}

  private final Skeleton skeleton;
  private final Triangle[] triangles;
  private final Cluster tree;
  private final Optional<UnitCell> cell;

  /** A point on a surface goes to the lower-numbered domain there that is no conductor. */
  public Locator(Skeleton skeleton) {
    this.skeleton = skeleton;
    triangles = new Triangle[skeleton.mesh().triangleCount()];
    double[] centres = new double[3 * triangles.length];
    double[] radii = new double[triangles.length];
    for (int t = 0; t < triangles.length; t++) {
      triangles[t] = skeleton.mesh().triangle(t);
      triangles[t].centroid().store(centres, t);
      radii[t] = 1.001 * triangles[t].radius() + 2 * skeleton.mesh().bulge(t);
    }
    tree = Cluster.tree(centres, radii, LEAF);
    cell = skeleton.cell().map(UnitCell::reduced);
  }

  public Location locate(Vector3 point) {
    List<Vector3> copies = copies(point);
    if (copies.isEmpty()) {
      return new Location(0, point, false);
    }
    List<Location> sides = new ArrayList<>();
    copies.forEach(copy -> tree.visitNear(copy, 0, t -> addSide(t, copy, sides)));
    if (!sides.isEmpty()) {
      return Collections.min(
          sides,
          Comparator.comparing((Location side) -> skeleton.conductors().isBody(side.domain()))
              .thenComparingInt(Location::domain));
    }
    Optional<Location> beside =
        skeleton.mesh().isCurved() ? besideCurved(copies) : Optional.empty();
    if (beside.isPresent()) {
      return beside.get();
    }
    // In a lattice a ray must leave at the top or the bottom, since the walls are open.
    double slant = cell.isPresent() ? 1e-5 : 1;
    for (int attempt = 1; attempt <= RAYS; attempt++) {
      Ray ray =
          new Ray(
              new Vector3(
                  slant * Math.sin(2.1 * attempt),
                  slant * Math.cos(3.7 * attempt),
                  Math.sin(5.3 * attempt)));
      copies.forEach(ray::cast);
      if (ray.sure || (cell.isPresent() && attempt == RAYS)) {
        return new Location(ray.domain, ray.domain == 0 ? point : ray.startOfHit, false);
      }
    }
    return new Location(skeleton.domainAt(point), point, false);
  }

  /** The places in the triangles' box at which a lattice repeats a point. */
  private List<Vector3> copies(Vector3 point) {
    if (cell.isEmpty()) {
      return List.of(point);
    }
    Box box = tree.box();
    return cell.get().near(point.minus(box.centre()), box.diameter() / 2).stream()
        .map(point::minus)
        .filter(copy -> box.gap(Box.at(copy)) == 0)
        .toList();
  }

  /**
   * Within a triangle's bulge the flat ones may mislead, and the nearest curved one decides. Of
   * several that meet at the nearest point, that is the one which faces the point most.
   */
  private Optional<Location> besideCurved(List<Vector3> copies) {
    TriangleMesh mesh = skeleton.mesh();
    double reach = copies.stream().mapToDouble(this::reachOfBulges).max().orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    Optional<Location> found = Optional.empty();
    for (Vector3 copy : copies) {
      IntList near = new IntList();
      tree.visitNear(copy, reach, near::add);
      for (int t : near.toArray()) {
        if (Distances.pointToTriangle(copy, triangles[t]) - mesh.bulge(t) < least) {
          CurvedTriangle surface = mesh.surface(t);
          Vector3 place = surface.nearest(copy);
          Vector3 offset = copy.minus(surface.at(place));
          double height = offset.dot(surface.across(place).unit());
          double distance = offset.length() - 1e-2 * Math.abs(height);
          if (distance < least) {
            least = distance;
            int domain = height > 0 ? skeleton.front(t) : skeleton.behind(t);
            found = Optional.of(new Location(domain, copy, false));
          }
        }
      }
    }
    return found;
  }

  /** Negative if the point is within none. */
  private double reachOfBulges(Vector3 point) {
    double[] reach = {-1};
    tree.visitNear(
        point,
        0,
        t -> {
          double bulge = skeleton.mesh().bulge(t);
          if (bulge > 0 && Distances.pointToTriangle(point, triangles[t]) <= 1.5 * bulge) {
            reach[0] = Math.max(reach[0], 2.5 * bulge);
          }
        });
    return reach[0];
  }

  private void addSide(int t, Vector3 point, List<Location> sides) {
    double bulge = skeleton.mesh().bulge(t);
    if (bulge == 0) {
      addFlatSide(t, point, sides);
    } else if (Distances.pointToTriangle(point, triangles[t]) <= 1.5 * bulge) {
      addCurvedSide(t, point, sides);
    }
  }

  private void addCurvedSide(int t, Vector3 point, List<Location> sides) {
    CurvedTriangle surface = skeleton.mesh().surface(t);
    double tolerance = tolerance(t, point);
    Vector3 place = surface.nearest(point);
    if (point.distance(surface.at(place)) <= tolerance) {
      double inset = Math.min(Math.min(place.x(), place.y()), 1 - place.x() - place.y());
      if (inset * triangles[t].longestEdge() < 100 * tolerance) {
        place = place.times(0.75).plus(CurvedTriangle.PLACES.centroid().times(0.25));
      }
      addSides(t, surface.at(place), surface.across(place).unit().times(4 * tolerance), sides);
    }
  }

  private double tolerance(int t, Vector3 point) {
    return Math.max(COINCIDENT * triangles[t].longestEdge(), 16 * Math.ulp(point.length()));
  }

  private void addSides(int t, Vector3 foot, Vector3 lift, List<Location> sides) {
    sides.add(new Location(skeleton.front(t), foot.plus(lift), true));
    sides.add(new Location(skeleton.behind(t), foot.minus(lift), true));
  }

  private void addFlatSide(int t, Vector3 point, List<Location> sides) {
    Triangle triangle = triangles[t];
    double tolerance = tolerance(t, point);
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
    addSides(t, foot, normal.times(4 * tolerance), sides);
  }

  private final class Ray {
    private static final double MARGIN = 1e-10;

    private Vector3 start = Vector3.ZERO;
    private Vector3 startOfHit = Vector3.ZERO;
    private final Vector3 direction;
    private double nearest = Double.POSITIVE_INFINITY;
    private int domain;

    /** False if the first hit is on an edge, where it may have been either triangle. */
    private boolean sure = true;

    Ray(Vector3 direction) {
      this.direction = direction;
    }

    /** Keeps the nearest hit from all starts. */
    void cast(Vector3 from) {
      start = from;
      tree.visit(this::crosses, this::meet);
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
          startOfHit = start;
          domain = hit.isFromBehind() ? skeleton.behind(t) : skeleton.front(t);
          sure = hit.inset() > MARGIN;
        }
      }
    }
  }
}
