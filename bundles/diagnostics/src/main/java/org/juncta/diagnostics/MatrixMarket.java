package org.juncta.diagnostics;

import java.io.IOException;
import java.io.Writer;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;

/** Writes the entries of an operator that are not zero, in Matrix Market's coordinate format. */
final class MatrixMarket {
  private long entries;
  private boolean isReal = true;

  private MatrixMarket() {}

  /** The header needs the count, so the operator is multiplied out twice. */
  static void write(String name, LinearOperator operator, Columns columns, Writer out)
      throws IOException {
    MatrixMarket file = new MatrixMarket();
    columns.stream(name, operator, (some, first) -> file.count(some));
    out.write(
        "%%MatrixMarket matrix coordinate " + (file.isReal ? "real" : "complex") + " general\n");
    out.write(operator.rows() + " " + operator.columns() + " " + file.entries + "\n");
    columns.stream(name, operator, (some, first) -> file.write(some, first, out));
  }

  private void count(ComplexMatrix some) {
    for (int c = 0; c < some.columns(); c++) {
      for (int row = 0; row < some.rows(); row++) {
        entries += some.re(c)[row] != 0 || some.im(c)[row] != 0 ? 1 : 0;
        isReal &= some.im(c)[row] == 0;
      }
    }
  }

  private void write(ComplexMatrix some, int first, Writer out) throws IOException {
    for (int c = 0; c < some.columns(); c++) {
      for (int row = 0; row < some.rows(); row++) {
        double re = some.re(c)[row];
        double im = some.im(c)[row];
        if (re != 0 || im != 0) {
          out.write((row + 1) + " " + (first + c + 1) + " " + re + (isReal ? "" : " " + im) + "\n");
        }
      }
    }
  }
}
