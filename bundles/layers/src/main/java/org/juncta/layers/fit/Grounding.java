package org.juncta.layers.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Makes what lies on a ground part of it. Where a conductor stands on it by an edge alone, a
 * <em>foot</em> is added: a triangle in the ground, which radiates nothing, for its current to
 * enter.
 */
final class Grounding {
  /** A foot's length, over its edge's. */
  private static final double FOOT = 0.5;

  private final Skeleton skeleton;
  private final TriangleMesh mesh;
  private final double plane;

  private Grounding(Skeleton skeleton, double plane) {
    this.skeleton = skeleton;
    this.plane = plane;
    mesh = skeleton.mesh();
  }

  static Skeleton of(Skeleton skeleton, double plane) {
    Skeleton footed = new Grounding(skeleton, plane).withFeet();
    Grounding own = new Grounding(footed, plane);
    Conductors old = skeleton.conductors();
    BitSet sheets = new BitSet();
    IntStream.range(0, footed.mesh().triangleCount())
        .filter(t -> own.liesOnIt(t) && !footed.conductsPerfectly(t))
        .forEach(sheets::set);
    return footed.withConductors(old.withPerfectSheets(sheets));
  }

  private boolean liesOnIt(int triangle) {
    return IntStream.range(0, 3).allMatch(k -> mesh.vertex(mesh.corner(triangle, k)).z() == plane)
        && mesh.bulge(triangle, new Vector3(0, 0, 1)) + mesh.bulge(triangle, new Vector3(0, 0, -1))
            == 0;
  }

  private boolean needsFoot(int edge) {
    Edges edges = skeleton.edges();
    int[] uses = edges.uses(edge);
    Vector3 middle = mesh.surface(uses[0] / 3).at(PlaneCut.place(uses[0] % 3, 0.5));
    return mesh.vertex(edges.first(edge)).z() == plane
        && mesh.vertex(edges.second(edge)).z() == plane
        && Math.abs(middle.z() - plane) < 1e-9 * edges.length(edge)
        && Arrays.stream(uses).noneMatch(use -> liesOnIt(use / 3))
        && Arrays.stream(uses).anyMatch(use -> skeleton.conducts(use / 3));
  }

  private Skeleton withFeet() {
    int[] edges = IntStream.range(0, skeleton.edges().count()).filter(this::needsFoot).toArray();
    if (edges.length == 0) {
      return skeleton;
    }
    int old = mesh.triangleCount();
    int count = old + edges.length;
    double[] coordinates =
        Arrays.copyOf(mesh.coordinates(), 3 * (mesh.vertexCount() + edges.length));
    int[] corners = Arrays.copyOf(mesh.corners(), 3 * count);
    for (int i = 0; i < edges.length; i++) {
      int use = skeleton.edges().uses(edges[i])[0];
      Triangle above = mesh.triangle(use / 3);
      Vector3 way = above.corner(use % 3 + 2).minus(above.corner(use % 3 + 1));
      Vector3 across = new Vector3(way.y(), -way.x(), 0).times(FOOT);
      // Out from under a leaning triangle.
      boolean leans =
          across.dot(above.corner(use % 3).minus(above.corner(use % 3 + 1))) > 1e-6 * way.dot(way);
      above
          .corner(use % 3 + 1)
          .plus(way.times(0.5))
          .plus(across.times(leans ? -1 : 1))
          .store(coordinates, mesh.vertexCount() + i);
      corners[3 * (old + i)] = mesh.corner(use / 3, use % 3 + 2);
      corners[3 * (old + i) + 1] = mesh.corner(use / 3, use % 3 + 1);
      corners[3 * (old + i) + 2] = mesh.vertexCount() + i;
    }
    double[] offsets = Arrays.copyOf(mesh.offsets(), mesh.offsets().length / old * count);
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    skeleton.surfaceNames().forEach(name -> surfaces.put(name, skeleton.trianglesOf(name)));
    return new Skeleton(
            new TriangleMesh(coordinates, corners, mesh.degree(), offsets),
            IntStream.range(0, count).map(t -> t < old ? skeleton.behind(t) : 0).toArray(),
            IntStream.range(0, count).map(t -> t < old ? skeleton.front(t) : 0).toArray(),
            skeleton.domains(),
            Map.of())
        .withSurfaces(surfaces)
        .withCurves(skeleton.curves())
        .withCell(skeleton.cell())
        .withConductors(skeleton.conductors())
        .withOrder(skeleton.order());
  }
}
