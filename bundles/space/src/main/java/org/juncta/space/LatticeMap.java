package org.juncta.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.refine.Lattice;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Π: from linear currents on the lattice to those of higher order with the same fluxes. An edge's
 * functions follow from its own fluxes, and a triangle's by least squares from the inner ones. It
 * takes loops to loops.
 */
final class LatticeMap {
  private static final double ROUNDING = 1e-12;

  private final HigherFunctions functions;
  private final Wedges latticeWedges;
  private final Edges latticeEdges;
  private final List<Triangle> pieces;

  /** For each shape, its share of the flux through each edge of each piece of a triangle. */
  private final double[][] local;

  private LatticeMap(HigherFunctions functions, SkeletonSpaces lattice) {
    this.functions = functions;
    latticeWedges = lattice.wedges();
    latticeEdges = lattice.skeleton().edges();
    pieces = Lattice.places(functions.element.order());
    local = new double[functions.element.shapes()][3 * pieces.size()];
    for (int edge : new int[] {0, 1, 2, Hierarchy.INSIDE}) {
      fit(edge);
    }
  }

  /** Between the functions of all boundaries. */
  static SparseMatrix of(HigherFunctions functions, SkeletonSpaces lattice) {
    return new LatticeMap(functions, lattice).matrix();
  }

  private SparseMatrix matrix() {
    Wedges wedges = functions.wedges;
    int[] redundantSlot = new int[functions.skeleton.edges().count()];
    Arrays.fill(redundantSlot, -1);
    for (int slot = 0; slot < 6 * functions.skeleton.mesh().triangleCount(); slot++) {
      if (wedges.at(slot) >= wedges.count() && wedges.at(slot) < wedges.wetCount()) {
        redundantSlot[wedges.edgeOf(wedges.at(slot))] = slot;
      }
    }
    return SparseRows.build(
        functions.count(),
        latticeWedges.count(),
        (function, row) -> {
          int kind = functions.kind(function);
          int slot = functions.slots(function)[0];
          addCoefficient(kind, slot, 1, row);
          // Only net currents count on sheets inside one domain, and the two meshes may leave out
          // different wedges.
          int other;
          if (HigherFunctions.isInside(kind)) {
            other = functions.skeleton.isInsideOneDomain(slot / 6) ? slot + 3 : -1;
          } else {
            other = redundantSlot[wedges.edgeOf(functions.carrier(function))];
          }
          if (other >= 0) {
            addCoefficient(kind, other, -1, row);
          }
          row.dropBelow(ROUNDING);
        });
  }

  private void addCoefficient(int kind, int slot, int sign, SparseRows row) {
    double[] shares = local[HigherFunctions.shape(kind, slot)];
    int factor = sign * functions.weight(kind, slot) * (Wedges.isBack(slot) ? 1 : -1);
    for (int i = 0; i < shares.length; i++) {
      int use = slot / 6 * shares.length + i;
      int wedge = latticeWedges.at(Wedges.slot(use, !Wedges.isBack(slot)));
      if (shares[i] != 0 && wedge < latticeWedges.count()) {
        row.add(wedge, factor * latticeEdges.sign(use) * shares[i]);
      }
    }
  }

  /** Finds the rows of one edge's shapes, or once those are known, of the inner ones. */
  private void fit(int edge) {
    int[] shapes = where(local.length, shape -> Hierarchy.edge(shape) == edge);
    int[] uses = where(local[0].length, use -> edgeUnder(use) == edge);
    SparseMatrix fluxes =
        SparseRows.build(
            uses.length,
            shapes.length,
            (i, row) ->
                IntStream.range(0, shapes.length)
                    .forEach(k -> row.add(k, flux(shapes[k], uses[i]))));
    ComplexMatrix rest = new ComplexMatrix(uses.length, local[0].length);
    for (int i = 0; i < uses.length; i++) {
      rest.re(uses[i])[i] = 1;
      for (int shape = 0; edge == Hierarchy.INSIDE && shape < local.length; shape++) {
        for (int use = 0; use < local[0].length; use++) {
          rest.re(use)[i] -= flux(shape, uses[i]) * local[shape][use];
        }
      }
    }
    LinearOperator inverse = new SparseLu(fluxes.transposed().multiply(fluxes)).inverse();
    ComplexMatrix rows = inverse.apply(fluxes.transposed().apply(rest));
    for (int k = 0; k < shapes.length; k++) {
      for (int use = 0; use < local[0].length; use++) {
        local[shapes[k]][use] = rows.re(use)[k];
      }
    }
  }

  private static int[] where(int count, IntPredicate holds) {
    return IntStream.range(0, count).filter(holds).toArray();
  }

  private double flux(int shape, int use) {
    return Hierarchy.flux(
        shape, pieces.get(use / 3).corner(use + 1), pieces.get(use / 3).corner(use + 2));
  }

  /** The triangle's edge on which a piece's edge lies, if any. */
  private int edgeUnder(int use) {
    Vector3 middle =
        pieces.get(use / 3).corner(use + 1).plus(pieces.get(use / 3).corner(use + 2)).times(0.5);
    double[] hats = {1 - middle.x() - middle.y(), middle.x(), middle.y()};
    return IntStream.range(0, 3)
        .filter(k -> hats[k] < ROUNDING)
        .findFirst()
        .orElse(Hierarchy.INSIDE);
  }
}
