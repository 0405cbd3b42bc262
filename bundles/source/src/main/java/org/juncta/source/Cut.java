package org.juncta.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.VoltageGap;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** The mesh edges at which a conductor's current crosses a plane. */
final class Cut {
  /** A node within this share of the shortest edge at it lies in the plane. */
  private static final double TOLERANCE = 0.01;

  private static final String ADVICE =
      ". Give the direction of the current along the conductor, and draw a line across it there, so that the mesh has edges in the gap";

  private final Skeleton skeleton;
  private final TriangleMesh mesh;
  private final Edges edges;
  private final Vector3 point;
  private final Settings place;

  /** For each vertex: +1 ahead of the plane, −1 behind it, and 0 in it. */
  private final int[] side;

  Cut(Skeleton skeleton, Vector3 point, Vector3 normal, Settings place) {
    this.skeleton = skeleton;
    this.mesh = skeleton.mesh();
    this.edges = skeleton.edges();
    this.point = point;
    this.place = place;
    side = new int[mesh.vertexCount()];
    for (int edge = 0; edge < edges.count(); edge++) {
      for (int vertex : new int[] {edges.first(edge), edges.second(edge)}) {
        double height = mesh.vertex(vertex).minus(point).dot(normal);
        if (Math.abs(height) > TOLERANCE * edges.length(edge)) {
          side[vertex] = height > 0 ? 1 : -1;
        }
      }
    }
  }

  /** All of them; never none. */
  int[] edges() {
    if (skeleton.conductors().isEmpty()) {
      throw place.error(
          "a voltage gap needs a conductor, and no material is pec or has an impedance");
    }
    int[] found = IntStream.range(0, edges.count()).filter(e -> !bank(e).isEmpty()).toArray();
    if (found.length == 0 && IntStream.range(0, edges.count()).anyMatch(this::isRimAtThePoint)) {
      throw place.error(
          "the gap lies on the conductor's free rim, with nothing on its other side. Move it into the conductor. Of the layers only a pec one is joined to what stands on it; over others, draw a plate, radials or a buried rod");
    }
    if (found.length == 0) {
      throw place.error("no mesh edge crosses a conductor in the plane of the gap" + ADVICE);
    }
    return found;
  }

  private boolean isRimAtThePoint(int edge) {
    return edges.valence(edge) == 1
        && side[edges.first(edge)] == 0
        && side[edges.second(edge)] == 0
        && distance(edge) < edges.length(edge);
  }

  /** Those that are joined to the one nearest the point, which may lie on the axis of a wire. */
  int[] nearestChain() {
    int[] all = edges();
    DisjointSets chains = new DisjointSets(mesh.vertexCount());
    int nearest = all[0];
    for (int edge : all) {
      chains.join(edges.first(edge), edges.second(edge));
      nearest = distance(edge) < distance(nearest) ? edge : nearest;
    }
    int chosen = chains.find(edges.first(nearest));
    int[] chain = Arrays.stream(all).filter(e -> chains.find(edges.first(e)) == chosen).toArray();
    if (distance(nearest) > Arrays.stream(chain).mapToDouble(edges::length).sum() / 2) {
      throw place.error("no mesh edge crosses a conductor near this point" + ADVICE);
    }
    return chain;
  }

  List<VoltageGap.Crossing> crossings(int[] chosen) {
    BitSet vertices = new BitSet();
    List<VoltageGap.Crossing> crossings = new ArrayList<>();
    for (int edge : chosen) {
      vertices.set(edges.first(edge));
      vertices.set(edges.second(edge));
      crossings.addAll(bank(edge));
    }
    for (int use = 0; use < 3 * mesh.triangleCount(); use++) {
      if (vertices.get(corner(use, 0))
          && side[corner(use, 1)] * side[corner(use, 2)] < 0
          && carriesCurrent(use)) {
        throw place.error(
            "the mesh edges here cross only part of the conductor, and the rest would short the gap"
                + ADVICE);
      }
    }
    return crossings;
  }

  /** The conducting triangles ahead of an edge in the plane, or else behind it, if others join. */
  private List<VoltageGap.Crossing> bank(int edge) {
    if (side[edges.first(edge)] != 0 || side[edges.second(edge)] != 0) {
      return List.of();
    }
    int[] uses = Arrays.stream(edges.uses(edge)).filter(this::carriesCurrent).toArray();
    int wanted = Arrays.stream(uses).anyMatch(use -> side[corner(use, 0)] > 0) ? 1 : -1;
    List<VoltageGap.Crossing> bank =
        Arrays.stream(uses)
            .filter(use -> side[corner(use, 0)] == wanted)
            .mapToObj(use -> new VoltageGap.Crossing(use, -wanted))
            .toList();
    return bank.size() < uses.length ? bank : List.of();
  }

  private boolean carriesCurrent(int use) {
    return skeleton.conducts(use / 3) && skeleton.wetSides(use / 3) > 0;
  }

  private int corner(int use, int steps) {
    return mesh.corner(use / 3, use % 3 + steps);
  }

  private double distance(int edge) {
    return Distances.pointToSegment(
        point, mesh.vertex(edges.first(edge)), mesh.vertex(edges.second(edge)));
  }
}
