package org.juncta.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.juncta.algebra.Parallel;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * Some triangles, and point sources on a grid that stand for their currents and charges from afar.
 * Each real current has four strengths: √κ times its components, and its divergence over √κ.
 */
final class SourceTree {
  static final int STRENGTHS = 4;
  private static final int LEAF_SIZE = 24;

  final Grid grid;
  final List<SourceTree> children;

  /** A leaf's shape functions. */
  final int[] shapes;

  final double[] nodes;
  final double[][] strengths;

  /**
   * @param currents for each real current, the weight of each of the basis's shapes
   */
  static SourceTree of(Basis basis, int[] triangles, double[][] currents, double wavenumber) {
    Cluster clusters = Balls.around(basis.mesh(), triangles).tree(LEAF_SIZE);
    List<Cluster> ends = clusters.leaves();
    List<SourceTree> leaves =
        Parallel.map(
            ends.size(),
            i -> {
              int[] own = Arrays.stream(ends.get(i).members()).map(m -> triangles[m]).toArray();
              return leaf(basis, own, currents, Math.sqrt(wavenumber));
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
      Basis basis, int[] triangles, double[][] currents, double rootWavenumber) {
    Box box =
        Box.around(
            Arrays.stream(triangles)
                .mapToObj(basis.mesh()::triangle)
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .toList());
    double[] atPoint = new double[STRENGTHS * currents.length];
    SourceTree leaf =
        new SourceTree(
            new Grid(box), List.of(), Basis.shapesOf(triangles, basis.element()), atPoint.length);
    TriangleRule rule = TriangleRule.ofDegree(3 + basis.element().order());
    for (int t : triangles) {
      TriangleShapes shapes = basis.on(t);
      for (int q = 0; q < rule.size(); q++) {
        Sample sample = shapes.weighted(rule.u(q), rule.v(q), rule.weight(q));
        for (int c = 0; c < currents.length; c++) {
          Vector3 current = sample.current(currents[c]).times(rootWavenumber);
          atPoint[STRENGTHS * c] = current.x();
          atPoint[STRENGTHS * c + 1] = current.y();
          atPoint[STRENGTHS * c + 2] = current.z();
          atPoint[STRENGTHS * c + 3] = sample.divergence(currents[c]) / rootWavenumber;
        }
        leaf.grid.spread(sample.point(), atPoint, leaf.strengths);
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
