package org.juncta.compression;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.geometry.Cluster;

/** Finds the functions that reproduce a cluster's far field, from a sample of that field. */
final class PivotChooser {
  private static final double SAMPLES_PER_CANDIDATE = 1.5;

  /** Lets the SIMD kernel cover every row. */
  private static final int ROW_PADDING = 2 * DenseKernels.STRIP;

  private final PanelFiller filler;
  private final int matrices;
  private final Complex wavenumber;
  private final ClusterGaps gaps;
  private final Accuracy accuracy;
  private final DenseKernels kernels;

  /**
   * @param tolerance the relative error allowed in each function's far field
   * @param effort multiplies the size of the samples
   */
  record Accuracy(double tolerance, double effort) {}

  PivotChooser(PanelFiller filler, Form form, Accuracy accuracy, DenseKernels kernels) {
    this.filler = filler;
    this.matrices = form.matrices();
    this.wavenumber = form.kernel().farWavenumber();
    this.gaps = new ClusterGaps(form.kernel().cell());
    this.accuracy = accuracy;
    this.kernels = kernels;
  }

  /**
   * @param areColumns whether the candidates are trial functions and their far field test functions
   */
  RowInterpolation choose(
      Cluster cluster, int[] candidates, List<Cluster> farField, boolean areColumns) {
    int splits = (int) (accuracy.effort * SAMPLES_PER_CANDIDATE * candidates.length);
    FarSample sample = FarSample.around(cluster, farField, splits, Math.abs(wavenumber.re()), gaps);
    int[] far = sample.functions();
    ComplexMatrix field =
        areColumns
            ? filler.use(
                far,
                candidates,
                block -> weighted(block, candidates.length, sample, 1, candidates.length))
            : filler.use(
                candidates,
                far,
                block -> weighted(block, candidates.length, sample, far.length, 1));
    // What has decayed on its way needs fewer digits.
    double tolerance = accuracy.tolerance * Math.exp(Math.max(0, -wavenumber.im()) * sample.gap());
    return new RowInterpolation(field, candidates.length, Math.min(1, tolerance), kernels);
  }

  /** A row for each candidate, and a column for each matrix and sample. */
  private ComplexMatrix weighted(
      double[] block, int candidates, FarSample sample, int candidateStep, int sampleStep) {
    int samples = sample.functions().length;
    ComplexMatrix field =
        new ComplexMatrix(
            (candidates + ROW_PADDING - 1) / ROW_PADDING * ROW_PADDING, matrices * samples);
    for (int column = 0; column < field.columns(); column++) {
      int s = column % samples;
      int first = 2 * (matrices * s * sampleStep + column / samples);
      double[] re = field.re(column);
      double[] im = field.im(column);
      for (int i = 0; i < candidates; i++) {
        re[i] = sample.weights()[s] * block[first + 2 * matrices * i * candidateStep];
        im[i] = sample.weights()[s] * block[first + 2 * matrices * i * candidateStep + 1];
      }
    }
    if (matrices == 2) {
      keepFromDrowning(field.columnRange(0, samples), field.columnRange(samples, 2 * samples));
    }
    return field;
  }

  /**
   * At low frequency K dwarfs the vector potential, which loops need all the same. K is never
   * raised: it may be zero.
   */
  private static void keepFromDrowning(ComplexMatrix first, ComplexMatrix curl) {
    double ratio = first.norm() / curl.norm();
    if (ratio < 1) {
      curl.setRows(0, curl.times(Complex.real(ratio)));
    }
  }
}
