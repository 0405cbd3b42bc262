package org.juncta.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.juncta.algebra.Parallel;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * Some triangles, and point sources on a grid that stand for their currents and charges from afar.
 * Each real current has four strengths: √κ times its components, and its divergence over √κ.
 */
final class SourceTree {
  static final int STRENGTHS = 4;
  private static final int LEAF_SIZE = 24;
  private static final TriangleRule RULE = TriangleRule.ofDegree(4);

  final Grid grid;
  final List<SourceTree> children;

  /** A leaf's shape functions, numbered as the fluxes of a {@code Basis}. */
  final int[] shapes;

  final double[] nodes;
  final double[][] strengths;

  /**
   * @param currents for each real current, its three fluxes out of every triangle of the mesh
   */
  static SourceTree of(TriangleMesh mesh, int[] triangles, double[][] currents, double wavenumber) {
    Cluster clusters = Balls.around(mesh, triangles).tree(LEAF_SIZE);
    List<Cluster> ends = clusters.leaves();
    List<SourceTree> leaves =
        Parallel.map(
            ends.size(),
            i -> {
              int[] own = Arrays.stream(ends.get(i).members()).map(m -> triangles[m]).toArray();
              return leaf(mesh, own, currents, Math.sqrt(wavenumber));
            });
    return join(clusters, leaves.iterator()::next);
  }

  private SourceTree(Grid grid, List<SourceTree> children, int[] shapes, int strengthCount) {
    this.grid = grid;
    this.children = children;
    this.shapes = shapes;
    nodes = grid.nodes();
    strengths = new double[nodes.length / 3][strengthCount];
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  private static SourceTree leaf(
      TriangleMesh mesh, int[] triangles, double[][] currents, double rootWavenumber) {
    int[] shapes = Basis.shapesOf(triangles);
    Grid grid =
        new Grid(
            Box.around(
                Arrays.stream(shapes)
                    .mapToObj(s -> mesh.vertex(mesh.corner(s / 3, s % 3)))
                    .toList()));
    double[] atPoint = new double[STRENGTHS * currents.length];
    SourceTree leaf = new SourceTree(grid, List.of(), shapes, atPoint.length);
    for (int t : triangles) {
      Triangle triangle = mesh.triangle(t);
      for (int q = 0; q < RULE.size(); q++) {
        Vector3 point = triangle.at(RULE.u(q), RULE.v(q));
        Arrays.fill(atPoint, 0);
        for (int k = 0; k < 3; k++) {
          Vector3 shape = point.minus(triangle.corner(k)).times(rootWavenumber / 2);
          for (int c = 0; c < currents.length; c++) {
            double flux = RULE.weight(q) * currents[c][3 * t + k];
            atPoint[STRENGTHS * c] += flux * shape.x();
            atPoint[STRENGTHS * c + 1] += flux * shape.y();
            atPoint[STRENGTHS * c + 2] += flux * shape.z();
            atPoint[STRENGTHS * c + 3] += flux / rootWavenumber;
          }
        }
        grid.spread(point, atPoint, leaf.strengths);
      }
    }
    return leaf;
  }

  private static SourceTree join(Cluster cluster, Supplier<SourceTree> nextLeaf) {
    if (cluster.isLeaf()) {
      return nextLeaf.get();
    }
    SourceTree first = join(cluster.children().get(0), nextLeaf);
    SourceTree second = join(cluster.children().get(1), nextLeaf);
    SourceTree parent =
        new SourceTree(
            new Grid(first.grid.box.with(second.grid.box)),
            List.of(first, second),
            new int[0],
            first.strengths[0].length);
    for (SourceTree child : parent.children) {
      for (int n = 0; n < child.strengths.length; n++) {
        parent.grid.spread(Vector3.at(child.nodes, n), child.strengths[n], parent.strengths);
      }
    }
    return parent;
  }
}
