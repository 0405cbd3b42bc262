package com.example.old;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Storage;
import org.osgi.service.component.annotations.Component;

/** Keeps every entry in double precision. */
@Component
public final class OldStorage implements Storage {
  @Override
  public String name() {
    return "old-storage";
  }

  @Override
  public long estimateBytes(MatrixEntries entries, double tolerance) {
    Form form = entries.form();
    return 16L * form.matrices() * form.test().size() * form.trial().size();
  }

  @Override
  public OperatorFamily store(MatrixEntries entries, double tolerance, Monitor monitor) {
    monitor.note("old-storage stores");
    int rows = entries.form().test().size();
    int columns = entries.form().trial().size();
    int matrices = entries.form().matrices();
    double[] values = new double[2 * matrices * rows * columns];
    entries.fill(IntStream.range(0, rows).toArray(), IntStream.range(0, columns).toArray(), values);
    return new OperatorFamily() {
      @Override
      public List<ComplexMatrix> apply(ComplexMatrix x) {
        return IntStream.range(0, matrices).mapToObj(matrix -> product(matrix, x)).toList();
      }

      private ComplexMatrix product(int matrix, ComplexMatrix x) {
        ComplexMatrix y = new ComplexMatrix(rows, x.columns());
        for (int c = 0; c < x.columns(); c++) {
          for (int row = 0; row < rows; row++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < columns; k++) {
              int at = 2 * ((row * columns + k) * matrices + matrix);
              sum = sum.plus(new Complex(values[at], values[at + 1]).times(x.get(k, c)));
            }
            y.set(row, c, sum);
          }
        }
        return y;
      }

      @Override
      public long bytes() {
        return 8L * values.length;
      }
    };
  }
}
