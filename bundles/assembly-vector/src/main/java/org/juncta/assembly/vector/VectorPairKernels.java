package org.juncta.assembly.vector;

import static org.juncta.assembly.vector.Lanes.DOUBLES;
import static org.juncta.assembly.vector.Lanes.all;
import static org.juncta.assembly.vector.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.PairKernels;
import org.osgi.service.component.annotations.Component;

/** The assembly kernels on SIMD. */
@Component(property = "service.ranking:Integer=100")
public final class VectorPairKernels implements PairKernels {
  /** Adding and subtracting this rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double PI_REST = 1.2246467991473532e-16;
  private static final double LEAST_EXPONENT = -40;
  private static final int HALVINGS = 6;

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
      DoubleVector u = all(points[4 * q]);
      DoubleVector v = all(points[4 * q + 1]);
      DoubleVector s = all(points[4 * q + 2]);
      DoubleVector t = all(points[4 * q + 3]);
      DoubleVector x = load(frames, lane + 3 * LANES).fma(u, load(frames, lane));
      DoubleVector y = load(frames, lane + 4 * LANES).fma(u, load(frames, lane + LANES));
      DoubleVector z = load(frames, lane + 5 * LANES).fma(u, load(frames, lane + 2 * LANES));
      x = load(frames, lane + 6 * LANES).fma(v, x);
      y = load(frames, lane + 7 * LANES).fma(v, y);
      z = load(frames, lane + 8 * LANES).fma(v, z);
      x = load(frames, lane + 9 * LANES).fma(s, x);
      y = load(frames, lane + 10 * LANES).fma(s, y);
      z = load(frames, lane + 11 * LANES).fma(s, z);
      x = load(frames, lane + 12 * LANES).fma(t, x);
      y = load(frames, lane + 13 * LANES).fma(t, y);
      z = load(frames, lane + 14 * LANES).fma(t, z);
      x.fma(x, y.fma(y, z.mul(z))).sqrt().intoArray(distances, (q - from) * lanes + lane);
    }
  }

  @Override
  public void helmholtz(double[] distances, int count, Complex wavenumber, double[] values) {
    waves(distances, count, wavenumber.re(), values);
    if (wavenumber.im() != 0) {
      damp(distances, count, wavenumber.im(), values);
    }
    divide(distances, count, wavenumber.re(), wavenumber.im(), values);
  }

  /** exp(−iκR) by Taylor series on [−π/2, π/2], to 1e-11. */
  private static void waves(double[] distances, int count, double wavenumber, double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector phase = load(distances, i).mul(all(-wavenumber));
      DoubleVector halfTurns = phase.fma(all(1 / Math.PI), all(ROUNDER)).sub(all(ROUNDER));
      DoubleVector angle = halfTurns.fma(all(-PI_REST), halfTurns.fma(all(-Math.PI), phase));
      DoubleVector odd =
          halfTurns.fma(all(0.5), all(ROUNDER)).sub(all(ROUNDER)).fma(all(-2), halfTurns);
      DoubleVector sign = odd.mul(odd).fma(all(-2), all(1));
      DoubleVector square = angle.mul(angle);
      square
          .fma(all(-1 / 87178291200.0), all(1 / 479001600.0))
          .fma(square, all(-1 / 3628800.0))
          .fma(square, all(1 / 40320.0))
          .fma(square, all(-1 / 720.0))
          .fma(square, all(1 / 24.0))
          .fma(square, all(-0.5))
          .fma(square, all(1))
          .mul(sign)
          .intoArray(values, i);
      square
          .fma(all(-1 / 1307674368000.0), all(1 / 6227020800.0))
          .fma(square, all(-1 / 39916800.0))
          .fma(square, all(1 / 362880.0))
          .fma(square, all(-1 / 5040.0))
          .fma(square, all(1 / 120.0))
          .fma(square, all(-1 / 6.0))
          .fma(square, all(1))
          .mul(angle.mul(sign))
          .intoArray(values, SAMPLES + i);
    }
  }

  /** Multiplies by exp(rate · R): a Taylor series for a small power of it, squared up. */
  private static void damp(double[] distances, int count, double rate, double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector x =
          load(distances, i)
              .mul(all(rate / (1 << HALVINGS)))
              .max(all(LEAST_EXPONENT / (1 << HALVINGS)));
      DoubleVector power =
          x.fma(all(1 / 362880.0), all(1 / 40320.0))
              .fma(x, all(1 / 5040.0))
              .fma(x, all(1 / 720.0))
              .fma(x, all(1 / 120.0))
              .fma(x, all(1 / 24.0))
              .fma(x, all(1 / 6.0))
              .fma(x, all(0.5))
              .fma(x, all(1))
              .fma(x, all(1));
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      power = power.mul(power);
      load(values, i).mul(power).intoArray(values, i);
      load(values, SAMPLES + i).mul(power).intoArray(values, SAMPLES + i);
    }
  }

  /** From exp(−iκR) to G and G' / R. */
  private static void divide(
      double[] distances, int count, double wavenumberRe, double wavenumberIm, double[] values) {
    for (int i = 0; i < count; i += DOUBLES.length()) {
      DoubleVector inverse = all(1).div(load(distances, i));
      DoubleVector re = load(values, i).mul(inverse);
      DoubleVector im = load(values, SAMPLES + i).mul(inverse);
      DoubleVector factorRe = all(wavenumberIm).sub(inverse).mul(inverse);
      DoubleVector factorIm = inverse.mul(all(wavenumberRe));
      re.intoArray(values, i);
      im.intoArray(values, SAMPLES + i);
      re.fma(factorRe, im.mul(factorIm)).intoArray(values, 2 * SAMPLES + i);
      im.mul(factorRe).sub(re.mul(factorIm)).intoArray(values, 3 * SAMPLES + i);
    }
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
    DoubleVector m0 = load(moments, at);
    DoubleVector m1 = load(moments, at + LANES);
    DoubleVector m2 = load(moments, at + 2 * LANES);
    DoubleVector m3 = load(moments, at + 3 * LANES);
    DoubleVector m4 = load(moments, at + 4 * LANES);
    DoubleVector m5 = load(moments, at + 5 * LANES);
    DoubleVector m6 = load(moments, at + 6 * LANES);
    DoubleVector m7 = load(moments, at + 7 * LANES);
    DoubleVector m8 = load(moments, at + 8 * LANES);
    for (int q = from; q < to; q++) {
      DoubleVector value = load(values, first + (q - from) * lanes);
      m0 = value.fma(all(weights[9 * q]), m0);
      m1 = value.fma(all(weights[9 * q + 1]), m1);
      m2 = value.fma(all(weights[9 * q + 2]), m2);
      m3 = value.fma(all(weights[9 * q + 3]), m3);
      m4 = value.fma(all(weights[9 * q + 4]), m4);
      m5 = value.fma(all(weights[9 * q + 5]), m5);
      m6 = value.fma(all(weights[9 * q + 6]), m6);
      m7 = value.fma(all(weights[9 * q + 7]), m7);
      m8 = value.fma(all(weights[9 * q + 8]), m8);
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
}
