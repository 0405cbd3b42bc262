package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANES;

import org.juncta.algebra.Complex;

/** The integrals between the three shape functions of one triangle and the three of another. */
final class LocalMatrices {
  /**
   * For test shape i and trial shape j, from {@code 4 * (3i + j)}: the form's first matrix, then K.
   */
  final double[] entries = new double[36];

  private final double[] before = new double[36];
  private final double currentRe;
  private final double currentIm;
  private final double chargeRe;
  private final double chargeIm;
  private final boolean withCurl;

  LocalMatrices(Complex current, Complex charge, int parts) {
    currentRe = current.re();
    currentIm = current.im();
    chargeRe = charge.re();
    chargeIm = charge.im();
    withCurl = parts == 4;
  }

  /** Sets the entries from one lane of the kernels' entries. */
  void setFromLane(double[] runs, int lane) {
    for (int run = 0; run < 36; run++) {
      entries[run] = runs[run * LANES + lane];
    }
  }

  void copyToLane(double[] runs, int lane) {
    for (int run = 0; run < 36; run++) {
      runs[run * LANES + lane] = entries[run];
    }
  }

  /** Sets the entries from one lane of the kernels' frames and moments. */
  void setFromMoments(double[] frames, double[] moments, int lane) {
    double e1x = frames[lane + 3 * LANES];
    double e1y = frames[lane + 4 * LANES];
    double e1z = frames[lane + 5 * LANES];
    double e2x = frames[lane + 6 * LANES];
    double e2y = frames[lane + 7 * LANES];
    double e2z = frames[lane + 8 * LANES];
    // Shape functions carry 1 / (2 area) each, and the moments are means: a quarter remains.
    double f1x = frames[lane + 9 * LANES] * 0.25;
    double f1y = frames[lane + 10 * LANES] * 0.25;
    double f1z = frames[lane + 11 * LANES] * 0.25;
    double f2x = frames[lane + 12 * LANES] * 0.25;
    double f2y = frames[lane + 13 * LANES] * 0.25;
    double f2z = frames[lane + 14 * LANES] * 0.25;
    double a11 = e1x * f1x + e1y * f1y + e1z * f1z;
    double a12 = e1x * f2x + e1y * f2y + e1z * f2z;
    double a21 = e2x * f1x + e2y * f1y + e2z * f1z;
    double a22 = e2x * f2x + e2y * f2y + e2z * f2z;
    for (int part = 0; part < 2; part++) {
      expand(moments, lane, part, a11, a12, a21, a22, 0, 0, 0, 0);
    }
    weigh(moments[lane], moments[lane + 9 * LANES]);
    if (!withCurl) {
      return;
    }
    double dx = frames[lane];
    double dy = frames[lane + LANES];
    double dz = frames[lane + 2 * LANES];
    double c11 = triple(dx, dy, dz, f1x, f1y, f1z, e1x, e1y, e1z);
    double c12 = triple(dx, dy, dz, f2x, f2y, f2z, e1x, e1y, e1z);
    double c21 = triple(dx, dy, dz, f1x, f1y, f1z, e2x, e2y, e2z);
    double c22 = triple(dx, dy, dz, f2x, f2y, f2z, e2x, e2y, e2z);
    double p1 = triple(f1x, f1y, f1z, e1x, e1y, e1z, e2x, e2y, e2z);
    double p2 = triple(f2x, f2y, f2z, e1x, e1y, e1z, e2x, e2y, e2z);
    double q1 = 4 * triple(e1x, e1y, e1z, f1x, f1y, f1z, f2x, f2y, f2z);
    double q2 = 4 * triple(e2x, e2y, e2z, f1x, f1y, f1z, f2x, f2y, f2z);
    for (int part = 2; part < 4; part++) {
      expand(moments, lane, part, c11, c12, c21, c22, p1, p2, q1, q2);
    }
  }

  /** Turns ∬ G f·f' in the first matrix into the form's, given ∬ G div f div f'. */
  void weigh(double potentialRe, double potentialIm) {
    double chargesRe = chargeRe * potentialRe - chargeIm * potentialIm;
    double chargesIm = chargeRe * potentialIm + chargeIm * potentialRe;
    for (int at = 0; at < 36; at += 4) {
      double re = entries[at];
      double im = entries[at + 1];
      entries[at] = currentRe * re - currentIm * im + chargesRe;
      entries[at + 1] = currentRe * im + currentIm * re + chargesIm;
    }
  }

  /**
   * Makes the entries of a triangle with itself exactly symmetric, and K's principal value zero.
   */
  void makeSelfTerm() {
    System.arraycopy(entries, 0, before, 0, 36);
    for (int at = 0; at < 36; at++) {
      int mirror = 12 * (at / 4 % 3) + 4 * (at / 12) + at % 4;
      entries[at] = at % 4 < 2 ? (before[at] + before[mirror]) / 2 : 0;
    }
  }

  /**
   * Brings entries in the corner order of {@code pair} into that of the test and trial triangles.
   */
  void restoreOrder(NearPair pair) {
    System.arraycopy(entries, 0, before, 0, 36);
    for (int entry = 0; entry < 9; entry++) {
      int i = pair.corners[entry / 3];
      int j = pair.corners[3 + entry % 3];
      System.arraycopy(before, 4 * entry, entries, 4 * (pair.swapped ? 3 * j + i : 3 * i + j), 4);
    }
  }

  /**
   * Shape function i is (u − [i = 1]) e₁ + (v − [i = 2]) e₂, so each entry is a sum of shifted
   * moments m. For f·f' their factors are c = e·f. For K they are (xᵢ − yⱼ)·(f × e), which is c at
   * the first corners and changes by p = f·(e₁ × e₂) and q = e·(f₁ × f₂) at the others.
   */
  private void expand(
      double[] moments,
      int lane,
      int part,
      double c11,
      double c12,
      double c21,
      double c22,
      double p1,
      double p2,
      double q1,
      double q2) {
    int at = lane + 9 * part * LANES;
    double m00 = moments[at];
    double m01 = moments[at + LANES];
    double m02 = moments[at + 2 * LANES];
    double m10 = moments[at + 3 * LANES];
    double m11 = moments[at + 4 * LANES];
    double m12 = moments[at + 5 * LANES];
    double m20 = moments[at + 6 * LANES];
    double m21 = moments[at + 7 * LANES];
    double m22 = moments[at + 8 * LANES];
    double base = c11 * m11 + c12 * m12 + c21 * m21 + c22 * m22;
    double row1 = base - (c11 * m01 + c12 * m02) - (p1 * m21 + p2 * m22);
    double row2 = base - (c21 * m01 + c22 * m02) + (p1 * m11 + p2 * m12);
    double column1 = -(c11 * m10 + c21 * m20) - (q1 * m12 + q2 * m22);
    double column2 = -(c12 * m10 + c22 * m20) + (q1 * m11 + q2 * m21);
    entries[part] = base;
    entries[part + 4] = base + column1;
    entries[part + 8] = base + column2;
    entries[part + 12] = row1;
    entries[part + 16] = row1 + column1 + c11 * m00 + p1 * m20 + q1 * m02;
    entries[part + 20] = row1 + column2 + c12 * m00 + p2 * m20 - q1 * m01;
    entries[part + 24] = row2;
    entries[part + 28] = row2 + column1 + c21 * m00 - p1 * m10 + q2 * m02;
    entries[part + 32] = row2 + column2 + c22 * m00 - p2 * m10 - q2 * m01;
  }

  private static double triple(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz) {
    return ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  }
}
