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
 * duals.
 *
 * @param clouds a function for each cloud, with a unit charge on each of its triangles
 * @param net a row for each cloud and a column for each basis function
 */
record Charges(Basis clouds, SparseMatrix net) {
  /** Charges are simple fractions; this many parts of a unit tell them apart and hide rounding. */
  private static final double RESOLUTION = 1e9;

  static Charges of(Basis basis) {
    SparseMatrix fluxes = basis.fluxes();
    int triangles = basis.mesh().triangleCount();
    SparseMatrix onTriangles =
        SparseRows.build(
                basis.size(),
                triangles,
                (function, row) -> {
                  for (int k = fluxes.rowStart(function); k < fluxes.rowEnd(function); k++) {
                    row.add(fluxes.column(k) / 3, fluxes.value(k));
                  }
                  row.dropBelow(1 / RESOLUTION);
                })
            .transposed();
    Map<List<Long>, IntList> alike = new LinkedHashMap<>();
    for (int t = 0; t < triangles; t++) {
      List<Long> pattern = new ArrayList<>();
      for (int k = onTriangles.rowStart(t); k < onTriangles.rowEnd(t); k++) {
        pattern.add((long) onTriangles.column(k));
        pattern.add(Math.round(onTriangles.value(k) * RESOLUTION));
      }
      if (!pattern.isEmpty()) {
        alike.computeIfAbsent(pattern, unused -> new IntList()).add(t);
      }
    }
    List<IntList> clouds = List.copyOf(alike.values());
    SparseMatrix shapes =
        SparseRows.build(
            clouds.size(),
            fluxes.columns(),
            (cloud, row) -> {
              for (int t : clouds.get(cloud).toArray()) {
                row.add(3 * t, 1);
              }
            });
    return new Charges(
        new Basis(basis.mesh(), shapes),
        SparseRows.build(
            clouds.size(),
            basis.size(),
            (cloud, row) -> row.addRow(1, onTriangles, clouds.get(cloud).get(0))));
  }
}
