package org.juncta.assembly.quadrature;

import java.util.Optional;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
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
  private final Radial radial;
  private final Lazy<Optional<CellSum>> byCells;
  private final Lazy<Balls> rowSupports;
  private final Lazy<Balls> columnSupports;

  GalerkinEntries(Form form, Rules rules, PairKernels kernels) {
    this.form = form;
    this.rules = rules;
    this.kernels = kernels;
    radial = new Radial(form.kernel(), kernels);
    byCells = new Lazy<>(() -> CellSum.of(form, radial, rules, kernels));
    rowSupports = new Lazy<>(() -> supports(form.test()));
    columnSupports = form.isSymmetric() ? rowSupports : new Lazy<>(() -> supports(form.trial()));
  }

  @Override
  public Form form() {
    return form;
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
    integrate(rows, columns, false, out);
  }

  @Override
  public void fillHalf(int[] indices, double[] out) {
    integrate(indices, indices, true, out);
  }

  private void integrate(int[] rows, int[] columns, boolean half, double[] out) {
    byCells
        .get()
        .ifPresentOrElse(
            cells -> cells.fill(rows, columns, half, out),
            () -> integrateTriangles(rows, columns, half, out));
  }

  /** Every pair of triangles, whatever its distance. */
  void integrateTriangles(int[] rows, int[] columns, boolean half, double[] out) {
    int parts = 2 * form.matrices();

    Support tests = new Support(form.test(), rows, radial.rate());
    Support trials = half ? tests : new Support(form.trial(), columns, radial.rate());
    BlockSum sum = new BlockSum(tests, trials, rows.length, columns.length, parts, half, out);
    PairSweep sweep = new PairSweep(form, tests, trials, radial, rules, kernels, sum);
    for (int from = 0; from < tests.size; from += sum.window()) {
      int to = Math.min(tests.size, from + sum.window());
      for (int s = from; s < to; s++) {
        sum.open(s);
        sweep.pair(s, 0, half ? s + 1 : trials.size);
      }
      sweep.flush();
      sum.closeWindow(from, to);
    }
    sum.close();
  }

  private static Balls supports(Basis basis) {
    double[] centres = new double[3 * basis.size()];
    double[] radii = new double[basis.size()];
    for (int function = 0; function < radii.length; function++) {
      enclose(basis, function, centres, radii);
    }
    return new Balls(centres, radii);
  }

  private static void enclose(Basis basis, int function, double[] centres, double[] radii) {
    SparseMatrix fluxes = basis.fluxes();
    TriangleMesh mesh = basis.mesh();
    int from = 3 * fluxes.rowStart(function);
    int to = 3 * fluxes.rowEnd(function);
    Vector3 centre = Vector3.ZERO;
    for (int k = from; k < to; k++) {
      centre = centre.plus(mesh.vertex(mesh.corner(fluxes.column(k / 3) / 3, k)));
    }
    centre = centre.times(1.0 / Math.max(1, to - from));
    centre.store(centres, function);
    for (int k = from; k < to; k++) {
      radii[function] =
          Math.max(
              radii[function],
              centre.distance(mesh.vertex(mesh.corner(fluxes.column(k / 3) / 3, k))));
    }
  }
}
