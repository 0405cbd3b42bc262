package org.juncta.multipole;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/**
 * The spherical waves that are regular at the origin, for each channel: (M ± N) / √2, ∇u / κ and u,
 * where u = jₗ(κr) Y. For one thread.
 */
final class RegularWaves {
  private static final double SERIES_END = 1e-17;

  private final SolidHarmonics harmonics;
  private final List<Channel> channels;

  /** Lengths are multiplied by |κ|, which leaves κ as this phase. */
  private final Complex phase;

  private final double scale;
  private final int planes;
  private final int count;

  /** For the real and the imaginary plane: jₗ(κr) / rˡ, and the same over the phase. */
  private final double[][] radial;

  private final double[][] overPhase;

  /** For each l, the factors of ∇S × r, ∇S and r S in a helical wave. */
  private final double[][] factors;

  private final double[] norms;

  RegularWaves(int degree, Complex wavenumber, List<Channel> channels) {
    this.channels = channels;
    harmonics = new SolidHarmonics(degree);
    count = SolidHarmonics.count(degree);
    scale = wavenumber.abs();
    phase = wavenumber.times(1 / scale);
    planes = planes(wavenumber);
    radial = new double[2][degree + 3];
    overPhase = new double[2][degree + 3];
    factors = new double[3][degree + 1];
    norms = new double[degree + 1];
    for (int l = 1; l <= degree; l++) {
      norms[l] = Math.sqrt(0.5 / (l * (l + 1)));
    }
  }

  /** In a medium without loss the waves are real. */
  static int planes(Complex wavenumber) {
    return wavenumber.im() == 0 ? 1 : 2;
  }

  /** The length of a row: each channel's planes in turn. */
  int width() {
    return channels.size() * planes * count;
  }

  /**
   * Writes three rows from {@code at} on: the waves' parts along two tangents, and the charge's
   * waves. Places that belong to the other kind of row are left as they are.
   */
  void evaluate(Vector3 point, Vector3 first, Vector3 second, double[] rows, int at) {
    Vector3 r = point.times(scale);
    harmonics.evaluate(r.x(), r.y(), r.z());
    setRadial(r.dot(r));
    for (int plane = 0; plane < planes; plane++) {
      setFactors(plane, r.dot(r));
      for (int c = 0; c < channels.size(); c++) {
        int start = at + (c * planes + plane) * count;
        switch (channels.get(c).kind()) {
          case POSITIVE -> {
            helical(r, first, rows, start);
            helical(r, second, rows, start + width());
          }
          case NEGATIVE -> {}
          case ALONG -> {
            gradient(plane, r, first, rows, start);
            gradient(plane, r, second, rows, start + width());
          }
          case CHARGE -> scalar(plane, rows, start + 2 * width());
        }
      }
    }
  }

  private void setFactors(int plane, double squared) {
    for (int l = 0; l < norms.length; l++) {
      double next = radial[plane][l + 1];
      factors[0][l] = norms[l] * radial[plane][l];
      factors[1][l] = norms[l] * ((l + 1) * overPhase[plane][l] - squared * next);
      factors[2][l] = norms[l] * l * next;
    }
  }

  /** Both helicities; the negative one is the next channel. */
  private void helical(Vector3 r, Vector3 tangent, double[] rows, int at) {
    SolidHarmonics s = harmonics;
    Vector3 across = r.cross(tangent);
    double outward = r.dot(tangent);
    int negative = at + planes * count;
    double[] ofTurn = factors[0];
    double[] ofSlope = factors[1];
    double[] ofValue = factors[2];
    for (int n = 0; n < count; n++) {
      int l = s.degrees[n];
      double magnetic =
          ofTurn[l] * (s.byX[n] * across.x() + s.byY[n] * across.y() + s.byZ[n] * across.z());
      double electric =
          ofSlope[l] * (s.byX[n] * tangent.x() + s.byY[n] * tangent.y() + s.byZ[n] * tangent.z())
              + ofValue[l] * outward * s.value[n];
      rows[at + n] = magnetic + electric;
      rows[negative + n] = magnetic - electric;
    }
  }

  private void gradient(int plane, Vector3 r, Vector3 tangent, double[] rows, int at) {
    SolidHarmonics s = harmonics;
    double outward = r.dot(tangent);
    for (int n = 0; n < count; n++) {
      int l = s.degrees[n];
      double slope = s.byX[n] * tangent.x() + s.byY[n] * tangent.y() + s.byZ[n] * tangent.z();
      rows[at + n] = overPhase[plane][l] * slope - radial[plane][l + 1] * outward * s.value[n];
    }
  }

  private void scalar(int plane, double[] rows, int at) {
    for (int n = 0; n < count; n++) {
      rows[at + n] = radial[plane][harmonics.degrees[n]] * harmonics.value[n];
    }
  }

  /** The two highest by their series, and the others downwards, which is stable. */
  private void setRadial(double squared) {
    int top = harmonics.degree + 2;
    double[] re = radial[0];
    double[] im = radial[1];
    setBySeries(top, squared);
    setBySeries(top - 1, squared);
    for (int l = top - 1; l > 0; l--) {
      overPhase[0][l] = re[l] * phase.re() + im[l] * phase.im();
      overPhase[1][l] = im[l] * phase.re() - re[l] * phase.im();
      re[l - 1] = (2 * l + 1) * overPhase[0][l] - squared * re[l + 1];
      im[l - 1] = (2 * l + 1) * overPhase[1][l] - squared * im[l + 1];
    }
  }

  private void setBySeries(int l, double squared) {
    double re = 1;
    double im = 0;
    for (int k = 1; k <= l; k++) {
      double next = (re * phase.re() - im * phase.im()) / (2 * k + 1);
      im = (re * phase.im() + im * phase.re()) / (2 * k + 1);
      re = next;
    }
    double stepRe = -squared * (phase.re() * phase.re() - phase.im() * phase.im());
    double stepIm = -squared * 2 * phase.re() * phase.im();
    double least = SERIES_END * (Math.abs(re) + Math.abs(im));
    double sumRe = 0;
    double sumIm = 0;
    for (int k = 1; Math.abs(re) + Math.abs(im) > least; k++) {
      sumRe += re;
      sumIm += im;
      double shrink = 1.0 / (2 * k * (2 * l + 2 * k + 1));
      double next = (re * stepRe - im * stepIm) * shrink;
      im = (re * stepIm + im * stepRe) * shrink;
      re = next;
    }
    radial[0][l] = sumRe;
    radial[1][l] = sumIm;
  }
}
