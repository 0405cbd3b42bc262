package org.juncta.geometry;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;

/** Finds the vertices of a mesh that a shift carries onto others. */
public final class Twins {
  /** In place of the twin of a vertex that has none. */
  public static final int NONE = -1;

  /** Of the largest coordinate. Refining a mesh leaves twins no farther apart. */
  private static final double ROUNDING = 1e-12;

  /**
   * Vertices that miss each other by this share of the cell are meant to meet, as typed digits do.
   */
  private static final double MEANT = 3e-5;

  /** But none is moved by more than this share of the shortest edge. */
  private static final double MOST_MOVE = 1e-2;

  private final TriangleMesh mesh;
  private final Cluster tree;
  private final double tolerance;

  /** For twins that differ by rounding alone. */
  public Twins(TriangleMesh mesh) {
    this(mesh, ROUNDING * Arrays.stream(mesh.coordinates()).map(Math::abs).max().orElse(0));
  }

  private Twins(TriangleMesh mesh, double tolerance) {
    this.mesh = mesh;
    this.tolerance = tolerance;
    tree = Cluster.tree(mesh.coordinates(), new double[mesh.vertexCount()], 8);
  }

  /** The mesh with twins that differ by exactly a shift. */
  public static TriangleMesh snapped(Edges edges, TriangleMesh mesh, UnitCell cell) {
    double shortest = IntStream.range(0, edges.count()).mapToDouble(edges::length).min().orElse(0);
    double tolerance = Math.min(MEANT * cell.reduced().second().length(), MOST_MOVE * shortest);
    int[] lowest = new Twins(mesh, tolerance).lowest(cell);
    double[] coordinates = mesh.coordinates();
    for (int vertex = 0; vertex < lowest.length; vertex++) {
      Vector3 twin = mesh.vertex(lowest[vertex]);
      twin.plus(cell.rounded(mesh.vertex(vertex).minus(twin))).store(coordinates, vertex);
    }
    return new TriangleMesh(coordinates, mesh.corners(), mesh.degree(), mesh.offsets());
  }

  /** The vertex at a vertex's place plus a shift. */
  public int of(int vertex, Vector3 shift) {
    Vector3 place = mesh.vertex(vertex).plus(shift);
    int[] found = {NONE};
    tree.visitNear(
        place,
        tolerance,
        other -> found[0] = mesh.vertex(other).distance(place) <= tolerance ? other : found[0]);
    return found[0];
  }

  /** For each vertex, the lowest of it and its twins in a lattice. */
  public int[] lowest(UnitCell cell) {
    DisjointSets classes = new DisjointSets(mesh.vertexCount());
    for (Vector3 shift : cell.reaching(tree.box(), tolerance)) {
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        int twin = of(vertex, shift);
        if (twin != NONE) {
          classes.join(vertex, twin);
        }
      }
    }
    return IntStream.range(0, mesh.vertexCount()).map(classes::find).toArray();
  }

  /**
   * The mesh's triangles, and then their shifted copies, which share the vertices that they meet.
   */
  public TriangleMesh withCopy(Vector3 shift) {
    int vertices = mesh.vertexCount();
    double[] coordinates = Arrays.copyOf(mesh.coordinates(), 6 * vertices);
    int[] copies = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      mesh.vertex(vertex).plus(shift).store(coordinates, vertices + vertex);
      int twin = of(vertex, shift);
      copies[vertex] = twin == NONE ? vertices + vertex : twin;
    }
    int[] corners = mesh.corners();
    double[] offsets = mesh.offsets();
    return new TriangleMesh(
        coordinates,
        IntStream.concat(Arrays.stream(corners), Arrays.stream(corners).map(v -> copies[v]))
            .toArray(),
        mesh.degree(),
        DoubleStream.concat(Arrays.stream(offsets), Arrays.stream(offsets)).toArray());
  }
}
