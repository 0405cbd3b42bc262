package org.juncta.compression;

import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.product;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.assembly.quadrature.GalerkinIntegrator;
import org.juncta.assembly.quadrature.ScalarPairKernels;
import org.juncta.geometry.Balls;

/** A form's matrices, integrated once: the truth to compare with, and cheap to compress often. */
final class TabulatedEntries implements MatrixEntries {
  final List<ComplexMatrix> matrices;

  /** The entries that were asked for. */
  final AtomicLong served = new AtomicLong();

  private final MatrixEntries integrated;

  TabulatedEntries(Form form) {
    integrated =
        new GalerkinIntegrator(new ScalarPairKernels())
            .entries(form, OperatorOptions.COARSEST_QUADRATURE);
    matrices = dense(integrated);
  }

  /** The products of all the matrices, side by side. */
  ComplexMatrix times(ComplexMatrix x) {
    return ComplexMatrix.sideBySide(matrices.stream().map(matrix -> product(matrix, x)).toList());
  }

  @Override
  public Form form() {
    return integrated.form();
  }

  @Override
  public Balls rowSupports() {
    return integrated.rowSupports();
  }

  @Override
  public Balls columnSupports() {
    return integrated.columnSupports();
  }

  @Override
  public void fill(int[] rows, int[] columns, double[] out) {
    fill(rows, columns, 1, out);
  }

  @Override
  public void fillHalf(int[] indices, double[] out) {
    fill(indices, indices, 0.5, out);
  }

  private void fill(int[] rows, int[] columns, double scale, double[] out) {
    served.addAndGet((long) rows.length * columns.length);
    int at = 0;
    for (int row : rows) {
      for (int column : columns) {
        for (ComplexMatrix matrix : matrices) {
          out[at++] = scale * matrix.re(column)[row];
          out[at++] = scale * matrix.im(column)[row];
        }
      }
    }
  }
}
