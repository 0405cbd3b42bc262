package org.juncta.geometry;

import java.util.Arrays;
import org.juncta.algebra.Grouping;

/**
 * The edges of a mesh, each directed from its lower vertex number to its higher. A <em>use</em> is
 * one triangle's edge: use {@code 3t + k} is the edge of triangle t opposite its corner k.
 */
public final class Edges {
  private final TriangleMesh mesh;
  private final int[] edgeOfUse;
  private final Grouping usesOfEdge;

  public Edges(TriangleMesh mesh) {
    this.mesh = mesh;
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

  public int count() {
    return usesOfEdge.groups();
  }

  public int edgeOf(int use) {
    return edgeOfUse[use];
  }

  /** +1 where the triangle's corners run along the edge's direction, else −1. */
  public int sign(int use) {
    return tail(use) < head(use) ? 1 : -1;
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
      Vector3 wing = apex(use).minus(origin);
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
