package org.juncta.mesh.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Cuts a sound shape into smooth patches, the curves between them, and the corners of those. */
final class Features {
  /** Tessellators fold a smooth surface by up to 30°. */
  private static final double SHARP = Math.toRadians(35);

  /** A lesser fold is meant if one of its faces is wide, and any fold if both are. */
  private static final double BESIDE_WIDE_FACE = Math.toRadians(10);

  private static final double FLAT = Math.toRadians(0.5);

  /** Over the size of the new triangles. */
  private static final double WIDE = 0.7;

  /** What the angles around the tip of a cone lack of a full turn, at least. */
  private static final double TIP = 0.5;

  final TriangleMesh mesh;
  final Edges edges;

  /** Three vertices for each triangle, wound alike throughout its patch. */
  final int[] wound;

  final Guide[] patchOf;

  /** By edge; an edge inside a patch has none. */
  final Map<Integer, Guide> curveOf = new LinkedHashMap<>();

  final BitSet corners = new BitSet();

  private final double wide;
  private final double[] folds;

  /** For each triangle, the width of the plane face that holds it. */
  private final double[] widths;

  private final BitSet creases = new BitSet();

  Features(Soup soup, double size) {
    mesh = soup.mesh();
    edges = new Edges(mesh);
    wound = mesh.corners();
    patchOf = new Guide[mesh.triangleCount()];
    wide = WIDE * size;
    folds = IntStream.range(0, edges.count()).mapToDouble(this::fold).toArray();
    widths = widths();
    for (int edge = 0; edge < folds.length; edge++) {
      int[] uses = edges.uses(edge);
      int s = uses[0] / 3;
      int t = uses[uses.length - 1] / 3;
      creases.set(
          edge,
          isSharp(folds[edge], widths[s], widths[t])
              || !soup.shards().get(s).groups().equals(soup.shards().get(t).groups()));
    }
    IntStream.range(0, patchOf.length).filter(t -> patchOf[t] == null).forEach(this::growPatch);
    fillPatches();
    findCurves();
  }

  private boolean isSharp(double fold, double width, double otherWidth) {
    return fold > SHARP
        || (fold > BESIDE_WIDE_FACE && Math.max(width, otherWidth) > wide)
        || (fold > FLAT && Math.min(width, otherWidth) > wide);
  }

  /** Half a turn at a rim or a junction. */
  private double fold(int edge) {
    if (edges.valence(edge) != 2) {
      return Math.PI;
    }
    Vector3 start = mesh.vertex(edges.first(edge));
    Vector3 along = mesh.vertex(edges.second(edge)).minus(start);
    int[] uses = edges.uses(edge);
    return angle(along.cross(apex(uses[0]).minus(start)), apex(uses[1]).minus(start).cross(along));
  }

  private Vector3 apex(int use) {
    return mesh.vertex(mesh.corner(use / 3, use % 3));
  }

  private static double angle(Vector3 a, Vector3 b) {
    return Math.atan2(a.cross(b).length(), a.dot(b));
  }

  private double[] widths() {
    DisjointSets faces = new DisjointSets(mesh.triangleCount());
    IntStream.range(0, folds.length)
        .filter(edge -> folds[edge] <= FLAT)
        .forEach(edge -> faces.join(edges.uses(edge)[0] / 3, edges.uses(edge)[1] / 3));
    double[] areas = new double[mesh.triangleCount()];
    double[] rims = new double[areas.length];
    for (int use = 0; use < 3 * areas.length; use++) {
      int edge = edges.edgeOf(use);
      areas[faces.find(use / 3)] += mesh.triangle(use / 3).area() / 3;
      rims[faces.find(use / 3)] += folds[edge] > FLAT ? edges.length(edge) : 0;
    }
    return IntStream.range(0, areas.length)
        .map(faces::find)
        .mapToDouble(f -> 2 * areas[f] / rims[f])
        .toArray();
  }

  private void growPatch(int seed) {
    patchOf[seed] = new Guide();
    Deque<Integer> open = new ArrayDeque<>(List.of(seed));
    while (!open.isEmpty()) {
      int t = open.pop();
      for (int use = 3 * t; use < 3 * t + 3; use++) {
        int edge = edges.edgeOf(use);
        for (int other : creases.get(edge) ? new int[0] : edges.uses(edge)) {
          int next = other / 3;
          if (patchOf[next] == null) {
            patchOf[next] = patchOf[seed];
            if (direction(use) == direction(other)) {
              wound[3 * next + 1] = mesh.corner(next, 2);
              wound[3 * next + 2] = mesh.corner(next, 1);
            }
            open.add(next);
          }
        }
      }
    }
  }

  /** Of an edge in a triangle as that is wound now. */
  private int direction(int use) {
    return wound[use / 3 * 3 + 1] == mesh.corner(use / 3, 1) ? edges.sign(use) : -edges.sign(use);
  }

  Triangle woundTriangle(int t) {
    return new Triangle(
        mesh.vertex(wound[3 * t]), mesh.vertex(wound[3 * t + 1]), mesh.vertex(wound[3 * t + 2]));
  }

  /** Each vertex sums the folds at it as a tensor, in which the zigzag of slivers cancels. */
  private void fillPatches() {
    double[][] tensors = new double[mesh.vertexCount()][9];
    double[] areas = new double[tensors.length];
    for (int edge = creases.nextClearBit(0);
        edge < folds.length;
        edge = creases.nextClearBit(edge + 1)) {
      int[] uses = edges.uses(edge);
      Vector3 start = mesh.vertex(edges.first(edge));
      double rise = apex(uses[1]).minus(start).dot(woundTriangle(uses[0] / 3).normal());
      double weight = Math.copySign(folds[edge], rise) * edges.length(edge) / 2;
      double[] along = new double[3];
      mesh.vertex(edges.second(edge)).minus(start).unit().store(along, 0);
      for (int vertex : new int[] {edges.first(edge), edges.second(edge)}) {
        Arrays.setAll(
            tensors[vertex], i -> tensors[vertex][i] + weight * along[i / 3] * along[i % 3]);
        areas[vertex] +=
            (mesh.triangle(uses[0] / 3).area() + mesh.triangle(uses[1] / 3).area()) / 6;
      }
    }
    for (int t = 0; t < patchOf.length; t++) {
      double[] sum = new double[9];
      double area = 0;
      for (int k = 0; k < 3; k++) {
        int vertex = mesh.corner(t, k);
        Arrays.setAll(sum, i -> sum[i] + tensors[vertex][i]);
        area += areas[vertex];
      }
      double norm = Math.sqrt(Arrays.stream(sum).map(part -> part * part).sum());
      boolean isWideFace =
          widths[t] > wide && Double.isFinite(widths[t]) && norm * widths[t] < FLAT * area;
      patchOf[t].add(woundTriangle(t), norm == 0 || isWideFace ? 0 : norm / area);
    }
  }

  private void findCurves() {
    Map<Integer, List<Integer>> atVertex = new HashMap<>();
    creases.stream()
        .forEach(
            edge ->
                IntStream.of(edges.first(edge), edges.second(edge))
                    .forEach(v -> atVertex.computeIfAbsent(v, any -> new ArrayList<>()).add(edge)));
    DisjointSets curves = new DisjointSets(folds.length);
    double[] bends = new double[mesh.vertexCount()];
    atVertex.forEach(
        (vertex, own) -> {
          Vector3 back = away(vertex, own.get(0)).times(-1);
          Vector3 ahead = away(vertex, own.get(own.size() - 1));
          double turn = angle(back, ahead);
          if (own.size() != 2 || isSharp(turn, back.length(), ahead.length())) {
            corners.set(vertex);
          } else {
            curves.join(own.get(0), own.get(1));
            bends[vertex] = 2 * turn / (back.length() + ahead.length());
          }
        });
    Map<Integer, Guide> guides = new HashMap<>();
    for (int edge : creases.stream().toArray()) {
      Guide curve = guides.computeIfAbsent(curves.find(edge), any -> new Guide());
      Vector3 end = mesh.vertex(edges.second(edge));
      curve.add(
          new Triangle(mesh.vertex(edges.first(edge)), end, end),
          (bends[edges.first(edge)] + bends[edges.second(edge)]) / 2);
      curveOf.put(edge, curve);
    }
    findTips(atVertex.keySet());
  }

  private Vector3 away(int vertex, int edge) {
    return mesh.vertex(edges.first(edge) + edges.second(edge) - vertex).minus(mesh.vertex(vertex));
  }

  /** Also the points in which two patches only touch. */
  private void findTips(Set<Integer> onCurves) {
    double[] angles = new double[mesh.vertexCount()];
    for (int use = 0; use < wound.length; use++) {
      Triangle triangle = mesh.triangle(use / 3);
      Vector3 apex = apex(use);
      angles[mesh.corner(use / 3, use % 3)] +=
          angle(triangle.corner(use + 1).minus(apex), triangle.corner(use + 2).minus(apex));
    }
    IntStream.range(0, angles.length)
        .filter(v -> !onCurves.contains(v) && Math.abs(angles[v] - 2 * Math.PI) > TIP)
        .forEach(corners::set);
  }

  /** About the share of its volume that the shape lacks, if its facets stand for a smooth one. */
  double lostVolume() {
    return IntStream.range(0, folds.length)
        .mapToDouble(edge -> folds[edge] > SHARP ? 0 : folds[edge] * folds[edge])
        .average()
        .orElse(0);
  }
}
