package org.juncta.mesh.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Box;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;

/** The triangles of a shape, which need not fit together. Points within a tolerance are one. */
public final class Soup {
  /** Over the largest coordinate. Files of facets keep about seven digits. */
  private static final double ROUNDING = 2e-6;

  /** Over the shape's diameter, however far from the origin that lies. */
  private static final double MOST_TOLERANCE = 1e-4;

  /** A triangle, and the groups that hold it. */
  public record Shard(int a, int b, int c, Set<Group> groups) {
    int corner(int k) {
      return k % 3 == 0 ? a : k % 3 == 1 ? b : c;
    }

    boolean has(int point) {
      return point == a || point == b || point == c;
    }
  }

  final List<Vector3> points;
  final double diameter;
  final double tolerance;
  private List<Shard> shards = List.of();

  public Soup(List<Vector3> points, List<Shard> shards) {
    this.points = new ArrayList<>(points);
    Box box = Box.around(points);
    diameter = box.diameter();
    double reach = Math.max(diameter, Math.max(box.low().length(), box.high().length()));
    tolerance = Math.min(ROUNDING * reach, MOST_TOLERANCE * diameter);
    replace(shards);
  }

  List<Shard> shards() {
    return shards;
  }

  /** Triangles on the same points become one, in the groups of all. */
  void replace(List<Shard> others) {
    Map<List<Integer>, Shard> byPoints = new LinkedHashMap<>();
    for (Shard shard : others) {
      byPoints.merge(
          IntStream.of(shard.a, shard.b, shard.c).sorted().boxed().toList(),
          shard,
          (old, next) -> new Shard(old.a, old.b, old.c, union(old.groups, next.groups)));
    }
    shards = List.copyOf(byPoints.values());
  }

  static Set<Group> union(Set<Group> first, Set<Group> second) {
    Set<Group> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }

  /** An edge's key, whichever way it runs. */
  static long edge(int from, int to) {
    // An odd factor keeps keys apart, and spares a hash map the collisions of from XOR to.
    return Math.min(from, to) * 0x1_9E37_79B1L + Math.max(from, to);
  }

  Triangle triangle(Shard shard) {
    return new Triangle(points.get(shard.a), points.get(shard.b), points.get(shard.c));
  }

  static double height(Triangle triangle) {
    return 2 * triangle.area() / triangle.longestEdge();
  }

  TriangleMesh mesh() {
    double[] coordinates = new double[3 * points.size()];
    IntStream.range(0, points.size()).forEach(i -> points.get(i).store(coordinates, i));
    return new TriangleMesh(
        coordinates, shards.stream().flatMapToInt(s -> IntStream.of(s.a, s.b, s.c)).toArray());
  }

  /** Visits the pairs of triangles whose boxes come within the tolerance. */
  void visitNeighbours(BoxTree.PairVisitor visitor) {
    BoxTree.around(shards.stream().map(this::triangle).toList(), tolerance).visitOverlaps(visitor);
  }

  public RawMesh toRawMesh() {
    return builder(points, shards).build();
  }

  /** With a part for each set of groups. */
  static RawMesh.Builder builder(List<Vector3> points, List<Shard> shards) {
    RawMesh.Builder mesh = new RawMesh.Builder();
    points.forEach(point -> mesh.node(point.x(), point.y(), point.z()));
    Map<Set<Group>, Integer> parts = new HashMap<>();
    for (Shard shard : shards) {
      int tag = parts.size() + 1;
      int part =
          parts.computeIfAbsent(
              shard.groups, own -> mesh.part(Part.surface(tag, List.copyOf(own))));
      mesh.element(ElementShape.TRIANGLE, part, shard.a, shard.b, shard.c);
    }
    return mesh;
  }
}
