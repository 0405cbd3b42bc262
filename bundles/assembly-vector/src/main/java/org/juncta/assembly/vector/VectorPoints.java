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

  /** The runs of 1, u and v. */
  static void linearTerms(
      double[] u, double[] v, int from, int count, double[] map, double[] monomials) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector s = fromArray(DOUBLES, u, from + i);
      DoubleVector t = fromArray(DOUBLES, v, from + i);
      broadcast(DOUBLES, 1.0).intoArray(monomials, i);
      s.fma(
              broadcast(DOUBLES, map[1]),
              t.fma(broadcast(DOUBLES, map[2]), broadcast(DOUBLES, map[0])))
          .intoArray(monomials, POINTS + i);
      s.fma(
              broadcast(DOUBLES, map[4]),
              t.fma(broadcast(DOUBLES, map[5]), broadcast(DOUBLES, map[3])))
          .intoArray(monomials, 2 * POINTS + i);
    }
  }

  /** The product of two runs goes to the array of the first. */
  static void multiply(double[] runs, int first, double[] others, int second, int count, int to) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      fromArray(DOUBLES, runs, first + i)
          .mul(fromArray(DOUBLES, others, second + i))
          .intoArray(runs, to + i);
    }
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
