package org.juncta.compression;

import java.util.List;
import java.util.SplittableRandom;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.element.Sample;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Vector3;

/** Compares a stored matrix's products with random rows that are computed exactly. */
final class ProductCheck {
  private static final int ROWS = 32;
  private static final int COLUMNS_AT_ONCE = 1024;

  /**
   * On random coefficients the near blocks of a whole operator make some hundred times its far
   * field, and so at least this many times the product of a correction that has none.
   */
  private static final double WHOLE_OVER_CORRECTION = 10;

  private final int[] rows;

  /** What the size of each probe's product is multiplied by. */
  private final double[] scales;

  private final ComplexMatrix probes;

  /** For each matrix in turn, a column for each probe. */
  private final ComplexMatrix exact;

  ProductCheck(MatrixEntries entries) {
    Form form = entries.form();
    SplittableRandom random = new SplittableRandom(form.test().size());
    rows = random.ints(ROWS, 0, form.test().size()).toArray();
    probes = probes(form.trial(), random);
    scales = new double[] {form.kernel().isCorrection() ? WHOLE_OVER_CORRECTION : 1, 1};
    PanelFiller filler = new PanelFiller(entries);
    List<Cluster> tiles = entries.columnSupports().tree(COLUMNS_AT_ONCE).leaves();
    exact = new ComplexMatrix(ROWS, form.matrices() * probes.columns());
    Parallel.map(
            tiles.size(),
            i -> {
              int[] columns = tiles.get(i).members();
              return filler.use(rows, columns, block -> multiply(block, columns, form.matrices()));
            })
        .forEach(share -> exact.add(Complex.ONE, share));
  }

  /** The largest error over the probes, relative to the products of all the matrices together. */
  double error(OperatorFamily stored) {
    ComplexMatrix products = ComplexMatrix.sideBySide(stored.apply(probes));
    ComplexMatrix errors =
        SparseMatrix.selection(rows, products.rows()).apply(products).minus(exact);
    double worst = 0;
    for (int probe = 0; probe < probes.columns(); probe++) {
      double error = 0;
      double size = 0;
      for (int column = probe; column < exact.columns(); column += probes.columns()) {
        error = Math.hypot(error, errors.column(column).norm());
        size = Math.hypot(size, exact.column(column).norm());
      }
      worst = Math.max(worst, error == 0 ? 0 : error / (scales[probe] * size));
    }
    return worst;
  }

  /**
   * Random coefficients, which near blocks dominate; and a roughly uniform current, whose far
   * errors add up.
   */
  private static ComplexMatrix probes(Basis basis, SplittableRandom random) {
    ComplexMatrix scattered = new ComplexMatrix(basis.size(), 1);
    for (int function = 0; function < basis.size(); function++) {
      scattered.set(function, 0, Complex.polar(1, random.nextDouble(2 * Math.PI)));
    }
    ComplexMatrix uniform =
        new ComplexMatrix(basis.element().shapes() * basis.mesh().triangleCount(), 1);
    for (int triangle : basis.triangles()) {
      Sample sample = basis.on(triangle).weighted(1.0 / 3, 1.0 / 3, 2);
      sample.test(new Vector3(1, 0, 0.5), uniform.re(0));
      sample.test(new Vector3(0, 1, -0.5), uniform.im(0));
    }
    return ComplexMatrix.sideBySide(List.of(scattered, basis.fromShapes(uniform)));
  }

  private ComplexMatrix multiply(double[] block, int[] columns, int matrices) {
    ComplexMatrix share = new ComplexMatrix(ROWS, matrices * probes.columns());
    for (int product = 0; product < share.columns(); product++) {
      double[] re = probes.re(product % probes.columns());
      double[] im = probes.im(product % probes.columns());
      for (int row = 0; row < ROWS; row++) {
        for (int c = 0; c < columns.length; c++) {
          int at = 2 * ((row * columns.length + c) * matrices + product / probes.columns());
          share.re(product)[row] += block[at] * re[columns[c]] - block[at + 1] * im[columns[c]];
          share.im(product)[row] += block[at] * im[columns[c]] + block[at + 1] * re[columns[c]];
        }
      }
    }
    return share;
  }
}
