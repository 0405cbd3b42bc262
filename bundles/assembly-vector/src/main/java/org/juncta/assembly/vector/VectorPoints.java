package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.POINTS;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/**
 * The kernels whose lanes are the points of one pair of triangles. The scalar kernels explain them.
 */
final class VectorPoints {
  private VectorPoints() {}

  static void multiply(
      double[] runs, int first, double[] others, int second, int count, double[] product, int to) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      fromArray(DOUBLES, runs, first + i)
          .mul(fromArray(DOUBLES, others, second + i))
          .intoArray(product, to + i);
    }
  }

  /** Nine runs, for one vector of points. */
  static void combine(double[][] sets, double[] weights, int at, double[] sum) {
    DoubleVector sum0 = broadcast(DOUBLES, 0.0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    DoubleVector sum4 = sum0;
    DoubleVector sum5 = sum0;
    DoubleVector sum6 = sum0;
    DoubleVector sum7 = sum0;
    DoubleVector sum8 = sum0;
    for (int set = 0; set < weights.length; set++) {
      double[] runs = sets[set];
      DoubleVector weight = broadcast(DOUBLES, weights[set]);
      sum0 = weight.fma(fromArray(DOUBLES, runs, at), sum0);
      sum1 = weight.fma(fromArray(DOUBLES, runs, at + POINTS), sum1);
      sum2 = weight.fma(fromArray(DOUBLES, runs, at + 2 * POINTS), sum2);
      sum3 = weight.fma(fromArray(DOUBLES, runs, at + 3 * POINTS), sum3);
      sum4 = weight.fma(fromArray(DOUBLES, runs, at + 4 * POINTS), sum4);
      sum5 = weight.fma(fromArray(DOUBLES, runs, at + 5 * POINTS), sum5);
      sum6 = weight.fma(fromArray(DOUBLES, runs, at + 6 * POINTS), sum6);
      sum7 = weight.fma(fromArray(DOUBLES, runs, at + 7 * POINTS), sum7);
      sum8 = weight.fma(fromArray(DOUBLES, runs, at + 8 * POINTS), sum8);
    }
    sum0.intoArray(sum, at);
    sum1.intoArray(sum, at + POINTS);
    sum2.intoArray(sum, at + 2 * POINTS);
    sum3.intoArray(sum, at + 3 * POINTS);
    sum4.intoArray(sum, at + 4 * POINTS);
    sum5.intoArray(sum, at + 5 * POINTS);
    sum6.intoArray(sum, at + 6 * POINTS);
    sum7.intoArray(sum, at + 7 * POINTS);
    sum8.intoArray(sum, at + 8 * POINTS);
  }

  /** For one vector of points. */
  static void polynomials(double[] terms, double[] monomials, int at, double[] values) {
    DoubleVector sum0 = broadcast(DOUBLES, 0.0);

    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    DoubleVector sum4 = sum0;
    DoubleVector sum5 = sum0;
    DoubleVector sum6 = sum0;
    DoubleVector sum7 = sum0;
    DoubleVector sum8 = sum0;
    for (int term = 0, run = at; term < terms.length; term += 9, run += POINTS) {
      DoubleVector power = fromArray(DOUBLES, monomials, run);
      sum0 = power.fma(broadcast(DOUBLES, terms[term]), sum0);
      sum1 = power.fma(broadcast(DOUBLES, terms[term + 1]), sum1);
      sum2 = power.fma(broadcast(DOUBLES, terms[term + 2]), sum2);
      sum3 = power.fma(broadcast(DOUBLES, terms[term + 3]), sum3);
      sum4 = power.fma(broadcast(DOUBLES, terms[term + 4]), sum4);
      sum5 = power.fma(broadcast(DOUBLES, terms[term + 5]), sum5);
      sum6 = power.fma(broadcast(DOUBLES, terms[term + 6]), sum6);
      sum7 = power.fma(broadcast(DOUBLES, terms[term + 7]), sum7);
      sum8 = power.fma(broadcast(DOUBLES, terms[term + 8]), sum8);
    }
    sum0.intoArray(values, at);
    sum1.intoArray(values, at + POINTS);
    sum2.intoArray(values, at + 2 * POINTS);
    sum3.intoArray(values, at + 3 * POINTS);
    sum4.intoArray(values, at + 4 * POINTS);
    sum5.intoArray(values, at + 5 * POINTS);
    sum6.intoArray(values, at + 6 * POINTS);
    sum7.intoArray(values, at + 7 * POINTS);
    sum8.intoArray(values, at + 8 * POINTS);
  }

  /**
   * The two factors of one pair of tangents, and with the first pair the distances. The weights are
   * in their run.
   */
  static void factors(
      double[] test, double[] trial, int pair, int count, double[] distances, double[] factors) {
    int own = 3 * (1 + pair / 2) * POINTS;
    int other = 3 * (1 + pair % 2) * POINTS;
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector x = fromArray(DOUBLES, test, i).sub(fromArray(DOUBLES, trial, i));
      DoubleVector y =
          fromArray(DOUBLES, test, POINTS + i).sub(fromArray(DOUBLES, trial, POINTS + i));
      DoubleVector z =
          fromArray(DOUBLES, test, 2 * POINTS + i).sub(fromArray(DOUBLES, trial, 2 * POINTS + i));
      if (pair == 0) {
        x.fma(x, y.fma(y, z.mul(z))).sqrt().intoArray(distances, i);
      }
      DoubleVector ex = fromArray(DOUBLES, test, own + i);
      DoubleVector ey = fromArray(DOUBLES, test, own + POINTS + i);
      DoubleVector ez = fromArray(DOUBLES, test, own + 2 * POINTS + i);
      DoubleVector fx = fromArray(DOUBLES, trial, other + i);
      DoubleVector fy = fromArray(DOUBLES, trial, other + POINTS + i);
      DoubleVector fz = fromArray(DOUBLES, trial, other + 2 * POINTS + i);
      DoubleVector weight = fromArray(DOUBLES, factors, 4 * POINTS + i);
      ex.fma(fx, ey.fma(fy, ez.mul(fz))).mul(weight).intoArray(factors, pair * POINTS + i);
      x.fma(
              fy.mul(ez).sub(fz.mul(ey)),
              y.fma(fz.mul(ex).sub(fx.mul(ez)), z.mul(fx.mul(ey).sub(fy.mul(ex)))))
          .mul(weight)
          .intoArray(factors, (5 + pair) * POINTS + i);
    }
  }

  /** Nine runs from {@code first}, times two monomials. */
  static void addMoments(
      double[] runs,
      int first,
      int count,
      double[] test,
      int own,
      double[] trial,
      int other,
      double[] sums,
      int at) {
    DoubleVector sum0 = fromArray(DOUBLES, sums, at);
    DoubleVector sum1 = fromArray(DOUBLES, sums, at + LANE_STEP);
    DoubleVector sum2 = fromArray(DOUBLES, sums, at + 2 * LANE_STEP);
    DoubleVector sum3 = fromArray(DOUBLES, sums, at + 3 * LANE_STEP);
    DoubleVector sum4 = fromArray(DOUBLES, sums, at + 4 * LANE_STEP);
    DoubleVector sum5 = fromArray(DOUBLES, sums, at + 5 * LANE_STEP);
    DoubleVector sum6 = fromArray(DOUBLES, sums, at + 6 * LANE_STEP);
    DoubleVector sum7 = fromArray(DOUBLES, sums, at + 7 * LANE_STEP);
    DoubleVector sum8 = fromArray(DOUBLES, sums, at + 8 * LANE_STEP);
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector power =
          fromArray(DOUBLES, test, own + i).mul(fromArray(DOUBLES, trial, other + i));
      sum0 = power.fma(fromArray(DOUBLES, runs, first + i), sum0);
      sum1 = power.fma(fromArray(DOUBLES, runs, first + i + POINTS), sum1);
      sum2 = power.fma(fromArray(DOUBLES, runs, first + i + 2 * POINTS), sum2);
      sum3 = power.fma(fromArray(DOUBLES, runs, first + i + 3 * POINTS), sum3);
      sum4 = power.fma(fromArray(DOUBLES, runs, first + i + 4 * POINTS), sum4);
      sum5 = power.fma(fromArray(DOUBLES, runs, first + i + 5 * POINTS), sum5);
      sum6 = power.fma(fromArray(DOUBLES, runs, first + i + 6 * POINTS), sum6);
      sum7 = power.fma(fromArray(DOUBLES, runs, first + i + 7 * POINTS), sum7);
      sum8 = power.fma(fromArray(DOUBLES, runs, first + i + 8 * POINTS), sum8);
    }
    sum0.intoArray(sums, at);
    sum1.intoArray(sums, at + LANE_STEP);
    sum2.intoArray(sums, at + 2 * LANE_STEP);
    sum3.intoArray(sums, at + 3 * LANE_STEP);
    sum4.intoArray(sums, at + 4 * LANE_STEP);
    sum5.intoArray(sums, at + 5 * LANE_STEP);
    sum6.intoArray(sums, at + 6 * LANE_STEP);
    sum7.intoArray(sums, at + 7 * LANE_STEP);
    sum8.intoArray(sums, at + 8 * LANE_STEP);
  }
}
