package org.juncta.layers.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.EdgeCuts;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Gives a skeleton edges all along its way through a level plane, and keeps its shape. */
final class PlaneCut {
  /** An edge is bent by at most this share of its triangles' heights, or they might fold. */
  private static final double MOST_BEND = 0.2;

  private PlaneCut() {}

  /** Vertices in any of the {@code planes} stay there. */
  static Skeleton of(Skeleton given, double plane, double[] planes) {
    Surface surface = new Surface(given);
    surface.snapTo(plane, planes);
    slide(given, surface, plane, planes);
    Skeleton slid = surface.skeleton();
    Edges edges = slid.edges();
    double[] cuts = new double[edges.count()];
    for (int edge : crossingEdges(edges, surface, plane)) {
      int use = edges.uses(edge)[0];
      double share = crossing(surface.curved(use / 3), use % 3, plane);
      cuts[edge] = edges.sign(use) > 0 ? share : 1 - share;
    }
    Skeleton cut =
        Arrays.stream(cuts).allMatch(share -> share == 0)
            ? slid
            : new EdgeCuts(slid, cuts).build().fine().withOrder(given.order());
    Surface pieces = new Surface(cut);
    pieces.snapTo(plane, planes);
    for (int edge = 0; pieces.nodes() > 0 && edge < cut.edges().count(); edge++) {
      bend(cut.edges(), edge, pieces, plane);
    }
    return pieces.skeleton();
  }

  private static int[] crossingEdges(Edges edges, Surface surface, double plane) {
    return IntStream.range(0, edges.count())
        .filter(e -> crosses(edges, e, surface, plane))
        .toArray();
  }

  private static boolean crosses(Edges edges, int edge, Surface surface, double plane) {
    return Math.signum(surface.vertex(edges.first(edge)).z() - plane)
            * Math.signum(surface.vertex(edges.second(edge)).z() - plane)
        < 0;
  }

  /** The shortest ways go first. */
  private static void slide(Skeleton skeleton, Surface surface, double plane, double[] planes) {
    Edges edges = skeleton.edges();
    int[] crossing = crossingEdges(edges, surface, plane);
    if (crossing.length == 0) {
      return;
    }
    Sliding sliding = new Sliding(skeleton, surface);
    double[] ways = new double[edges.count()];
    for (int edge : crossing) {
      double first = Math.abs(surface.vertex(edges.first(edge)).z() - plane);
      double second = Math.abs(surface.vertex(edges.second(edge)).z() - plane);
      ways[edge] = edges.length(edge) * Math.min(first, second) / (first + second);
    }
    for (int edge :
        Arrays.stream(crossing).boxed().sorted(Comparator.comparingDouble(e -> ways[e])).toList()) {
      int use = edges.uses(edge)[0];
      for (int k = 1; k <= 2; k++) {
        double z = surface.flat(use / 3).corner(use % 3 + k).z();
        if (crosses(edges, edge, surface, plane)
            && Arrays.stream(planes).noneMatch(own -> own == z)) {
          sliding.slide(use, k == 1, plane);
        }
      }
    }
  }

  /** The place at a share of the edge opposite a corner. */
  static Vector3 place(int corner, double share) {
    Triangle places = CurvedTriangle.PLACES;
    return places.corner(corner + 1).times(1 - share).plus(places.corner(corner + 2).times(share));
  }

  /** The share at which that edge passes the plane. */
  static double crossing(CurvedTriangle triangle, int corner, double plane) {
    boolean rises = triangle.corners().corner(corner + 1).z() < plane;
    double share = 0.5;
    for (double step = 0.25; step > 1e-16; step /= 2) {
      share += (triangle.at(place(corner, share)).z() < plane) == rises ? step : -step;
    }
    return share;
  }

  /** Moves an edge between the plane's two sides along the surface, until it lies in the plane. */
  private static void bend(Edges edges, int edge, Surface surface, double plane) {
    int[] uses = edges.uses(edge);
    if (edges.isSeam(edge)
        || surface.vertex(edges.first(edge)).z() != plane
        || surface.vertex(edges.second(edge)).z() != plane
        || Arrays.stream(uses).map(use -> surface.side(use / 3, plane)).distinct().count() < 2) {
      return;
    }
    CurvedTriangle[] before =
        Arrays.stream(uses).mapToObj(use -> surface.curved(use / 3)).toArray(CurvedTriangle[]::new);
    double room =
        MOST_BEND
            * Arrays.stream(before).mapToDouble(own -> 2 * own.corners().area()).min().orElseThrow()
            / edges.length(edge);
    for (int use : uses) {
      int t = use / 3;
      Vector3 mean = Vector3.ZERO;
      double weight = 0;
      for (int node = 0; node < surface.nodes(); node++) {
        double bubble = surface.share(node, use + 1) * surface.share(node, use + 2);
        if (bubble > 0 && surface.share(node, use) == 0) {
          Vector3 old = surface.node(t, node);
          Vector3 step = levelled(old, plane, before).minus(old);
          step = step.length() > room ? step.times(room / step.length()) : step;
          surface.setNode(t, node, old.plus(step));
          mean = mean.plus(step);
          weight += bubble;
        }
      }
      for (int node = 0; node < surface.nodes(); node++) {
        double bubble = surface.share(node, use + 1) * surface.share(node, use + 2);
        if (bubble > 0 && surface.share(node, use) > 0) {
          Vector3 moved = surface.node(t, node).plus(mean.times(bubble / weight));
          surface.setNode(t, node, Surface.nearest(moved, before));
        }
      }
    }
  }

  /** The nearest point that the plane shares with some triangles, by projecting on each in turn. */
  private static Vector3 levelled(Vector3 start, double plane, CurvedTriangle[] triangles) {
    Vector3 point = new Vector3(start.x(), start.y(), plane);
    for (int step = 0; step < 40 && start.z() != plane; step++) {
      Vector3 foot = Surface.nearest(point, triangles);
      point = new Vector3(foot.x(), foot.y(), plane);
    }
    return point;
  }
}
