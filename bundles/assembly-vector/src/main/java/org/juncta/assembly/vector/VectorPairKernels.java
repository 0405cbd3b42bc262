package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.RemainderKernels;

/** The assembly kernels on SIMD. */
public final class VectorPairKernels implements PairKernels {
  /** Adding and subtracting this rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double PI_REST = 1.2246467991473532e-16;
  private static final double LEAST_EXPONENT = -40;
  private static final int HALVINGS = 6;
  private static final double[] UNDAMPED = new double[SAMPLES];

  private static final double[] NO_MOMENTS = new double[9 * LANES];

  static {
    Arrays.fill(UNDAMPED, 1);
  }

  @Override
  public RemainderKernels remainders() {
    return new VectorRemainderKernels();
  }

  void warmUp() {
    int lanes = LANE_STEP;
    double[] ones = new double[4 * SAMPLES];
    Arrays.fill(ones, 1);
    double[] scratch = new double[4 * SAMPLES];
    WarmUp.inBackground(
        () -> {
          addMoments(ones, 0, lanes, ones, 0, 4, scratch);
          distances(ones, lanes, ones, 0, 4, scratch);
          helmholtz(ones, 4 * lanes, Complex.ONE, scratch);
          localMatrices(ones, ones, lanes, Complex.ONE, Complex.ONE, 4, scratch);
        });
  }

  @Override
  public void distances(
      double[] frames, int lanes, double[] points, int from, int to, double[] distances) {
    for (int lane = 0; lane < lanes; lane += DOUBLES.length()) {
      distancesOfLanes(frames, lane, lanes, points, from, to, distances);
    }
  }

  private static void distancesOfLanes(
      double[] frames, int lane, int lanes, double[] points, int from, int to, double[] distances) {
    for (int q = from; q < to; q++) {
      DoubleVector u = broadcast(DOUBLES, points[4 * q]);
      DoubleVector v = broadcast(DOUBLES, points[4 * q + 1]);
      DoubleVector s = broadcast(DOUBLES, points[4 * q + 2]);
      DoubleVector t = broadcast(DOUBLES, points[4 * q + 3]);
      DoubleVector x =
          fromArray(DOUBLES, frames, lane + 3 * LANES).fma(u, fromArray(DOUBLES, frames, lane));
      DoubleVector y =
          fromArray(DOUBLES, frames, lane + 4 * LANES)
              .fma(u, fromArray(DOUBLES, frames, lane + LANES));
      DoubleVector z =
          fromArray(DOUBLES, frames, lane + 5 * LANES)
              .fma(u, fromArray(DOUBLES, frames, lane + 2 * LANES));
      x = fromArray(DOUBLES, frames, lane + 6 * LANES).fma(v, x);
      y = fromArray(DOUBLES, frames, lane + 7 * LANES).fma(v, y);
      z = fromArray(DOUBLES, frames, lane + 8 * LANES).fma(v, z);
      x = fromArray(DOUBLES, frames, lane + 9 * LANES).fma(s, x);
      y = fromArray(DOUBLES, frames, lane + 10 * LANES).fma(s, y);
      z = fromArray(DOUBLES, frames, lane + 11 * LANES).fma(s, z);
      x = fromArray(DOUBLES, frames, lane + 12 * LANES).fma(t, x);
      y = fromArray(DOUBLES, frames, lane + 13 * LANES).fma(t, y);
      z = fromArray(DOUBLES, frames, lane + 14 * LANES).fma(t, z);
      x.fma(x, y.fma(y, z.mul(z))).sqrt().intoArray(distances, (q - from) * lanes + lane);
    }
  }

  @Override
  public void helmholtz(double[] distances, int count, Complex wavenumber, double[] values) {
    if (wavenumber.im() != 0) {
      decay(distances, count, wavenumber.im(), values);
    }
    waves(
        distances,
        count,
        wavenumber.re(),
        wavenumber.im(),
        wavenumber.im() == 0 ? UNDAMPED : values,
        values);
  }

  /** The sine and cosine are Taylor series on [−π/2, π/2], to 1e-11. */
  private static void waves(
      double[] distances,
      int count,
      double wavenumber,
      double rate,
      double[] damping,
      double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector distance = fromArray(DOUBLES, distances, i);
      DoubleVector inverse = broadcast(DOUBLES, 1).div(distance);
      DoubleVector phase = distance.mul(-wavenumber);
      DoubleVector halfTurns =
          phase.fma(broadcast(DOUBLES, 1 / Math.PI), broadcast(DOUBLES, ROUNDER)).sub(ROUNDER);
      DoubleVector angle =
          halfTurns.fma(
              broadcast(DOUBLES, -PI_REST), halfTurns.fma(broadcast(DOUBLES, -Math.PI), phase));
      DoubleVector odd =
          halfTurns
              .fma(broadcast(DOUBLES, 0.5), broadcast(DOUBLES, ROUNDER))
              .sub(ROUNDER)
              .fma(broadcast(DOUBLES, -2), halfTurns);
      DoubleVector size =
          odd.mul(odd)
              .fma(broadcast(DOUBLES, -2), broadcast(DOUBLES, 1))
              .mul(inverse)
              .mul(fromArray(DOUBLES, damping, i));
      DoubleVector square = angle.mul(angle);
      DoubleVector re =
          square
              .fma(broadcast(DOUBLES, -1 / 87178291200.0), broadcast(DOUBLES, 1 / 479001600.0))
              .fma(square, broadcast(DOUBLES, -1 / 3628800.0))
              .fma(square, broadcast(DOUBLES, 1 / 40320.0))
              .fma(square, broadcast(DOUBLES, -1 / 720.0))
              .fma(square, broadcast(DOUBLES, 1 / 24.0))
              .fma(square, broadcast(DOUBLES, -0.5))
              .fma(square, broadcast(DOUBLES, 1))
              .mul(size);
      DoubleVector im =
          square
              .fma(broadcast(DOUBLES, -1 / 1307674368000.0), broadcast(DOUBLES, 1 / 6227020800.0))
              .fma(square, broadcast(DOUBLES, -1 / 39916800.0))
              .fma(square, broadcast(DOUBLES, 1 / 362880.0))
              .fma(square, broadcast(DOUBLES, -1 / 5040.0))
              .fma(square, broadcast(DOUBLES, 1 / 120.0))
              .fma(square, broadcast(DOUBLES, -1 / 6.0))
              .fma(square, broadcast(DOUBLES, 1))
              .mul(angle.mul(size));
      DoubleVector factorRe = broadcast(DOUBLES, rate).sub(inverse).mul(inverse);
      DoubleVector factorIm = inverse.mul(wavenumber);
      re.intoArray(values, i);
      im.intoArray(values, SAMPLES + i);
      re.fma(factorRe, im.mul(factorIm)).intoArray(values, 2 * SAMPLES + i);
      im.mul(factorRe).sub(re.mul(factorIm)).intoArray(values, 3 * SAMPLES + i);
    }
  }

  /** exp(rate · R): a Taylor series for a small power of it, squared up. */
  private static void decay(double[] distances, int count, double rate, double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector x =
          fromArray(DOUBLES, distances, i)
              .mul(rate / (1 << HALVINGS))
              .max(LEAST_EXPONENT / (1 << HALVINGS));
      DoubleVector power =
          x.fma(broadcast(DOUBLES, 1 / 362880.0), broadcast(DOUBLES, 1 / 40320.0))
              .fma(x, broadcast(DOUBLES, 1 / 5040.0))
              .fma(x, broadcast(DOUBLES, 1 / 720.0))
              .fma(x, broadcast(DOUBLES, 1 / 120.0))
              .fma(x, broadcast(DOUBLES, 1 / 24.0))
              .fma(x, broadcast(DOUBLES, 1 / 6.0))
              .fma(x, broadcast(DOUBLES, 0.5))
              .fma(x, broadcast(DOUBLES, 1))
              .fma(x, broadcast(DOUBLES, 1));
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power.intoArray(values, i);
    }
  }

  @Override
  public void localMatrices(
      double[] frames,
      double[] moments,
      int lanes,
      Complex current,
      Complex charge,
      int parts,
      double[] entries) {
    VectorLocalMatrices.compute(frames, moments, lanes, current, charge, parts, entries);
  }

  @Override
  public void addMoments(
      double[] values, int part, int lanes, double[] weights, int from, int to, double[] moments) {
    for (int lane = 0; lane < lanes; lane += DOUBLES.length()) {
      addMomentsOfLanes(
          values,
          part * SAMPLES + lane,
          lanes,
          weights,
          from,
          to,
          moments,
          9 * part * LANES + lane);
    }
  }

  private static void addMomentsOfLanes(
      double[] values,
      int first,
      int lanes,
      double[] weights,
      int from,
      int to,
      double[] moments,
      int at) {
    double[] sofar = from == 0 ? NO_MOMENTS : moments;
    int start = from == 0 ? 0 : at;
    DoubleVector m0 = fromArray(DOUBLES, sofar, start);
    DoubleVector m1 = fromArray(DOUBLES, sofar, start + LANES);
    DoubleVector m2 = fromArray(DOUBLES, sofar, start + 2 * LANES);
    DoubleVector m3 = fromArray(DOUBLES, sofar, start + 3 * LANES);
    DoubleVector m4 = fromArray(DOUBLES, sofar, start + 4 * LANES);
    DoubleVector m5 = fromArray(DOUBLES, sofar, start + 5 * LANES);
    DoubleVector m6 = fromArray(DOUBLES, sofar, start + 6 * LANES);
    DoubleVector m7 = fromArray(DOUBLES, sofar, start + 7 * LANES);
    DoubleVector m8 = fromArray(DOUBLES, sofar, start + 8 * LANES);
    for (int q = from; q < to; q++) {
      DoubleVector value = fromArray(DOUBLES, values, first + (q - from) * lanes);
      m0 = value.fma(broadcast(DOUBLES, weights[9 * q]), m0);
      m1 = value.fma(broadcast(DOUBLES, weights[9 * q + 1]), m1);
      m2 = value.fma(broadcast(DOUBLES, weights[9 * q + 2]), m2);
      m3 = value.fma(broadcast(DOUBLES, weights[9 * q + 3]), m3);
      m4 = value.fma(broadcast(DOUBLES, weights[9 * q + 4]), m4);
      m5 = value.fma(broadcast(DOUBLES, weights[9 * q + 5]), m5);
      m6 = value.fma(broadcast(DOUBLES, weights[9 * q + 6]), m6);
      m7 = value.fma(broadcast(DOUBLES, weights[9 * q + 7]), m7);
      m8 = value.fma(broadcast(DOUBLES, weights[9 * q + 8]), m8);
    }
    m0.intoArray(moments, at);
    m1.intoArray(moments, at + LANES);
    m2.intoArray(moments, at + 2 * LANES);
    m3.intoArray(moments, at + 3 * LANES);
    m4.intoArray(moments, at + 4 * LANES);
    m5.intoArray(moments, at + 5 * LANES);
    m6.intoArray(moments, at + 6 * LANES);
    m7.intoArray(moments, at + 7 * LANES);
    m8.intoArray(moments, at + 8 * LANES);
  }

  @Override
  public void addReactions(
      double[] values,
      double[] sources,
      int from,
      int to,
      double[] tests,
      int count,
      double[] sums) {
    for (int i = 0; i < 2 * LANE_STEP; i += DOUBLES.length()) {
      VectorReactions.add(
          values, sources, from, to, tests, count, sums, i / LANE_STEP, i % LANE_STEP);
    }
  }

  @Override
  public void monomials(
      double[] u, double[] v, int from, int count, int degree, double[] monomials) {
    Arrays.fill(monomials, 0, count, 1);
    System.arraycopy(u, from, monomials, POINTS, count);
    System.arraycopy(v, from, monomials, 2 * POINTS, count);
    for (int total = 2, next = 3; total <= degree; total++) {
      for (int j = 0; j <= total; j++, next++) {
        VectorPoints.multiply(
            monomials,
            (j < total ? next - total : next - total - 1) * POINTS,
            monomials,
            (j < total ? 1 : 2) * POINTS,
            count,
            monomials,
            next * POINTS);
      }
    }
  }

  @Override
  public void polynomials(double[] terms, double[] monomials, int count, double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      VectorPoints.polynomials(terms, monomials, i, values);
    }
  }

  @Override
  public void pointFactors(
      double[] test,
      double[] trial,
      double[] weights,
      int from,
      int count,
      double[] distances,
      double[] factors) {
    System.arraycopy(weights, from, factors, 4 * POINTS, count);
    for (int pair = 0; pair < 4; pair++) {
      VectorPoints.factors(test, trial, pair, count, distances, factors);
    }
  }

  @Override
  public void pointProducts(double[] values, double[] factors, int count, double[] products) {
    for (int run = 0; run < 18; run++) {
      int value = ((run % 9 < 5 ? 0 : 2) + run / 9) * SAMPLES;
      VectorPoints.multiply(
          factors, run % 9 * POINTS, values, value, count, products, run * POINTS);
    }
  }

  @Override
  public void combinePoints(double[][] products, double[] weights, int count, double[] sum) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      VectorPoints.combine(products, weights, i, sum);
      VectorPoints.combine(products, weights, 9 * POINTS + i, sum);
    }
  }

  @Override
  public void addPointMoments(
      double[] products,
      int count,
      double[] test,
      int own,
      double[] trial,
      int other,
      double[] sums,
      int at) {
    for (int first = 0; first < 18; first += 9) {
      VectorPoints.addMoments(
          products,
          first * POINTS,
          count,
          test,
          own * POINTS,
          trial,
          other * POINTS,
          sums,
          at + first * LANE_STEP);
    }
  }
}
