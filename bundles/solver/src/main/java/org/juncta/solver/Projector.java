package org.juncta.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Parallel;

/** Gram-Schmidt for several vectors at once, which share each read of a basis too big to cache. */
record Projector(DenseKernels kernels) {
  /** Few enough for the prefetcher to follow. */
  private static final int COLUMNS_AT_ONCE = 8;

  private static final int COLUMNS_PER_TASK = 32;
  private static final int ROWS_PER_TASK = 1024;

  /** Takes from each vector its parts along an orthonormal basis, and returns them. */
  Complex[][] project(ComplexMatrix vectors, List<ComplexMatrix> basis) {
    List<ComplexMatrix> each =
        IntStream.range(0, vectors.columns()).mapToObj(vectors::column).toList();
    Complex[][] parts = new Complex[each.size()][basis.size()];
    Parallel.forRanges(
        basis.size(),
        COLUMNS_PER_TASK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            for (int c = 0; c < parts.length; c++) {
              parts[c][k] = kernels.innerProduct(basis.get(k), each.get(c));
            }
          }
        });
    add(vectors, basis, parts, -1);
    return parts;
  }

  /** Adds to each sum {@code scale} times the combination of the basis with its parts. */
  void add(ComplexMatrix sums, List<ComplexMatrix> basis, Complex[][] parts, double scale) {
    Parallel.forRanges(
        sums.rows(),
        ROWS_PER_TASK,
        (top, bottom) -> {
          double[] factors = new double[2 * COLUMNS_AT_ONCE];
          for (int from = 0; from < basis.size(); from += COLUMNS_AT_ONCE) {
            int count = Math.min(COLUMNS_AT_ONCE, basis.size() - from);
            ComplexMatrix some = ComplexMatrix.sideBySide(basis.subList(from, from + count));
            for (int c = 0; c < parts.length; c++) {
              for (int k = 0; k < count; k++) {
                factors[2 * k] = scale * parts[c][from + k].re();
                factors[2 * k + 1] = scale * parts[c][from + k].im();
              }
              kernels.addCombination(sums.re(c), sums.im(c), top, bottom, some, factors, count);
            }
          }
        });
  }
}
