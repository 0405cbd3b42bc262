package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.juncta.api.assembly.PairKernels.LANES;
import static org.juncta.assembly.vector.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.juncta.algebra.Complex;

/** From moments to the entries between shape functions. The scalar kernels explain the algebra. */
final class VectorLocalMatrices {
  /** Scratch after the entries: c11, c12, c21, c22, p1, p2, q1 and q2 for f·f', then for K. */
  private static final int CURRENT = 36 * LANES;

  private static final int CURL = CURRENT + 8 * LANES;
  private static final int E1 = 3 * LANES;
  private static final int E2 = 6 * LANES;
  private static final int F1 = 9 * LANES;
  private static final int F2 = 12 * LANES;

  private VectorLocalMatrices() {}

  static void compute(
      double[] frames,
      double[] moments,
      int lanes,
      Complex current,
      Complex charge,
      int parts,
      double[] entries) {
    for (int lane = 0; lane < lanes; lane += DOUBLES.length()) {
      factors(frames, lane, E1, F1, E2, 1, entries, 0, 4);
      factors(frames, lane, E1, F2, F1, 1, entries, 1, 6);
      factors(frames, lane, E2, F1, F2, -1, entries, 2, 7);
      factors(frames, lane, E2, F2, E1, -1, entries, 3, 5);
      for (int part = 0; part < parts; part++) {
        expand(
            moments,
            9 * part * LANES + lane,
            entries,
            (part < 2 ? CURRENT : CURL) + lane,
            part * LANES + lane);
      }
      weigh(moments, lane, current, charge, entries);
    }
  }

  /**
   * For one edge e and one edge f: e·f and d·(f × e), as factor {@code c} of each matrix; and the
   * product of f × e with a third edge, which is one of p1, p2, q1 and q2. All carry the quarter.
   */
  private static void factors(
      double[] frames,
      int lane,
      int e,
      int f,
      int third,
      double sign,
      double[] to,
      int c,
      int volume) {
    DoubleVector quarter = broadcast(DOUBLES, 0.25);
    DoubleVector ex = fromArray(DOUBLES, frames, lane + e).mul(quarter);
    DoubleVector ey = fromArray(DOUBLES, frames, lane + e + LANES).mul(quarter);
    DoubleVector ez = fromArray(DOUBLES, frames, lane + e + 2 * LANES).mul(quarter);
    DoubleVector fx = fromArray(DOUBLES, frames, lane + f);
    DoubleVector fy = fromArray(DOUBLES, frames, lane + f + LANES);
    DoubleVector fz = fromArray(DOUBLES, frames, lane + f + 2 * LANES);
    DoubleVector nx = fy.mul(ez).sub(fz.mul(ey));
    DoubleVector ny = fz.mul(ex).sub(fx.mul(ez));
    DoubleVector nz = fx.mul(ey).sub(fy.mul(ex));
    ex.fma(fx, ey.fma(fy, ez.mul(fz))).intoArray(to, CURRENT + c * LANES + lane);
    nx.fma(
            fromArray(DOUBLES, frames, lane),
            ny.fma(
                fromArray(DOUBLES, frames, lane + LANES),
                nz.mul(fromArray(DOUBLES, frames, lane + 2 * LANES))))
        .intoArray(to, CURL + c * LANES + lane);
    nx.fma(
            fromArray(DOUBLES, frames, lane + third),
            ny.fma(
                fromArray(DOUBLES, frames, lane + third + LANES),
                nz.mul(fromArray(DOUBLES, frames, lane + third + 2 * LANES))))
        .mul(sign)
        .intoArray(to, CURL + volume * LANES + lane);
  }

  private static void expand(double[] moments, int at, double[] entries, int factors, int to) {
    DoubleVector m00 = fromArray(DOUBLES, moments, at);
    DoubleVector m01 = fromArray(DOUBLES, moments, at + LANES);
    DoubleVector m02 = fromArray(DOUBLES, moments, at + 2 * LANES);
    DoubleVector m10 = fromArray(DOUBLES, moments, at + 3 * LANES);
    DoubleVector m11 = fromArray(DOUBLES, moments, at + 4 * LANES);
    DoubleVector m12 = fromArray(DOUBLES, moments, at + 5 * LANES);
    DoubleVector m20 = fromArray(DOUBLES, moments, at + 6 * LANES);
    DoubleVector m21 = fromArray(DOUBLES, moments, at + 7 * LANES);
    DoubleVector m22 = fromArray(DOUBLES, moments, at + 8 * LANES);
    DoubleVector c11 = fromArray(DOUBLES, entries, factors);
    DoubleVector c12 = fromArray(DOUBLES, entries, factors + LANES);
    DoubleVector c21 = fromArray(DOUBLES, entries, factors + 2 * LANES);
    DoubleVector c22 = fromArray(DOUBLES, entries, factors + 3 * LANES);
    DoubleVector p1 = fromArray(DOUBLES, entries, factors + 4 * LANES);
    DoubleVector p2 = fromArray(DOUBLES, entries, factors + 5 * LANES);
    DoubleVector q1 = fromArray(DOUBLES, entries, factors + 6 * LANES);
    DoubleVector q2 = fromArray(DOUBLES, entries, factors + 7 * LANES);
    DoubleVector base = c11.fma(m11, c12.fma(m12, c21.fma(m21, c22.mul(m22))));
    DoubleVector row1 = base.sub(c11.fma(m01, c12.fma(m02, p1.fma(m21, p2.mul(m22)))));
    DoubleVector row2 = p1.fma(m11, p2.fma(m12, base)).sub(c21.fma(m01, c22.mul(m02)));
    DoubleVector less1 = c11.fma(m10, c21.fma(m20, q1.fma(m12, q2.mul(m22))));
    DoubleVector less2 = c12.fma(m10, c22.mul(m20)).sub(q1.fma(m11, q2.mul(m21)));
    base.intoArray(entries, to);
    base.sub(less1).intoArray(entries, to + 4 * LANES);
    base.sub(less2).intoArray(entries, to + 8 * LANES);
    row1.intoArray(entries, to + 12 * LANES);
    c11.fma(m00, p1.fma(m20, q1.fma(m02, row1))).sub(less1).intoArray(entries, to + 16 * LANES);
    c12.fma(m00, p2.fma(m20, row1)).sub(q1.fma(m01, less2)).intoArray(entries, to + 20 * LANES);
    row2.intoArray(entries, to + 24 * LANES);
    c21.fma(m00, q2.fma(m02, row2)).sub(p1.fma(m10, less1)).intoArray(entries, to + 28 * LANES);
    c22.fma(m00, row2).sub(p2.fma(m10, q2.fma(m01, less2))).intoArray(entries, to + 32 * LANES);
  }

  private static void weigh(
      double[] moments, int lane, Complex current, Complex charge, double[] entries) {
    DoubleVector potentialRe = fromArray(DOUBLES, moments, lane);
    DoubleVector potentialIm = fromArray(DOUBLES, moments, 9 * LANES + lane);
    DoubleVector chargesRe =
        potentialRe.fma(broadcast(DOUBLES, charge.re()), potentialIm.mul(-charge.im()));
    DoubleVector chargesIm =
        potentialIm.fma(broadcast(DOUBLES, charge.re()), potentialRe.mul(charge.im()));
    for (int at = lane; at < 36 * LANES; at += 4 * LANES) {
      DoubleVector re = fromArray(DOUBLES, entries, at);
      DoubleVector im = fromArray(DOUBLES, entries, at + LANES);
      re.fma(broadcast(DOUBLES, current.re()), im.fma(broadcast(DOUBLES, -current.im()), chargesRe))
          .intoArray(entries, at);
      im.fma(broadcast(DOUBLES, current.re()), re.fma(broadcast(DOUBLES, current.im()), chargesIm))
          .intoArray(entries, at + LANES);
    }
  }
}
