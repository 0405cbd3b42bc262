package org.juncta.assembly.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.juncta.api.assembly.RemainderKernels;

/**
 * A remainder's kernels, with the numbers of a row as the lanes. No method is called on a vector
 * that a loop has carried: with two sizes of float vector in use, the JIT would not know its class,
 * and would box it. The loops count in longs, since the JIT takes a quarter of a second to unroll
 * one that counts in ints.
 */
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
    FloatVector zero = broadcast(ROWS, 0f);
    FloatVector sum0 = zero;
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector sum4 = sum0;
    FloatVector sum5 = sum0;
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
    zero.add(sum0).intoArray(sum, lane);
    zero.add(sum1).intoArray(sum, lane + ROW);
    zero.add(sum2).intoArray(sum, lane + 2 * ROW);
    zero.add(sum3).intoArray(sum, lane + 3 * ROW);
    zero.add(sum4).intoArray(sum, lane + 4 * ROW);
    zero.add(sum5).intoArray(sum, lane + 5 * ROW);
  }

  @Override
  public void interpolateRow(float[][] planes, int first, int step, float[] weights, float[] sum) {
    for (int lane = 0; lane != ROW; lane += STEP) {
      interpolateRow(planes, first + lane, step, weights, sum, lane);
    }
  }

  private static void interpolateRow(
      float[][] planes, int first, int step, float[] weights, float[] sum, int lane) {
    FloatVector sum0 = broadcast(ROWS, 0f);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    for (long k = 0; k != 4L * planes.length; k++) {
      int run = (int) k & 3;
      FloatVector weight = broadcast(ROWS, weights[4 + run] * weights[8 + ((int) k >> 2)]);
      float[] plane = planes[(int) k >> 2];
      int at = first + step * run;
      sum0 = weight.fma(fromArray(ROWS, plane, at), sum0);
      sum1 = weight.fma(fromArray(ROWS, plane, at + ROW), sum1);
      sum2 = weight.fma(fromArray(ROWS, plane, at + 2 * ROW), sum2);
      sum3 = weight.fma(fromArray(ROWS, plane, at + 3 * ROW), sum3);
    }
    FloatVector early =
        broadcast(ROWS, weights[0]).fma(sum0, broadcast(ROWS, weights[1]).mul(sum1));
    FloatVector late = broadcast(ROWS, weights[2]).fma(sum2, broadcast(ROWS, weights[3]).mul(sum3));
    early.add(late).intoArray(sum, lane);
  }

  @Override
  public void addSample(float[] node, float x, float y, float[] samples, int at) {
    for (int lane = 0; lane != ROW; lane += STEP) {
      addLevel(node, x, y, samples, at + lane, lane);
      addUpright(node, x, y, samples, at + 4 * ROW + lane, lane);
    }
  }

  private static void addLevel(float[] node, float x, float y, float[] samples, int at, int lane) {
    FloatVector level = fromArray(ROWS, node, lane);
    FloatVector across = fromArray(ROWS, node, lane + 3 * ROW);
    level.fma(fromArray(ROWS, HALVES, lane), fromArray(ROWS, samples, at)).intoArray(samples, at);
    int to = at + ROW;
    across.fma(broadcast(ROWS, x), fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    level
        .fma(fromArray(ROWS, HALVES, lane + ROW), fromArray(ROWS, samples, to))
        .intoArray(samples, to);
    to += ROW;
    across.fma(broadcast(ROWS, y), fromArray(ROWS, samples, to)).intoArray(samples, to);
  }

  private static void addUpright(
      float[] node, float x, float y, float[] samples, int at, int lane) {
    FloatVector both =
        broadcast(ROWS, x)
            .fma(
                fromArray(ROWS, HALVES, lane),
                broadcast(ROWS, y).mul(fromArray(ROWS, HALVES, lane + ROW)));
    fromArray(ROWS, node, lane + ROW).add(fromArray(ROWS, samples, at)).intoArray(samples, at);
    int to = at + ROW;
    fromArray(ROWS, node, lane + 4 * ROW)
        .fma(both, fromArray(ROWS, samples, to))
        .intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + 2 * ROW).add(fromArray(ROWS, samples, to)).intoArray(samples, to);
    to += ROW;
    fromArray(ROWS, node, lane + 5 * ROW)
        .fma(both, fromArray(ROWS, samples, to))
        .intoArray(samples, to);
  }

  @Override
  public void gather(
      float[] samples,
      int points,
      float[] trials,
      int first,
      int step,
      int count,
      int shapes,
      float[] fields) {
    int stride = COMPONENTS * shapes;
    for (int lane = 0; lane != ROW; lane += STEP) {
      for (int p = 0; p != points; p++) {
        gatherPoint(
            samples,
            SAMPLE * count * p + lane,
            trials,
            stride * (first + step * p),
            stride,
            count,
            fields,
            FIELDS * shapes * p + lane);
      }
    }
  }

  private static void gatherPoint(
      float[] samples,
      int sample,
      float[] trials,
      int trial,
      int stride,
      int count,
      float[] fields,
      int field) {
    for (long shape = 0; shape != stride; shape += COMPONENTS) {
      FloatVector zero = broadcast(ROWS, 0f);
      FloatVector likeLevel = zero;
      FloatVector unlikeUpright = likeLevel;
      FloatVector likeUpright = likeLevel;
      FloatVector unlikeLevel = likeLevel;
      for (long q = 0; q != count; q++) {
        int at = sample + SAMPLE * (int) q;
        int own = trial + (int) shape + stride * (int) q;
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
      int to = field + FIELDS / COMPONENTS * (int) shape;
      zero.add(likeLevel).intoArray(fields, to);
      zero.add(unlikeUpright).intoArray(fields, to + ROW);
      zero.add(likeUpright).intoArray(fields, to + 2 * ROW);
      zero.add(unlikeLevel).intoArray(fields, to + 3 * ROW);
    }
  }

  @Override
  public void addTested(
      float[] fields,
      int points,
      float[] tests,
      int first,
      int shapes,
      float[] scratch,
      float[] sums) {
    int padded = RemainderKernels.padded(shapes);
    for (int lane = 0; lane != ROW; lane += STEP) {
      for (int p = 0; p != points; p++) {
        spread(tests, COMPONENTS * shapes * (first + p), shapes, scratch, SUMS * padded * p, lane);
      }
      for (int k = 0; k != shapes; k++) {
        for (int i = 0; i != padded; i += 2) {
          addTwo(
              fields,
              FIELDS * k + lane,
              FIELDS * shapes,
              scratch,
              SUMS * i + lane,
              SUMS * padded,
              points,
              sums,
              SUMS * (padded * k + i) + lane);
        }
      }
    }
  }

  /** Writes each shape's (x, y) and (z, q) as rows. */
  private static void spread(float[] tests, int test, int shapes, float[] rows, int row, int lane) {
    FloatVector first = fromArray(ROWS, HALVES, lane);
    FloatVector second = fromArray(ROWS, HALVES, lane + ROW);
    for (long half = 0; half != 2L * shapes; half++) {
      int own = test + 2 * (int) half;
      broadcast(ROWS, tests[own])
          .fma(first, broadcast(ROWS, tests[own + 1]).mul(second))
          .intoArray(rows, row + ROW * (int) half + lane);
    }
  }

  /** The sums of two test shapes stay in registers while the points go by. */
  private static void addTwo(
      float[] fields,
      int field,
      int fieldStep,
      float[] tests,
      int test,
      int testStep,
      int points,
      float[] sums,
      int sum) {
    FloatVector like0 = broadcast(ROWS, 0f);
    FloatVector unlike0 = like0;
    FloatVector like1 = like0;
    FloatVector unlike1 = like0;
    for (long p = 0; p != points; p++) {
      int at = field + fieldStep * (int) p;
      int own = test + testStep * (int) p;
      FloatVector likeLevel = fromArray(ROWS, fields, at);
      FloatVector unlikeUpright = fromArray(ROWS, fields, at + ROW);
      FloatVector likeUpright = fromArray(ROWS, fields, at + 2 * ROW);
      FloatVector unlikeLevel = fromArray(ROWS, fields, at + 3 * ROW);
      FloatVector level = fromArray(ROWS, tests, own);
      FloatVector upright = fromArray(ROWS, tests, own + ROW);
      like0 = level.fma(likeLevel, upright.mul(likeUpright)).add(like0);
      unlike0 = level.fma(unlikeLevel, upright.mul(unlikeUpright)).add(unlike0);
      level = fromArray(ROWS, tests, own + 2 * ROW);
      upright = fromArray(ROWS, tests, own + 3 * ROW);
      like1 = level.fma(likeLevel, upright.mul(likeUpright)).add(like1);
      unlike1 = level.fma(unlikeLevel, upright.mul(unlikeUpright)).add(unlike1);
    }
    fromArray(ROWS, sums, sum).add(like0).intoArray(sums, sum);
    fromArray(ROWS, sums, sum + ROW).add(unlike0).intoArray(sums, sum + ROW);
    fromArray(ROWS, sums, sum + 2 * ROW).add(like1).intoArray(sums, sum + 2 * ROW);
    fromArray(ROWS, sums, sum + 3 * ROW).add(unlike1).intoArray(sums, sum + 3 * ROW);
  }
}
