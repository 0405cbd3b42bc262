package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.Slab;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Multiplies operators out, a few columns at a time. */
record Columns(DenseKernels kernels, Monitor monitor) {
  /** Hears the columns in their order. */
  @FunctionalInterface
  interface ColumnSink<E extends Exception> {
    void accept(ComplexMatrix columns, int first) throws E;
  }

  <E extends Exception> void stream(String name, LinearOperator operator, ColumnSink<E> sink)
      throws E {
    int slabs = (operator.columns() + Slab.COLUMNS - 1) / Slab.COLUMNS;
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "forming " + name, slabs)) {
      for (int done = 0; done < slabs; ) {
        int start = done;
        for (ComplexMatrix columns :
            Parallel.map(
                Math.min(Parallel.threads(), slabs - start), i -> slab(operator, start + i))) {
          sink.accept(columns, Slab.COLUMNS * done++);
          task.advance(1);
        }
      }
    }
  }

  ComplexMatrix all(LinearOperator operator) {
    List<ComplexMatrix> parts = new ArrayList<>();
    stream("the dense matrix", operator, (columns, first) -> parts.add(columns));
    return ComplexMatrix.sideBySide(parts);
  }

  private ComplexMatrix slab(LinearOperator operator, int number) {
    int first = number * Slab.COLUMNS;
    ComplexMatrix units =
        new ComplexMatrix(operator.columns(), Math.min(Slab.COLUMNS, operator.columns() - first));
    for (int c = 0; c < units.columns(); c++) {
      units.re(c)[first + c] = 1;
    }
    return operator.applyToSlab(Slab.of(units, kernels)).toMatrix(units.columns());
  }
}
