package org.juncta.paper;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;

/** The exact scattering of x̂ exp(−iκz) by a lossless dielectric sphere of radius 1 m. */
final class MieSeries {
  private final double wavenumber;
  private final List<Complex> electric = new ArrayList<>();
  private final List<Complex> magnetic = new ArrayList<>();

  MieSeries(double wavenumber, double index) {
    this.wavenumber = wavenumber;
    double inner = index * wavenumber;
    int terms = (int) (wavenumber + 4 * Math.cbrt(wavenumber)) + 3;
    // ψ′/ψ inside the sphere, by the recurrence that is stable: downwards.
    double[] logSlope = new double[terms + (int) inner + 30];
    for (int n = logSlope.length - 1; n > 0; n--) {
      logSlope[n - 1] = n / inner - 1 / (logSlope[n] + n / inner);
    }
    // The Riccati-Hankel function ξ, whose real part is ψ.
    Complex before = Complex.polar(1, wavenumber);
    Complex hankel = before.over(Complex.I);
    for (int n = 1; n <= terms; n++) {
      Complex next = hankel.times((2 * n - 1) / wavenumber).minus(before);
      before = hankel;
      hankel = next;
      electric.add(coefficient(hankel.times(logSlope[n] / index + n / wavenumber).minus(before)));
      magnetic.add(coefficient(hankel.times(logSlope[n] * index + n / wavenumber).minus(before)));
    }
  }

  private static Complex coefficient(Complex denominator) {
    return Complex.real(denominator.re()).over(denominator);
  }

  /** In square metres, at θ in radians: in the plane of E, or else in that of H. */
  double rcs(double theta, boolean inPlaneOfE) {
    double cosine = Math.cos(theta);
    Complex sum = Complex.ZERO;
    double before = 0;
    double pi = 1;
    for (int n = 1; n <= electric.size(); n++) {
      double tau = n * cosine * pi - (n + 1) * before;
      Complex term =
          electric
              .get(n - 1)
              .times(inPlaneOfE ? tau : pi)
              .plus(magnetic.get(n - 1).times(inPlaneOfE ? pi : tau));
      sum = sum.plus(term.times((2.0 * n + 1) / (n * (n + 1))));
      double next = ((2 * n + 1) * cosine * pi - (n + 1) * before) / n;
      before = pi;
      pi = next;
    }
    return 4 * Math.PI * sum.absSquared() / (wavenumber * wavenumber);
  }
}
