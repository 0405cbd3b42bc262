package org.juncta.api.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Element;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Carries currents to the pieces of their triangles, and to another order. Unless that is lower,
 * nothing is lost.
 */
public final class Prolongation {
  private static final int NODES_DEGREE = 4;

  private Prolongation() {}

  /** From a vector of traces to one that is continuous in the other spaces. */
  public static LinearOperator ofTraces(Spaces from, Refinement refinement, Spaces to) {
    Element element = to.rwg().element();
    SparseMatrix shapes = ofShapes(from.rwg().element(), refinement, element);
    List<LinearOperator> blocks = new ArrayList<>();
    for (Boundary boundary : to.boundaries()) {
      Basis old = from.boundaries().get(blocks.size()).rwg();
      blocks.add(
          leastSquares(boundary.rwg().weights().transposed())
              .times(shapes)
              .times(old.weights().transposed()));
    }
    return to.embedding()
        .times(leastSquares(to.embedding()))
        .times(Operators.twice(Operators.blockDiagonal(blocks)));
  }

  /** From the weights of each triangle's shapes to those of each piece's. */
  private static SparseMatrix ofShapes(Element from, Refinement refinement, Element to) {
    Vector3[] nodes = Monomials.nodes(NODES_DEGREE);
    SparseMatrix values =
        SparseRows.build(
            2 * nodes.length,
            to.shapes(),
            (i, row) -> {
              for (int shape = 0; shape < to.shapes(); shape++) {
                Element.ShapeValue value = to.at(shape, nodes[i / 2].x(), nodes[i / 2].y());
                row.add(shape, i % 2 == 0 ? value.alongU() : value.alongV());
              }
            });
    ComplexMatrix fit = leastSquares(values).denseColumns(0, values.rows());
    int pieces = refinement.fine().mesh().triangleCount();
    // Transposed, so that each row takes one shape's values on one piece.
    SparseMatrix onPieces =
        SparseRows.build(
            from.shapes() * pieces,
            to.shapes() * pieces,
            (i, row) -> {
              int piece = i / from.shapes();
              Triangle places = refinement.places(piece);
              Vector3 alongU = places.b().minus(places.a());
              Vector3 alongV = places.c().minus(places.a());
              for (int node = 0; node < nodes.length; node++) {
                Vector3 place = places.at(nodes[node].x(), nodes[node].y());
                Element.ShapeValue value = from.at(i % from.shapes(), place.x(), place.y());
                Vector3 current = new Vector3(value.alongU(), value.alongV(), 0);
                double a = current.cross(alongV).z();
                double b = alongU.cross(current).z();
                for (int shape = 0; shape < to.shapes(); shape++) {
                  row.add(
                      to.shapes() * piece + shape,
                      a * fit.re(2 * node)[shape] + b * fit.re(2 * node + 1)[shape]);
                }
              }
              row.dropBelow(1e-13);
            });
    int[] parents = new int[onPieces.rows()];
    Arrays.setAll(
        parents, i -> from.shapes() * refinement.parent(i / from.shapes()) + i % from.shapes());
    return onPieces
        .transposed()
        .multiply(
            SparseMatrix.selection(
                parents, from.shapes() * refinement.coarse().mesh().triangleCount()));
  }

  /** From the weights of each triangle's shapes to the fluxes through each piece's edges. */
  public static SparseMatrix fluxes(Element element, Refinement refinement) {
    int each = element.shapes();
    return SparseRows.build(
        3 * refinement.fine().mesh().triangleCount(),
        each * refinement.coarse().mesh().triangleCount(),
        (use, row) -> {
          Triangle places = refinement.places(use / 3);
          for (int shape = 0; shape < each; shape++) {
            row.add(
                each * refinement.parent(use / 3) + shape,
                Hierarchy.flux(shape, places.corner(use + 1), places.corner(use + 2)));
          }
        });
  }

  private static LinearOperator leastSquares(SparseMatrix matrix) {
    SparseMatrix transposed = matrix.transposed();
    return new SparseLu(transposed.multiply(matrix)).inverse().times(transposed);
  }
}
