package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.SAMPLES;
import static org.juncta.api.assembly.PairKernels.STRENGTHS;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/** Reactions between point sources: the fields of all sources, and then each test of them. */
final class VectorReactions {
  private VectorReactions() {}

  /** For the real or the imaginary {@code part}, and one vector of lanes. */
  static void add(
      double[] values,
      double[] sources,
      int from,
      int to,
      double[] tests,
      int count,
      double[] sums,
      int part,
      int lane) {
    DoubleVector ax = broadcast(DOUBLES, 0.0);
    DoubleVector ay = ax;
    DoubleVector az = ax;
    DoubleVector potential = ax;
    DoubleVector jx = ax;
    DoubleVector jy = ax;
    DoubleVector jz = ax;
    DoubleVector mx = ax;
    DoubleVector my = ax;
    DoubleVector mz = ax;
    for (int next = from; next < to; next++) {
      int at = part * SAMPLES + (next - from) * LANE_STEP + lane;
      int source = STRENGTHS * next;
      DoubleVector green = fromArray(DOUBLES, values, at);
      DoubleVector slope = fromArray(DOUBLES, values, at + 2 * SAMPLES);
      mz = slope.fma(broadcast(DOUBLES, sources[source + 6]), mz);
      DoubleVector x = broadcast(DOUBLES, sources[source]);
      ax = green.fma(x, ax);
      jx = slope.fma(x, jx);
      DoubleVector y = broadcast(DOUBLES, sources[source + 1]);
      ay = green.fma(y, ay);
      jy = slope.fma(y, jy);
      DoubleVector z = broadcast(DOUBLES, sources[source + 2]);
      az = green.fma(z, az);
      jz = slope.fma(z, jz);
      potential = green.fma(broadcast(DOUBLES, sources[source + 3]), potential);
      mx = slope.fma(broadcast(DOUBLES, sources[source + 4]), mx);
      my = slope.fma(broadcast(DOUBLES, sources[source + 5]), my);
    }
    for (int next = 0; next < count; next++) {
      int test = STRENGTHS * LANE_STEP * next + lane;
      int at = (6 * next + 3 * part) * LANE_STEP + lane;
      DoubleVector x = fromArray(DOUBLES, tests, test);
      DoubleVector y = fromArray(DOUBLES, tests, test + LANE_STEP);
      DoubleVector z = fromArray(DOUBLES, tests, test + 2 * LANE_STEP);
      x.fma(ax, y.fma(ay, z.fma(az, fromArray(DOUBLES, sums, at)))).intoArray(sums, at);
      fromArray(DOUBLES, tests, test + 3 * LANE_STEP)
          .fma(potential, fromArray(DOUBLES, sums, at + LANE_STEP))
          .intoArray(sums, at + LANE_STEP);
      DoubleVector curl =
          x.fma(mx, y.fma(my, z.fma(mz, fromArray(DOUBLES, sums, at + 2 * LANE_STEP))));
      curl = fromArray(DOUBLES, tests, test + 4 * LANE_STEP).fma(jx, curl);
      curl = fromArray(DOUBLES, tests, test + 5 * LANE_STEP).fma(jy, curl);
      fromArray(DOUBLES, tests, test + 6 * LANE_STEP)
          .fma(jz, curl)
          .intoArray(sums, at + 2 * LANE_STEP);
    }
  }
}
