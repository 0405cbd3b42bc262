package org.juncta.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Element;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.TriangleRule;

/** {@link Spaces#twist} for functions of any kind, from their shapes. */
final class Twist {
  private Twist() {}

  static SparseMatrix on(Spaces spaces, IntPredicate triangles) {
    double[][] local = local(spaces.boundaries().get(0).rwg().element());
    List<SparseMatrix> blocks = new ArrayList<>();
    for (Boundary boundary : spaces.boundaries()) {
      int domain = blocks.size();
      SparseMatrix weights = boundary.rwg().weights();
      SparseMatrix turned =
          SparseRows.build(
              weights.rows(),
              weights.columns(),
              (function, row) -> {
                for (int k = weights.rowStart(function); k < weights.rowEnd(function); k++) {
                  int t = weights.column(k) / local.length;
                  double factor =
                      triangles.test(t)
                          ? (spaces.skeleton().behind(t) == domain ? 1 : -1) * weights.value(k)
                          : 0;
                  for (int other = 0; other < local.length; other++) {
                    row.add(
                        t * local.length + other,
                        factor * local[weights.column(k) % local.length][other]);
                  }
                }
                row.dropBelow(1e-13);
              });
      blocks.add(turned.multiply(weights.transposed()));
    }
    return SparseMatrix.blockDiagonal(blocks);
  }

  /** ∫ (n × f)·f′ between shapes, which is the same on a triangle of any form. */
  private static double[][] local(Element element) {
    TriangleRule rule = TriangleRule.leanOfDegree(2 * element.order());
    double[][] twist = new double[element.shapes()][element.shapes()];
    for (int q = 0; q < rule.size(); q++) {
      for (int i = 0; i < twist.length; i++) {
        Element.ShapeValue f = element.at(i, rule.u(q), rule.v(q));
        for (int j = 0; j < twist.length; j++) {
          Element.ShapeValue g = element.at(j, rule.u(q), rule.v(q));
          twist[i][j] += rule.weight(q) / 2 * (f.alongU() * g.alongV() - f.alongV() * g.alongU());
        }
      }
    }
    return twist;
  }
}
