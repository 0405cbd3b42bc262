package org.juncta.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Grouping;

/**
 * The edges of a mesh, each directed from its lower vertex number to its higher. A <em>use</em> is
 * one triangle's edge: use {@code 3t + k} is the edge of triangle t opposite its corner k.
 *
 * <p>In a lattice, edges that differ by a shift are one, a <em>seam</em>. It has the vertices and
 * the direction of its first use.
 */
public final class Edges {
  private final TriangleMesh mesh;
  private final int[] edgeOfUse;
  private final Grouping usesOfEdge;
  private final Edges plain;
  private final BitSet reversed = new BitSet();

  /** Empty outside a lattice. */
  private final int[] lowestTwins;

  public Edges(TriangleMesh mesh) {
    this.mesh = mesh;
    plain = this;
    lowestTwins = new int[0];
    int[] lower = new int[3 * mesh.triangleCount()];
    Arrays.setAll(lower, use -> Math.min(tail(use), head(use)));
    Grouping usesOfVertex = new Grouping(mesh.vertexCount(), lower);
    edgeOfUse = new int[lower.length];
    int[] latestEdgeTo = new int[mesh.vertexCount()];
    Arrays.fill(latestEdgeTo, -1);
    int count = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int firstOfVertex = count;
      for (int i = 0; i < usesOfVertex.size(vertex); i++) {
        int use = usesOfVertex.member(vertex, i);
        int higher = Math.max(tail(use), head(use));
        if (latestEdgeTo[higher] < firstOfVertex) {
          latestEdgeTo[higher] = count++;
        }
        edgeOfUse[use] = latestEdgeTo[higher];
      }
    }
    usesOfEdge = new Grouping(count, edgeOfUse);
  }

  /** Those of one cell of a lattice. */
  public Edges(Edges plain, UnitCell cell) {
    this.plain = plain;
    mesh = plain.mesh;
    lowestTwins = new Twins(mesh).lowest(cell);
    edgeOfUse = new int[plain.edgeOfUse.length];
    Map<List<Long>, Integer> firstUses = new HashMap<>();
    for (int use = 0; use < edgeOfUse.length; use++) {
      Integer earlier = firstUses.get(key(tail(use), head(use), cell));
      earlier = earlier == null ? firstUses.get(key(head(use), tail(use), cell)) : earlier;
      if (earlier == null) {
        edgeOfUse[use] = firstUses.size();
        firstUses.put(key(tail(use), head(use), cell), use);
      } else {
        edgeOfUse[use] = edgeOfUse[earlier];
        reversed.set(use, plain.sign(use) * plain.sign(earlier) * way(use).dot(way(earlier)) < 0);
      }
    }
    usesOfEdge = new Grouping(firstUses.size(), edgeOfUse);
  }

  /** In a narrow cell, edges between the same twins differ by the cells that they cross. */
  private List<Long> key(int from, int to, UnitCell cell) {
    Vector3 way = mesh.vertex(to).minus(mesh.vertex(from));
    Vector3 steps =
        cell.steps(way.minus(mesh.vertex(lowestTwin(to))).plus(mesh.vertex(lowestTwin(from))));
    return List.of(
        (long) lowestTwin(from),
        (long) lowestTwin(to),
        Math.round(steps.x()),
        Math.round(steps.y()));
  }

  private Vector3 way(int use) {
    return mesh.vertex(head(use)).minus(mesh.vertex(tail(use)));
  }

  /** The edges as they are without a lattice. */
  public Edges plain() {
    return plain;
  }

  /** The lowest of the vertices that a lattice makes one with this. */
  public int lowestTwin(int vertex) {
    return lowestTwins.length == 0 ? vertex : lowestTwins[vertex];
  }

  public boolean isSeam(int edge) {
    return valence(edge) > plain.valence(plain.edgeOf(usesOfEdge.member(edge, 0)));
  }

  public int count() {
    return usesOfEdge.groups();
  }

  public int edgeOf(int use) {
    return edgeOfUse[use];
  }

  /** +1 where the triangle's corners run along the edge's direction, else −1. */
  public int sign(int use) {
    return (tail(use) < head(use)) != reversed.get(use) ? 1 : -1;
  }

  /** The number of triangles on an edge. */
  public int valence(int edge) {
    return usesOfEdge.size(edge);
  }

  public int first(int edge) {
    int use = usesOfEdge.member(edge, 0);
    return Math.min(tail(use), head(use));
  }

  public int second(int edge) {
    int use = usesOfEdge.member(edge, 0);
    return Math.max(tail(use), head(use));
  }

  public double length(int edge) {
    return mesh.vertex(first(edge)).distance(mesh.vertex(second(edge)));
  }

  public double meanLength() {
    double sum = 0;
    for (int edge = 0; edge < count(); edge++) {
      sum += length(edge);
    }
    return sum / count();
  }

  /** The uses of an edge, in rising order. */
  public int[] uses(int edge) {
    return usesOfEdge.members(edge);
  }

  /**
   * The uses of an edge, counter-clockwise about its direction. The wedge from one to the next lies
   * in front of the first triangle where its {@link #sign} is +1, and behind the second likewise.
   */
  public int[] usesAround(int edge) {
    int[] uses = uses(edge);
    if (uses.length < 3) {
      return uses;
    }
    Vector3 origin = mesh.vertex(first(edge));
    Vector3 axis = mesh.vertex(second(edge)).minus(origin).unit();
    Vector3 north = axis.cross(apex(uses[0]).minus(origin));
    Vector3 east = north.cross(axis);
    double[] angles = new double[uses.length];
    for (int i = 0; i < uses.length; i++) {
      int use = uses[i];
      Vector3 wing = apex(use).minus(mesh.vertex(sign(use) > 0 ? tail(use) : head(use)));
      double angle = Math.atan2(wing.dot(north), wing.dot(east));
      int place = i;
      for (; place > 0 && angles[place - 1] > angle; place--) {
        angles[place] = angles[place - 1];
        uses[place] = uses[place - 1];
      }
      angles[place] = angle;
      uses[place] = use;
    }
    return uses;
  }

  private Vector3 apex(int use) {
    return mesh.vertex(mesh.corner(use / 3, use % 3));
  }

  private int tail(int use) {
    return mesh.corner(use / 3, use % 3 + 1);
  }

  private int head(int use) {
    return mesh.corner(use / 3, use % 3 + 2);
  }
}
