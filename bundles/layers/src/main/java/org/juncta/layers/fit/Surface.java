package org.juncta.layers.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.Grouping;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** A skeleton whose vertices, and the other nodes of whose curved triangles, can be moved. */
final class Surface {
  /** What is this share of its edges from a plane is meant to lie in it. */
  private static final double MEANT = 1e-5;

  private final Skeleton skeleton;
  private final TriangleMesh mesh;
  private final double[] coordinates;
  private final double[] offsets;
  private final Vector3[] places;
  private final Grouping corners;

  Surface(Skeleton skeleton) {
    this.skeleton = skeleton;
    mesh = skeleton.mesh();
    coordinates = mesh.coordinates();
    offsets = mesh.offsets();
    places = mesh.isCurved() ? Monomials.nodes(mesh.degree()) : new Vector3[0];
    corners = new Grouping(mesh.vertexCount(), mesh.corners());
  }

  Skeleton skeleton() {
    TriangleMesh moved = new TriangleMesh(coordinates, mesh.corners(), mesh.degree(), offsets);
    return moved.equals(mesh) ? skeleton : skeleton.moved(moved);
  }

  Vector3 vertex(int vertex) {
    return Vector3.at(coordinates, vertex);
  }

  /** The nodes of its triangles follow, by their shares of it. */
  void move(int vertex, Vector3 to) {
    to.store(coordinates, vertex);
  }

  /** Three times the triangle, plus the corner, for each triangle at a vertex. */
  int[] cornersAt(int vertex) {
    return corners.members(vertex);
  }

  Triangle flat(int t) {
    return new Triangle(
        vertex(mesh.corner(t, 0)), vertex(mesh.corner(t, 1)), vertex(mesh.corner(t, 2)));
  }

  CurvedTriangle curved(int t) {
    return mesh.isCurved()
        ? new CurvedTriangle(flat(t), mesh.degree(), offsets, 3 * places.length * t)
        : CurvedTriangle.flat(flat(t));
  }

  /** The number of each triangle's nodes; none if the mesh is flat. */
  int nodes() {
    return places.length;
  }

  /** A node's share of a corner. */
  double share(int node, int corner) {
    Vector3 place = places[node];
    double share =
        corner % 3 == 0 ? 1 - place.x() - place.y() : corner % 3 == 1 ? place.x() : place.y();
    return share < 1e-9 ? 0 : share;
  }

  Vector3 node(int t, int node) {
    return flat(t)
        .at(places[node].x(), places[node].y())
        .plus(Vector3.at(offsets, nodes() * t + node));
  }

  void setNode(int t, int node, Vector3 point) {
    Triangle flat = flat(t);
    Vector3 offset = point.minus(flat.at(places[node].x(), places[node].y()));
    // Rounding must not make a flat triangle a curved one, which costs more.
    (offset.length() < 1e-11 * flat.radius() ? Vector3.ZERO : offset)
        .store(offsets, nodes() * t + node);
  }

  /** The nearest point of some triangles. */
  static Vector3 nearest(Vector3 point, CurvedTriangle... triangles) {
    Vector3 best = triangles[0].at(triangles[0].nearest(point));
    for (int i = 1; i < triangles.length; i++) {
      Vector3 own = triangles[i].at(triangles[i].nearest(point));
      best = own.distance(point) < best.distance(point) ? own : best;
    }
    return best;
  }

  /** Puts into a plane what misses it by rounding. */
  void snapTo(double plane, double[] planes) {
    // Nothing is pulled across a thin layer.
    double most =
        Arrays.stream(planes)
            .filter(own -> own != plane)
            .map(own -> Math.abs(own - plane) / 4)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Edges edges = skeleton.edges();
    for (int edge = 0; edge < edges.count(); edge++) {
      for (int v : new int[] {edges.first(edge), edges.second(edge)}) {
        if (Math.abs(coordinates[3 * v + 2] - plane) < Math.min(most, MEANT * edges.length(edge))) {
          coordinates[3 * v + 2] = plane;
        }
      }
    }
    for (int v = 0; v < mesh.vertexCount(); v++) {
      if (coordinates[3 * v + 2] == plane) {
        coordinates[3 * edges.lowestTwin(v) + 2] = plane;
      }
    }
    for (int v = 0; v < mesh.vertexCount(); v++) {
      coordinates[3 * v + 2] = coordinates[3 * edges.lowestTwin(v) + 2];
    }
    for (int i = 0; i < offsets.length / 3; i++) {
      int t = i / nodes();
      int node = i % nodes();
      boolean isBetweenFlush =
          IntStream.range(0, 3)
              .allMatch(k -> share(node, k) == 0 || vertex(mesh.corner(t, k)).z() == plane);
      if (isBetweenFlush && Math.abs(offsets[3 * i + 2]) < MEANT * flat(t).radius()) {
        offsets[3 * i + 2] = 0;
      }
    }
  }

  /** +1 or −1 for the side of a plane that a triangle's middle lies on, and 0 if it lies in it. */
  int side(int t, double plane) {
    return (int) Math.signum(curved(t).at(CurvedTriangle.PLACES.centroid()).z() - plane);
  }

  /**
   * A point of a triangle that lies on both sides of a plane, by this share of its longest edge.
   */
  Optional<Vector3> strayPast(double plane, double share) {
    Vector3[] probes = Monomials.nodes(Monomials.MOST_DEGREE - 1);
    return IntStream.range(0, mesh.triangleCount())
        .filter(t -> mesh.bulge(t) > 0)
        .filter(t -> Math.abs(flat(t).centroid().z() - plane) < flat(t).longestEdge())
        .boxed()
        .flatMap(
            t ->
                Arrays.stream(probes)
                    .map(curved(t)::at)
                    .filter(
                        at -> side(t, plane) * (plane - at.z()) > share * flat(t).longestEdge()))
        .findFirst();
  }
}
