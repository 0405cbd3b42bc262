package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Parallel;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/**
 * All eigenvalues of a complex matrix, by the QR algorithm with Wilkinson's shift. EJML has them
 * for real matrices only.
 */
final class Eigenvalues {
  private static final double ROUNDING = Math.ulp(1.0);
  private static final int MOST_SWEEPS = 300;
  private static final int SWEEPS_BEFORE_A_NUDGE = 10;

  /** So many columns stay in the cache between their rotations from the left and the right. */
  private static final int BATCH = 256;

  private static final int COLUMNS_PER_TASK = 64;
  private static final int ROWS_PER_TASK = 512;

  private final ComplexMatrix h;

  /** Rotation i acts on rows i and i + 1 as [c, s; −s̄, c], with c real. */
  private final double[] cosine;

  private final double[] sineRe;
  private final double[] sineIm;

  private Eigenvalues(ComplexMatrix hessenberg) {
    h = hessenberg;
    cosine = new double[h.rows()];
    sineRe = new double[h.rows()];
    sineIm = new double[h.rows()];
  }

  /** By rising modulus. Overwrites the matrix. */
  static List<Complex> of(ComplexMatrix matrix, DenseKernels kernels, Monitor monitor) {
    if (!Double.isFinite(matrix.norm())) {
      throw new LimitException("the system has entries that are not finite, and so no eigenvalues");
    }
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "eigenvalues", 2L * matrix.rows())) {
      Hessenberg.reduce(matrix, kernels, task);
      List<Complex> values = new Eigenvalues(matrix).deflate(task);
      values.sort(Comparator.comparingDouble(Complex::abs));
      return values;
    }
  }

  private List<Complex> deflate(Monitor.Task task) {
    List<Complex> values = new ArrayList<>();
    int sweeps = 0;
    for (int last = h.rows() - 1; last >= 0; ) {
      int first = last;
      while (first > 0 && !splitsAbove(first)) {
        first--;
      }
      if (first == last) {
        values.add(h.get(last, last));
        last--;
        sweeps = 0;
        task.advance(1);
      } else if (++sweeps > MOST_SWEEPS) {
        throw new LimitException(
            "the QR iteration for the eigenvalues did not converge; export the matrices instead");
      } else {
        Complex shift = shift(last);
        if (sweeps % SWEEPS_BEFORE_A_NUDGE == 0) {
          shift = shift.plus(Complex.polar(0.75 * h.get(last, last - 1).abs(), sweeps));
        }
        addToDiagonal(shift.negated(), first, last);
        sweep(first, last);
        addToDiagonal(shift, first, last);
      }
    }
    return values;
  }

  private boolean splitsAbove(int row) {
    double beside = h.get(row, row).abs() + h.get(row - 1, row - 1).abs();
    if (h.get(row, row - 1).abs() > ROUNDING * beside) {
      return false;
    }
    h.set(row, row - 1, Complex.ZERO);
    return true;
  }

  /** The eigenvalue of the last two by two block that is nearer to its last entry. */
  private Complex shift(int last) {
    Complex corner = h.get(last, last);
    Complex half = h.get(last - 1, last - 1).minus(corner).times(0.5);
    Complex product = h.get(last - 1, last).times(h.get(last, last - 1));
    Complex root = half.times(half).plus(product).sqrt();
    Complex larger =
        half.plus(root).abs() > half.minus(root).abs() ? half.plus(root) : half.minus(root);
    return larger.abs() == 0 ? corner : corner.minus(product.over(larger));
  }

  private void addToDiagonal(Complex term, int first, int last) {
    for (int i = first; i <= last; i++) {
      h.set(i, i, h.get(i, i).plus(term));
    }
  }

  /** Factorises the block as Q R, and replaces it by R Q. */
  private void sweep(int first, int last) {
    for (int start = first; start <= last; start += BATCH) {
      int from = start;
      int to = Math.min(last + 1, start + BATCH);
      Parallel.forRanges(
          to - from,
          COLUMNS_PER_TASK,
          (left, right) -> {
            for (int c = from + left; c < from + right; c++) {
              rotateRows(c, first, from);
            }
          });
      for (int c = from; c < to; c++) {
        rotateRows(c, from, c);
        if (c < last) {
          eliminateBelow(c);
        }
      }
      Parallel.forRanges(
          to - first,
          ROWS_PER_TASK,
          (top, bottom) -> {
            for (int c = Math.max(first, from - 1); c < to - 1; c++) {
              rotateColumns(c, first + top, Math.min(first + bottom, c + 2));
            }
          });
    }
  }

  /** Applies the rotations from {@code from} up to {@code to} to one column. */
  private void rotateRows(int column, int from, int to) {
    double[] re = h.re(column);
    double[] im = h.im(column);
    double aRe = re[from];
    double aIm = im[from];
    for (int i = from; i < to; i++) {
      double bRe = re[i + 1];
      double bIm = im[i + 1];
      re[i] = cosine[i] * aRe + (sineRe[i] * bRe - sineIm[i] * bIm);
      im[i] = cosine[i] * aIm + (sineRe[i] * bIm + sineIm[i] * bRe);
      double nextRe = cosine[i] * bRe - (sineRe[i] * aRe + sineIm[i] * aIm);
      aIm = cosine[i] * bIm - (sineRe[i] * aIm - sineIm[i] * aRe);
      aRe = nextRe;
    }
    re[to] = aRe;
    im[to] = aIm;
  }

  private void eliminateBelow(int c) {
    Complex a = h.get(c, c);
    Complex b = h.get(c + 1, c);
    double length = Math.hypot(a.abs(), b.abs());
    Complex phase = a.abs() == 0 ? Complex.ONE : a.times(1 / a.abs());
    Complex sine = length == 0 ? Complex.ZERO : phase.times(b.conjugate()).times(1 / length);
    cosine[c] = length == 0 ? 1 : a.abs() / length;
    sineRe[c] = sine.re();
    sineIm[c] = sine.im();
    h.set(c, c, phase.times(length));
    h.set(c + 1, c, Complex.ZERO);
  }

  /** Applies the adjoint of rotation c to columns c and c + 1, in some rows. */
  private void rotateColumns(int c, int top, int bottom) {
    double[] xRe = h.re(c);
    double[] xIm = h.im(c);
    double[] yRe = h.re(c + 1);
    double[] yIm = h.im(c + 1);
    double cos = cosine[c];
    double sRe = sineRe[c];
    double sIm = sineIm[c];
    for (int i = top; i < bottom; i++) {
      double aRe = xRe[i];
      double aIm = xIm[i];
      double bRe = yRe[i];
      double bIm = yIm[i];
      xRe[i] = cos * aRe + (sRe * bRe + sIm * bIm);
      xIm[i] = cos * aIm + (sRe * bIm - sIm * bRe);
      yRe[i] = cos * bRe - (sRe * aRe - sIm * aIm);
      yIm[i] = cos * bIm - (sRe * aIm + sIm * aRe);
    }
  }
}
