package org.juncta.testing;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Vector3;

/** The functions on one triangle, of any number and order. */
@FunctionalInterface
public interface Shapes {
  /** One function at one point. */
  record Value(Vector3 vector, double divergence) {
    /** Piola's map of the field (a, b) on the unit triangle, which keeps fluxes. */
    public static Value mapped(Chart.Point p, double a, double b, double divergence) {
      double scale = 1 / p.jacobian();
      return new Value(p.byU().times(a * scale).plus(p.byV().times(b * scale)), divergence * scale);
    }
  }

  /** Function k has a unit flux through the edge opposite corner k. */
  Shapes LINEAR =
      p ->
          List.of(
              Value.mapped(p, p.u(), p.v(), 2),
              Value.mapped(p, p.u() - 1, p.v(), 2),
              Value.mapped(p, p.u(), p.v() - 1, 2));

  List<Value> at(Chart.Point point);

  /** All the functions of a flat, linear basis on one triangle of its mesh. */
  static Shapes of(Basis basis, int triangle) {
    SparseMatrix fluxes = basis.fluxes();
    double[][] weights = new double[basis.size()][3];
    for (int function = 0; function < weights.length; function++) {
      for (int entry = fluxes.rowStart(function); entry < fluxes.rowEnd(function); entry++) {
        if (fluxes.column(entry) / 3 == triangle) {
          weights[function][fluxes.column(entry) % 3] += fluxes.value(entry);
        }
      }
    }
    return p ->
        Arrays.stream(weights)
            .map(
                w -> {
                  double total = w[0] + w[1] + w[2];
                  return Value.mapped(p, total * p.u() - w[1], total * p.v() - w[2], 2 * total);
                })
            .toList();
  }
}
