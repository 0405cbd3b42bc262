package org.juncta.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.Basis;

/**
 * The divergence of a basis as net charges on <em>clouds</em>: sets of triangles whose charges
 * always rise and fall together, such as one triangle for RWG functions and a vertex cell for
 * duals. A shape of higher order that has a charge is a cloud of its own.
 *
 * @param clouds a function for each cloud, with a unit charge on each of its triangles
 * @param net a row for each cloud and a column for each basis function
 */
record Charges(Basis clouds, SparseMatrix net) {
  /** Charges are simple fractions; this many parts of a unit tell them apart and hide rounding. */
  private static final double RESOLUTION = 1e9;

  static Charges of(Basis basis) {
    SparseMatrix weights = basis.weights();
    SparseMatrix onShapes = basis.charges();
    Map<List<Long>, IntList> alike = new LinkedHashMap<>();
    for (int shape = 0; shape < onShapes.rows(); shape++) {
      List<Long> pattern = new ArrayList<>();
      for (int k = onShapes.rowStart(shape); k < onShapes.rowEnd(shape); k++) {
        pattern.add((long) onShapes.column(k));
        pattern.add(Math.round(onShapes.value(k) * RESOLUTION));
      }
      if (!pattern.isEmpty()) {
        alike.computeIfAbsent(pattern, unused -> new IntList()).add(shape);
      }
    }
    List<IntList> clouds = List.copyOf(alike.values());
    SparseMatrix shapes =
        SparseRows.build(
            clouds.size(),
            weights.columns(),
            (cloud, row) -> {
              for (int shape : clouds.get(cloud).toArray()) {
                row.add(shape, 1);
              }
            });
    return new Charges(
        new Basis(basis.mesh(), basis.element(), shapes),
        SparseRows.build(
            clouds.size(),
            basis.size(),
            (cloud, row) -> row.addRow(1, onShapes, clouds.get(cloud).get(0))));
  }
}
