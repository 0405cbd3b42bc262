package org.juncta.layers.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Slides a vertex along an edge onto a plane, where a cut so near it would leave slivers. */
final class Sliding {
  /** The most that it slides, as a share of its edge. */
  private static final double FARTHEST = 0.35;

  /** The most that the shape may change: that share times the angle of a bend that it passes. */
  private static final double MOST_CHANGE = 0.01;

  private static final double CREASE = 0.35;

  /** No triangle is left less than this share of its area. */
  private static final double LEAST_AREA = 0.25;

  private final TriangleMesh mesh;
  private final Edges edges;
  private final Surface surface;
  private final Set<Vector3> onCurves = new HashSet<>();

  /** The vertices that have twins in other cells, which would not follow. */
  private final BitSet onWalls = new BitSet();

  /** For each triangle, a number that differs between surface groups. */
  private final long[] groups;

  Sliding(Skeleton skeleton, Surface surface) {

    this.surface = surface;
    mesh = skeleton.mesh();
    edges = skeleton.edges();
    skeleton.curves().values().forEach(onCurves::addAll);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (edges.lowestTwin(vertex) != vertex) {
        onWalls.set(vertex);
        onWalls.set(edges.lowestTwin(vertex));
      }
    }
    groups = new long[mesh.triangleCount()];
    for (String name : skeleton.surfaceNames()) {
      Arrays.stream(skeleton.trianglesOf(name))
          .forEach(t -> groups[t] = 31 * groups[t] + name.hashCode());
    }
  }

  /**
   * Moves the first corner of the edge opposite {@code use}, or its second, if that does no harm.
   */
  void slide(int use, boolean isFirst, double plane) {
    int vertex = mesh.corner(use / 3, use % 3 + (isFirst ? 1 : 2));
    double along = PlaneCut.crossing(surface.curved(use / 3), use % 3, plane);
    double share = isFirst ? along : 1 - along;
    if (share > FARTHEST || onWalls.get(vertex)) {
      return;
    }
    int[] star = surface.cornersAt(vertex);
    double bend =
        onCurves.contains(mesh.vertex(vertex)) ? Math.PI : bend(vertex, edges.edgeOf(use));
    Vector3 onEdge = surface.curved(use / 3).at(PlaneCut.place(use % 3, along));
    Vector3 target = new Vector3(onEdge.x(), onEdge.y(), plane);
    if (share * bend > MOST_CHANGE || !Arrays.stream(star).allMatch(own -> survives(own, target))) {
      return;
    }
    CurvedTriangle[] before =
        Arrays.stream(star).mapToObj(own -> surface.curved(own / 3)).toArray(CurvedTriangle[]::new);
    surface.move(vertex, target);
    for (int own : star) {
      for (int node = 0; node < surface.nodes(); node++) {
        if (surface.share(node, own) > 0 && surface.share(node, own) < 1) {
          surface.setNode(own / 3, node, Surface.nearest(surface.node(own / 3, node), before));
        }
      }
    }
  }

  private boolean survives(int corner, Vector3 target) {
    Triangle old = surface.flat(corner / 3);
    Triangle moved = new Triangle(target, old.corner(corner % 3 + 1), old.corner(corner % 3 + 2));
    return moved.area() * moved.normal().dot(old.normal())
        > LEAST_AREA * mesh.triangle(corner / 3).area();
  }

  /** The angle by which the shape turns at a vertex, for one who goes along an edge. */
  private double bend(int vertex, int edge) {
    int[] around =
        Arrays.stream(surface.cornersAt(vertex))
            .flatMap(own -> IntStream.of(1, 2).map(k -> own / 3 * 3 + (own + k) % 3))
            .map(edges::edgeOf)
            .distinct()
            .toArray();
    List<Integer> creases =
        Arrays.stream(around).filter(own -> kink(own) > CREASE).boxed().toList();
    double smooth =
        Arrays.stream(around)
            .filter(own -> own != edge && !creases.contains(own))
            .mapToDouble(this::kink)
            .max()
            .orElse(0);
    Vector3 way = away(vertex, edge);
    double straightest =
        Arrays.stream(around)
            .filter(own -> creases.isEmpty() || creases.contains(own))
            .mapToDouble(own -> angle(way, away(vertex, own).times(-1)))
            .min()
            .orElseThrow();
    if (creases.isEmpty()) {
      return smooth;
    }
    return creases.size() == 2 && creases.contains(edge) ? Math.max(smooth, straightest) : Math.PI;
  }

  private Vector3 away(int vertex, int edge) {
    int other = edges.first(edge) == vertex ? edges.second(edge) : edges.first(edge);
    return surface.vertex(other).minus(surface.vertex(vertex)).unit();
  }

  /** The angle between the triangles on an edge; π if they are not two of one kind. */
  private double kink(int edge) {
    int[] uses = edges.uses(edge);
    if (uses.length != 2 || groups[uses[0] / 3] != groups[uses[1] / 3]) {
      return Math.PI;
    }
    int turn = -edges.sign(uses[0]) * edges.sign(uses[1]);
    return angle(normal(uses[0]), normal(uses[1]).times(turn));
  }

  private Vector3 normal(int use) {
    return surface.curved(use / 3).across(PlaneCut.place(use % 3, 0.5)).unit();
  }

  private static double angle(Vector3 one, Vector3 other) {
    return Math.atan2(one.cross(other).length(), one.dot(other));
  }
}
