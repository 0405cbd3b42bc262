package org.juncta.lattice.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.locate.Hit;
import org.juncta.api.locate.Locator;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Twins;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;

/** Refuses a cell that meets its neighbours anywhere but at shared vertices and edges. */
final class Overlaps {
  /** Triangles nearer than this share of an edge are meant to meet. */
  private static final double NEAREST = 1e-3;

  /** Nearer than this, they may be. */
  private static final double NARROW = 0.05;

  private Overlaps() {}

  /** {@code closed} still has the faces in the walls. */
  static void requireNone(Skeleton open, Skeleton closed, UnitCell cell, Monitor monitor) {
    List<Slit> slits = new ArrayList<>();
    TriangleMesh mesh = open.mesh();
    int count = mesh.triangleCount();
    Cluster tree = Balls.around(mesh, IntStream.range(0, count).toArray()).tree(8);
    Twins twins = new Twins(mesh);
    Locator bodies = new Locator(closed);
    for (Vector3 shift : cell.reaching(tree.box(), 0)) {
      for (int t = 0; t < count; t++) {
        for (Vector3 step : List.of(shift, shift.times(-1))) {
          requireOutside(
              bodies, mesh.surface(t).at(CurvedTriangle.PLACES.centroid()).plus(step), tree);
        }
      }
      TriangleMesh both = twins.withCopy(shift);
      for (int t = count; t < 2 * count; t++) {
        int copy = t;
        Triangle own = both.triangle(copy);
        tree.visitNear(
            own.centroid(), 1.1 * own.radius(), other -> requireApart(both, copy, other, slits));
      }
    }
    slits.stream()
        .min(Comparator.comparingDouble(Slit::width))
        .ifPresent(
            slit ->
                monitor.warn(
                    "lattice: a gap of only %s is left between the cells at %s. If they are meant to be joined there, make the lattice's vectors just as long as the geometry, to all digits"
                        .formatted(
                            Units.LENGTH.format(slit.width, 2), Units.LENGTH.format(slit.place))));
  }

  private record Slit(double width, Vector3 place) {}

  private static void requireOutside(Locator bodies, Vector3 point, Cluster tree) {
    if (tree.box().gap(Box.at(point)) == 0) {
      Locator.Location place = bodies.locate(point);
      if (place.domain() != 0 && !place.onSurface()) {
        throw overlap(point);
      }
    }
  }

  private static void requireApart(TriangleMesh mesh, int one, int other, List<Slit> slits) {
    List<Integer> own = corners(mesh, one);
    List<Integer> others = corners(mesh, other);
    List<Integer> shared = own.stream().filter(others::contains).toList();
    Triangle first = sharedFirst(mesh, shared, own);
    Triangle second = sharedFirst(mesh, shared, others);
    Triangle smaller = first.area() < second.area() ? first : second;
    double height = 2 * smaller.area() / smaller.longestEdge();
    double gap = Distances.between(first, second, shared.size());
    if (gap < NEAREST * height) {
      throw mismatch(nearest(second, first, shared.size()));
    }
    if (shared.isEmpty() && gap < NARROW * height) {
      slits.add(new Slit(gap, nearest(second, first, 0)));
    }
    if (pierces(first, shared.size(), second) || pierces(second, shared.size(), first)) {
      throw overlap(smaller.centroid());
    }
  }

  /** The corner of a triangle, of those that it does not share, that is nearest to another. */
  private static Vector3 nearest(Triangle own, Triangle other, int shared) {
    return IntStream.range(Math.min(shared, 2), 3)
        .mapToObj(own::corner)
        .min(Comparator.comparingDouble(corner -> Distances.pointToTriangle(corner, other)))
        .orElseThrow();
  }

  private static List<Integer> corners(TriangleMesh mesh, int triangle) {
    return IntStream.range(0, 3).mapToObj(k -> mesh.corner(triangle, k)).toList();
  }

  private static Triangle sharedFirst(TriangleMesh mesh, List<Integer> shared, List<Integer> all) {
    List<Vector3> points =
        Stream.concat(shared.stream(), all.stream()).distinct().map(mesh::vertex).toList();
    return new Triangle(points.get(0), points.get(1), points.get(2));
  }

  /** By an edge that has no shared corner. */
  private static boolean pierces(Triangle own, int shared, Triangle other) {
    return IntStream.range(shared, shared == 0 ? 3 : 2)
        .anyMatch(
            k -> {
              Vector3 way = own.corner(k + 1).minus(own.corner(k));
              Hit hit = Hit.of(own.corner(k), way, other);
              return Math.abs(way.unit().dot(other.normal())) > NEAREST
                  && hit.inset() > 0
                  && hit.distance() > 0
                  && hit.distance() < 1;
            });
  }

  static BadInputException mismatch(Vector3 place) {
    return new BadInputException(
        "lattice: the mesh meets that of the next cell at %s, but their triangles do not match there. Opposite walls need the same curves and faces, with the same mesh: in Gmsh, by Periodic Curve and Periodic Surface. If the bodies are not to meet, leave a wider gap"
            .formatted(Units.LENGTH.format(place)));
  }

  static BadInputException overlap(Vector3 place) {
    return new BadInputException(
        "lattice: the geometry overlaps that of another cell at %s. Cut what runs on at the cell's walls, or give longer vectors"
            .formatted(Units.LENGTH.format(place)));
  }
}
