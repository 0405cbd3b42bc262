package org.juncta.post.tmatrix;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.geometry.Vector3;

/**
 * A regular vector spherical wave in the background: M = jₗ(κr) L Yₗₘ / √(l(l + 1)) if magnetic,
 * and N = curl M / κ if electric. These stand for the time factor exp(−iωt), so the field is their
 * conjugate. Y has the Condon-Shortley phase.
 */
record SphericalWave(Mode mode, Vector3 centre, double wavenumber, double impedance)
    implements IncidentField {
  /** Which wave. */
  record Mode(int l, int m, boolean isElectric) {
    /** By l, then by m, with the electric one first. */
    static List<Mode> upTo(int order) {
      List<Mode> modes = new ArrayList<>();
      for (int l = 1; l <= order; l++) {
        for (int m = -l; m <= l; m++) {
          modes.add(new Mode(l, m, true));
          modes.add(new Mode(l, m, false));
        }
      }
      return modes;
    }
  }

  @Override
  public boolean liesIn(int domain) {
    return domain == 0;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    Vector3 offset = point.minus(centre);
    Vector3 radial = offset.length() == 0 ? new Vector3(0, 0, 1) : offset.unit();
    double sine = Math.sqrt(radial.x() * radial.x() + radial.y() * radial.y());
    double azimuth = Math.atan2(radial.y(), radial.x());
    Vector3 phi = new Vector3(-Math.sin(azimuth), Math.cos(azimuth), 0);
    Vector3 theta = phi.cross(radial);
    int l = mode.l();
    double root = Math.sqrt(l * (l + 1.0));
    double[] angular = angular(radial.z(), sine);
    Complex phase = Complex.polar(1 / root, mode.m() * azimuth);
    ComplexVector3 harmonic =
        new ComplexVector3(theta.times(-angular[1]), phi.times(-angular[2])).times(phase);
    double x = Math.max(1e-30, wavenumber * offset.length());
    double[] bessel = bessel(l, x);
    ComplexVector3 m = harmonic.times(Complex.real(bessel[1])).conjugate();
    ComplexVector3 n =
        harmonic
            .cross(radial.times(l * bessel[1] / x - bessel[0]))
            .plus(
                ComplexVector3.real(radial)
                    .times(phase.times(new Complex(0, root * root * bessel[1] / x * angular[0]))))
            .conjugate();
    Complex admittance = new Complex(0, 1 / impedance);
    return mode.isElectric()
        ? new Field(n, m.times(admittance))
        : new Field(m, n.times(admittance));
  }

  /** The normalised Legendre function P, m P / sin θ, and dP / dθ. */
  private double[] angular(double cosine, double sine) {
    int l = mode.l();
    int m = Math.abs(mode.m());
    if (m == 0) {
      double slope = Math.sqrt(l * (l + 1.0)) * sine * legendre(1, cosine, sine)[1];
      return new double[] {legendre(0, cosine, sine)[1], 0, slope};
    }
    double[] q = legendre(m, cosine, sine);
    double sign = mode.m() < 0 && m % 2 == 1 ? -1 : 1;
    double slope =
        l * cosine * q[1] - Math.sqrt((2 * l + 1.0) * (l * l - m * m) / (2 * l - 1)) * q[0];
    return new double[] {sign * sine * q[1], sign * mode.m() * q[1], sign * slope};
  }

  /** P of degrees l − 1 and l; for m above 0, over sin θ, which keeps the poles regular. */
  private double[] legendre(int m, double cosine, double sine) {
    double value = 1 / Math.sqrt(4 * Math.PI);
    for (int k = 1; k <= m; k++) {
      value *= -Math.sqrt((2 * k + 1.0) / (2 * k)) * (k == 1 ? 1 : sine);
    }
    double previous = 0;
    double lastFactor = 1;
    for (int n = m + 1; n <= mode.l(); n++) {
      double factor = Math.sqrt((4.0 * n * n - 1) / (n * n - m * m));
      double next = factor * (cosine * value - previous / lastFactor);
      previous = value;
      value = next;
      lastFactor = factor;
    }
    return new double[] {previous, value};
  }

  /** j of orders l − 1 and l, by the recurrence in whichever direction is stable. */
  private static double[] bessel(int l, double x) {
    int top = (int) Math.min(l, x);
    double previous = Math.cos(x) / x;
    double value = Math.sin(x) / x;
    for (int n = 1; n <= top; n++) {
      double next = (2 * n - 1) / x * value - previous;
      previous = value;
      value = next;
    }
    if (top == l) {
      return new double[] {previous, value};
    }
    double ratio = 0;
    double last = 0;
    for (int n = l + 20; n > top; n--) {
      ratio = x / (2 * n + 1 - x * ratio);
      if (n == l) {
        last = ratio;
      } else if (n < l) {
        value *= ratio;
      }
    }
    return new double[] {value, value * last};
  }
}
