package org.juncta.solver;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;

/** Real numbers in the form that a checkpoint takes: as a column. */
final class Reals {
  private Reals() {}

  static ComplexMatrix column(double... values) {
    ComplexMatrix column = new ComplexMatrix(values.length, 1);
    System.arraycopy(values, 0, column.re(0), 0, values.length);
    return column;
  }

  static ComplexMatrix column(List<Double> values) {
    return column(values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  static List<Double> of(ComplexMatrix column) {
    return Arrays.stream(column.re(0)).boxed().toList();
  }
}
