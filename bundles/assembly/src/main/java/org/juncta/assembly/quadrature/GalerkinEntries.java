package org.juncta.assembly.quadrature;

import java.util.Optional;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Blocks of a form's matrices, summed from the pairs of triangles or of cells under their rows and
 * columns.
 */
final class GalerkinEntries implements MatrixEntries {
  private final Form form;
  private final Rules rules;
  private final PairKernels kernels;
  private final Lazy<BlockFiller> filler;
  private final Lazy<Balls> rowSupports;
  private final Lazy<Balls> columnSupports;

  GalerkinEntries(Form form, Rules rules, PairKernels kernels) {
    this.form = form;
    this.rules = rules;
    this.kernels = kernels;
    filler = new Lazy<>(() -> fillerOf(form, rules, kernels));
    rowSupports = new Lazy<>(() -> supports(form.test()));
    columnSupports = form.isSymmetric() ? rowSupports : new Lazy<>(() -> supports(form.trial()));
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public MatrixEntries refined(double accuracy) {
    double reached = Math.max(accuracy, OperatorOptions.FINEST_QUADRATURE);
    return reached < rules.accuracy ? new GalerkinEntries(form, new Rules(reached), kernels) : this;
  }

  @Override
  public Balls rowSupports() {
    return rowSupports.get();
  }

  @Override
  public Balls columnSupports() {
    return columnSupports.get();
  }

  @Override
  public void fill(int[] rows, int[] columns, double[] out) {
    filler.get().fill(rows, columns, false, out);
  }

  @Override
  public void fillHalf(int[] indices, double[] out) {
    filler.get().fill(indices, indices, true, out);
  }

  private static BlockFiller fillerOf(Form form, Rules rules, PairKernels kernels) {
    if (form.kernel() instanceof Kernel.Added added) {
      return new RemainderSum(form, added, rules, kernels);
    }
    if (form.kernel() instanceof Kernel.Repeated repeated) {
      return new NeighbourSum(form, repeated.neighbours(), rules, kernels);
    }
    PairQuadrature pairs =
        new PairQuadrature(form, new Radial(form.kernel(), kernels), rules, kernels);
    if (!form.test().isFlatAndLinear() || !form.trial().isFlatAndLinear()) {
      return new SampleSum(pairs);
    }
    Optional<CellSum> byCells = CellSum.of(pairs);
    return byCells.isPresent()
        ? byCells.get()
        : (rows, columns, half, out) ->
            pairs.fill(form.test(), rows, form.trial(), columns, half, out);
  }

  private static Balls supports(Basis basis) {
    double[] centres = new double[3 * basis.size()];
    double[] radii = new double[basis.size()];
    Parallel.forEachInRanges(radii.length, function -> enclose(basis, function, centres, radii));
    return new Balls(centres, radii);
  }

  private static void enclose(Basis basis, int function, double[] centres, double[] radii) {
    SparseMatrix weights = basis.weights();
    int each = basis.element().shapes();
    TriangleMesh mesh = basis.mesh();
    int from = 3 * weights.rowStart(function);
    int to = 3 * weights.rowEnd(function);
    Vector3 centre = Vector3.ZERO;
    for (int k = from; k < to; k++) {
      centre = centre.plus(mesh.vertex(mesh.corner(weights.column(k / 3) / each, k)));
    }
    centre = centre.times(1.0 / Math.max(1, to - from));
    centre.store(centres, function);
    for (int k = from; k < to; k++) {
      radii[function] =
          Math.max(
              radii[function],
              centre.distance(mesh.vertex(mesh.corner(weights.column(k / 3) / each, k))));
    }
  }
}
