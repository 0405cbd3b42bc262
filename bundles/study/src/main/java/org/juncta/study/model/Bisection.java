package org.juncta.study.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.EdgeCuts;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.Edges;

/** Refines a skeleton by cutting edges, each at most once. */
public final class Bisection {
  /** The share of an edge that grading leaves at the singular end. */
  private static final double GRADED = 0.25;

  private final Skeleton skeleton;
  private final Edges edges;

  /** For each edge, where it is cut, from its first vertex; 0 if it is not. */
  private final double[] cuts;

  public Bisection(Skeleton skeleton) {
    this.skeleton = skeleton;
    edges = skeleton.edges();
    cuts = new double[edges.count()];
  }

  /** Halves a triangle's edges, but for one that is less than half as long as another. */
  public Bisection quarter(int triangle) {
    double longest = edges.length(longestEdge(triangle));
    for (int use = 3 * triangle; use < 3 * triangle + 3; use++) {
      if (2 * edges.length(edges.edgeOf(use)) > longest) {
        halve(edges.edgeOf(use));
      }
    }
    return this;
  }

  /** A triangle that loses one edge must lose its longest too, or its angles would decay. */
  private void halve(int edge) {
    BitSet open = new BitSet();
    open.set(edge);
    for (int next = edge; next >= 0; next = open.nextSetBit(0)) {
      open.clear(next);
      if (cuts[next] == 0) {
        cuts[next] = 0.5;
        Arrays.stream(edges.uses(next)).forEach(use -> open.set(longestEdge(use / 3)));
      }
    }
  }

  private int longestEdge(int triangle) {
    int longest = edges.edgeOf(3 * triangle);
    for (int use = 3 * triangle + 1; use < 3 * triangle + 3; use++) {
      longest =
          edges.length(edges.edgeOf(use)) > edges.length(longest) ? edges.edgeOf(use) : longest;
    }
    return longest;
  }

  /**
   * Lays a thin strip along the creases at these vertices, and a small fan around their corners. A
   * current that is singular across a crease is smooth along it. This goes before any {@link
   * #quarter}.
   */
  public Bisection gradeTowards(BitSet chosen, Creases creases) {
    BitSet twins = new BitSet();
    chosen.stream().map(edges::lowestTwin).forEach(twins::set);
    IntPredicate vertices = vertex -> twins.get(edges.lowestTwin(vertex));
    for (int edge = 0; edge < cuts.length; edge++) {
      boolean isAlong = creases.hasEdge(edge);
      boolean atFirst =
          vertices.test(edges.first(edge)) && (!isAlong || creases.hasCorner(edges.first(edge)));
      boolean atSecond =
          vertices.test(edges.second(edge)) && (!isAlong || creases.hasCorner(edges.second(edge)));
      if (atFirst || atSecond) {
        cuts[edge] = atFirst == atSecond ? 0.5 : atFirst ? GRADED : 1 - GRADED;
      }
    }
    return this;
  }

  public Refinement build() {
    return new EdgeCuts(skeleton, cuts).build();
  }
}
