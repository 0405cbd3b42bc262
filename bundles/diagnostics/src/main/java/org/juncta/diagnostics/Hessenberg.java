package org.juncta.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;

/**
 * Reduces a square matrix to upper Hessenberg form by reflections I − v vᴴ from both sides. Memory
 * bounds the work, so each step passes over the matrix once: it also forms the next step's A v.
 */
record Hessenberg(ComplexMatrix matrix, DenseKernels kernels) {
  private static final int COLUMNS_PER_TASK = 64;

  /** Overwrites the matrix, and advances the task once for each column. */
  static void reduce(ComplexMatrix matrix, DenseKernels kernels, Monitor.Task task) {
    Hessenberg reduction = new Hessenberg(matrix, kernels);
    Reflection last = new Reflection(0, reduction.vector(), reduction.vector());
    for (int k = 0; k < matrix.columns(); k++) {
      last = reduction.step(k, last);
      task.advance(1);
    }
  }

  /**
   * @param top the rows above it are zero in v
   * @param image A v, before the reflection
   */
  private record Reflection(int top, ComplexMatrix v, ComplexMatrix image) {}

  private Reflection step(int k, Reflection last) {
    reflect(k, last);
    ComplexMatrix v = clearBelowSubdiagonal(k);
    int size = matrix.rows();
    int tasks = (size - k - 1 + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK;
    List<ComplexMatrix> parts =
        Parallel.map(
            tasks,
            task -> {
              ComplexMatrix part = vector();
              int first = k + 1 + task * COLUMNS_PER_TASK;
              for (int c = first; c < Math.min(size, first + COLUMNS_PER_TASK); c++) {
                reflect(c, last);
                add(v.get(c, 0), matrix.column(c), 0, part);
              }
              return part;
            });
    ComplexMatrix image = vector();
    parts.forEach(part -> add(Complex.ONE, part, 0, image));
    return new Reflection(k + 1, v, image);
  }

  private void reflect(int c, Reflection by) {
    ComplexMatrix column = matrix.column(c);
    add(by.v.get(c, 0).conjugate().negated(), by.image, 0, column);
    add(kernels.innerProduct(by.v, column).negated(), by.v, by.top, column);
  }

  /** Reflects column k from the left, and gives the v that does so; 0 if there is no need. */
  private ComplexMatrix clearBelowSubdiagonal(int k) {
    int size = matrix.rows();
    ComplexMatrix v = vector();
    if (k + 2 >= size) {
      return v;
    }
    v.setRows(k + 1, matrix.column(k).rowRange(k + 1, size));
    double length = v.norm();
    if (length == 0) {
      return v;
    }
    Complex head = v.get(k + 1, 0);
    Complex away = head.abs() == 0 ? Complex.real(length) : head.times(length / head.abs());
    v.set(k + 1, 0, head.plus(away));
    matrix.set(k + 1, k, away.negated());
    Arrays.fill(matrix.re(k), k + 2, size, 0);
    Arrays.fill(matrix.im(k), k + 2, size, 0);
    return v.times(Complex.real(Math.sqrt(2) / v.norm()));
  }

  private void add(Complex factor, ComplexMatrix x, int top, ComplexMatrix sum) {
    kernels.addCombination(
        sum.re(0), sum.im(0), top, sum.rows(), x, new double[] {factor.re(), factor.im()}, 1);
  }

  private ComplexMatrix vector() {
    return new ComplexMatrix(matrix.rows(), 1);
  }
}
