package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.RemainderKernels.FIELDS;
import static org.juncta.api.assembly.RemainderKernels.ROW;
import static org.juncta.api.assembly.RemainderKernels.SAMPLE;
import static org.juncta.api.assembly.RemainderKernels.SUMS;
import static org.juncta.assembly.quadrature.ShapeSampler.RUN;

import java.util.Arrays;
import java.util.List;
import org.juncta.api.assembly.Remainder.Echo;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.assembly.quadrature.ShapeSampler.ShapeRun;

/** Adds up echoes between the shapes of two triangles, from samples of those. For one thread. */
final class EchoSum {
  /** For two shapes: E from j, H from m, E from m and H from j, each in two parts. */
  static final int PARTS = 8;

  /** Where a sample holds its terms between two divergences. */
  private static final int CHARGES = 6 * ROW + ROW / 2;

  /** Single precision would lose digits over more. */
  private static final int MOST_ADDED = 128;

  private final RemainderKernels kernels;
  private final int shapes;
  private final boolean hasCurrents;
  private final boolean hasCharges;
  private final double[] tests = new double[3 * RUN];
  private final double[] trials = new double[3 * RUN];
  private final float[] samples = new float[SAMPLE * RUN];
  private final float[] fields;
  private final float[] scratch;
  private final float[] sums;
  private int added;

  /** {@link #PARTS} for each trial shape and, within that, each test shape. */
  private final double[] totals;

  /** The terms between two divergences count only {@code withCharges}, and the others likewise. */
  EchoSum(int shapes, boolean withCurrents, boolean withCharges, RemainderKernels kernels) {
    this.kernels = kernels;
    this.shapes = shapes;
    hasCurrents = withCurrents;
    hasCharges = withCharges;
    fields = new float[FIELDS * shapes * RUN];
    scratch = new float[SUMS * RemainderKernels.padded(shapes) * RUN];
    sums = new float[SUMS * RemainderKernels.padded(shapes) * shapes];
    totals = new double[PARTS * shapes * shapes];
  }

  void clear() {
    Arrays.fill(totals, 0);
  }

  /** Its own array. */
  double[] totals() {
    if (added > 0) {
      for (int k = 0; k < shapes; k++) {
        fold(SUMS * RemainderKernels.padded(shapes) * k, PARTS * shapes * k);
      }
      Arrays.fill(sums, 0);
      added = 0;
    }
    return totals;
  }

  private void fold(int first, int start) {
    for (int at = first, to = start; to != start + PARTS * shapes; at += ROW, to += ROW / 2) {
      totals[to] += sums[at] + sums[at + 4];
      totals[to + 1] += sums[at + 1] + sums[at + 5];
      totals[to + 2] += sums[at + 2] + sums[at + 6];
      totals[to + 3] += sums[at + 3] + sums[at + 7];
    }
  }

  /** Makes the totals those of the two triangles the other way round. */
  void transpose() {
    double[] before = totals().clone();
    for (int i = 0; i < totals.length; i++) {
      totals[i] = before[mirror(i)];
    }
  }

  void symmetrise() {
    double[] before = totals().clone();
    for (int i = 0; i < totals.length; i++) {
      totals[i] = (before[i] + before[mirror(i)]) / 2;
    }
  }

  private int mirror(int i) {
    int pair = i / PARTS;
    int part = i % PARTS;
    return PARTS * (pair % shapes * shapes + pair / shapes) + (part < 4 ? part : part ^ 2);
  }

  /** Each of the first test points with each of the first trial points. */
  void addProduct(List<Echo> echoes, ShapeRun test, int testCount, ShapeRun trial, int count) {
    for (int from = 0; from < count; from += RUN) {
      int width = Math.min(RUN, count - from);
      for (int first = 0; first < testCount; first += RUN / width) {
        addBlock(echoes, test, first, Math.min(RUN / width, testCount - first), trial, from, width);
      }
    }
  }

  private void addBlock(
      List<Echo> echoes, ShapeRun test, int first, int rows, ShapeRun trial, int from, int width) {
    double[] points = test.points();
    for (int p = 0, at = 0; p < rows; p++) {
      System.arraycopy(trial.points(), 3 * from, trials, at, 3 * width);
      for (int end = at + 3 * width; at < end; at += 3) {
        tests[at] = points[3 * (first + p)];
        tests[at + 1] = points[3 * (first + p) + 1];
        tests[at + 2] = points[3 * (first + p) + 2];
      }
    }
    sample(echoes, tests, trials, rows * width);
    kernels.gather(samples, rows, trial.components(), from, 0, width, shapes, fields);
    addTested(test, first, rows);
  }

  /** Each of the first test points with the trial point of the same number. */
  void addPairs(List<Echo> echoes, ShapeRun test, ShapeRun trial, int count) {
    sample(echoes, test.points(), trial.points(), count);
    kernels.gather(samples, count, trial.components(), 0, 1, 1, shapes, fields);
    addTested(test, 0, count);
  }

  private void addTested(ShapeRun test, int first, int count) {
    kernels.addTested(fields, count, test.components(), first, shapes, scratch, sums);
    added += count;
    if (added >= MOST_ADDED) {
      totals();
    }
  }

  private void sample(List<Echo> echoes, double[] testPoints, double[] trialPoints, int count) {
    Arrays.fill(samples, 0, SAMPLE * count, 0);
    for (Echo echo : echoes) {
      echo.add(testPoints, trialPoints, count, samples);
    }
    for (int at = 0; !(hasCurrents && hasCharges) && at < SAMPLE * count; at += SAMPLE) {
      if (hasCurrents) {
        Arrays.fill(samples, at + CHARGES, at + CHARGES + ROW / 2, 0);
      } else {
        Arrays.fill(samples, at, at + CHARGES, 0);
        Arrays.fill(samples, at + CHARGES + ROW / 2, at + SAMPLE, 0);
      }
    }
  }
}
