package org.juncta.assembly.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.juncta.api.assembly.RemainderKernels;

/** A remainder's kernels, with the numbers of a row as the lanes. */
final class VectorRemainderKernels implements RemainderKernels {
  private static final VectorSpecies<Float> ROWS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final int STEP = ROWS.length();

  /** A row that picks the first test component, and one that picks the second. */
  private static final float[] HALVES = {1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1};

  @Override
  public void interpolate(float[][] nodes, float[] weights, float[] sum) {
    for (int lane = 0; lane != ROW; lane += STEP) {
      interpolate(nodes, weights, sum, lane);
    }
  }

  private static void interpolate(float[][] nodes, float[] weights, float[] sum, int lane) {
    FloatVector sum0 = broadcast(ROWS, 0f);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector sum4 = sum0;
    FloatVector sum5 = sum0;
    // Not a counted loop, which the JIT would unroll at a great cost in time.
    for (long k = 0; k != nodes.length; k++) {
      FloatVector weight = broadcast(ROWS, weights[(int) k]);
      float[] node = nodes[(int) k];
      sum0 = weight.fma(fromArray(ROWS, node, lane), sum0);
      sum1 = weight.fma(fromArray(ROWS, node, lane + ROW), sum1);
      sum2 = weight.fma(fromArray(ROWS, node, lane + 2 * ROW), sum2);
      sum3 = weight.fma(fromArray(ROWS, node, lane + 3 * ROW), sum3);
      sum4 = weight.fma(fromArray(ROWS, node, lane + 4 * ROW), sum4);
      sum5 = weight.fma(fromArray(ROWS, node, lane + 5 * ROW), sum5);
    }
    sum0.intoArray(sum, lane);
    sum1.intoArray(sum, lane + ROW);
    sum2.intoArray(sum, lane + 2 * ROW);
    sum3.intoArray(sum, lane + 3 * ROW);
    sum4.intoArray(sum, lane + 4 * ROW);
    sum5.intoArray(sum, lane + 5 * ROW);
  }

  @Override
  public void addSample(float[] node, float x, float y, float[] samples, int at) {
    for (int lane = 0; lane != ROW; lane += STEP) {
      addSample(node, x, y, samples, at, lane);
    }
  }

  private static void addSample(float[] node, float x, float y, float[] samples, int at, int lane) {
    FloatVector first = fromArray(ROWS, HALVES, lane);
    FloatVector second = fromArray(ROWS, HALVES, lane + ROW);
    FloatVector ofX = broadcast(ROWS, x);
    FloatVector ofY = broadcast(ROWS, y);
    FloatVector ofBoth = ofX.fma(first, ofY.mul(second));
    FloatVector level = fromArray(ROWS, node, lane);
    FloatVector across = fromArray(ROWS, node, lane + 3 * ROW);
    int to = at + lane;
    level.fma(first, fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    across.fma(ofX, fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    level.fma(second, fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    across.fma(ofY, fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + ROW).add(fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + 4 * ROW)
        .fma(ofBoth, fromArray(ROWS, samples, to))
        .intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + 2 * ROW).add(fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + 5 * ROW)
        .fma(ofBoth, fromArray(ROWS, samples, to))
        .intoArray(samples, to);
  }

  @Override
  public void addReactions(
      float[] samples,
      int sample,
      float[] tests,
      int test,
      float[] trials,
      int trial,
      int count,
      int shapes,
      float[] sums) {
    for (int lane = 0; lane < ROW; lane += STEP) {
      for (int k = 0; k < shapes; k++) {
        addShape(
            samples,
            SAMPLE * sample + lane,
            tests,
            COMPONENTS * shapes * test,
            trials,
            COMPONENTS * (shapes * trial + k),
            count,
            shapes,
            sums,
            SUMS * shapes * k + lane);
      }
    }
  }

  /** The loops are too short to gain by being counted ones, which the JIT unrolls. */
  private static void addShape(
      float[] samples,
      int sample,
      float[] tests,
      int test,
      float[] trials,
      int trial,
      int count,
      int shapes,
      float[] sums,
      int sum) {
    FloatVector likeLevel = broadcast(ROWS, 0f);
    FloatVector likeUpright = likeLevel;
    FloatVector unlikeLevel = likeLevel;
    FloatVector unlikeUpright = likeLevel;
    for (int at = sample, own = trial, end = sample + SAMPLE * count;
        at != end;
        at += SAMPLE, own += COMPONENTS * shapes) {
      FloatVector x = broadcast(ROWS, trials[own]);
      FloatVector y = broadcast(ROWS, trials[own + 1]);
      FloatVector z = broadcast(ROWS, trials[own + 2]);
      FloatVector charge = broadcast(ROWS, trials[own + 3]);
      likeLevel = x.fma(fromArray(ROWS, samples, at), likeLevel);
      unlikeUpright = x.fma(fromArray(ROWS, samples, at + ROW), unlikeUpright);
      likeUpright = z.fma(fromArray(ROWS, samples, at + 4 * ROW), likeUpright);
      unlikeLevel = z.fma(fromArray(ROWS, samples, at + 5 * ROW), unlikeLevel);
      likeLevel = y.fma(fromArray(ROWS, samples, at + 2 * ROW), likeLevel);
      unlikeUpright = y.fma(fromArray(ROWS, samples, at + 3 * ROW), unlikeUpright);
      likeUpright = charge.fma(fromArray(ROWS, samples, at + 6 * ROW), likeUpright);
      unlikeLevel = charge.fma(fromArray(ROWS, samples, at + 7 * ROW), unlikeLevel);
    }
    FloatVector first = fromArray(ROWS, HALVES, sum % ROW);
    FloatVector second = fromArray(ROWS, HALVES, sum % ROW + ROW);
    for (int at = sum, own = test, end = sum + SUMS * shapes;
        at != end;
        at += SUMS, own += COMPONENTS) {
      FloatVector level =
          broadcast(ROWS, tests[own]).fma(first, broadcast(ROWS, tests[own + 1]).mul(second));
      FloatVector upright =
          broadcast(ROWS, tests[own + 2]).fma(first, broadcast(ROWS, tests[own + 3]).mul(second));
      level.fma(likeLevel, upright.fma(likeUpright, fromArray(ROWS, sums, at))).intoArray(sums, at);
      level
          .fma(unlikeLevel, upright.fma(unlikeUpright, fromArray(ROWS, sums, at + ROW)))
          .intoArray(sums, at + ROW);
    }
  }
}
