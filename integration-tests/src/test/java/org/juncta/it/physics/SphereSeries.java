package org.juncta.it.physics;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Mie.Riccati;

/** Near fields and decay rates of one sphere in vacuum, worked out for exp(−iωt). */
final class SphereSeries {
  private static final int FIELD_TERMS = 14;
  private static final int DECAY_TERMS = 25;

  private final double wavenumber;
  private final double radius;
  private final Complex epsilon;
  private final Complex mu;
  private final Complex index;

  SphereSeries(double wavenumber, double radius, Complex epsilon, Complex mu) {
    this.wavenumber = wavenumber;
    this.radius = radius;
    this.epsilon = epsilon.conjugate();
    this.mu = mu.conjugate();
    index = this.epsilon.times(this.mu).sqrt();
  }

  private Riccati outer(int n) {
    return Riccati.at(n, Complex.real(wavenumber * radius));
  }

  private Riccati inner(int n) {
    return Riccati.at(n, index.times(wavenumber * radius));
  }

  private Complex contrast(boolean electric) {
    return index.over(electric ? epsilon : mu);
  }

  private Complex scattered(int n, boolean electric) {
    return outer(n).outgoingShare(contrast(electric).times(inner(n).logSlope(Complex.ZERO)));
  }

  /** The radial function and its derivative. */
  private Complex[] radial(int n, boolean electric, boolean inside, Complex rho) {
    Complex share = scattered(n, electric);
    Riccati here = inside ? outer(n) : Riccati.at(n, rho);
    Complex value = here.psi().minus(share.times(here.xi()));
    Complex slope = here.psiSlope().minus(share.times(here.xiSlope()));
    if (!inside) {
      return new Complex[] {value, slope};
    }
    Complex size =
        index.times(electric ? slope.over(inner(n).psiSlope()) : value.over(inner(n).psi()));
    Riccati within = Riccati.at(n, rho);
    return new Complex[] {size.times(within.psi()), size.times(within.psiSlope())};
  }

  /** The total field under x̂ exp(−iκz), by the series for one side, at a point off the z axis. */
  Field field(Vector3 point, boolean inside) {
    Vector3 r = point.unit();
    Vector3 phi = new Vector3(-r.y(), r.x(), 0).unit();
    Vector3 theta = phi.cross(r);
    Complex rho = (inside ? index : Complex.ONE).times(wavenumber * point.length());
    ComplexVector3[] sums = {ComplexVector3.ZERO, ComplexVector3.ZERO};
    double previous = 0;
    double pi = 1;
    for (int n = 1; n <= FIELD_TERMS; n++) {
      double tau = n * r.z() * pi - (n + 1) * previous;
      Complex weight = Complex.polar((2.0 * n + 1) / n / (n + 1), n * Math.PI / 2).over(rho);
      for (int k = 0; k < 2; k++) {
        // H is E turned by a right angle about z, with the two kinds of wave exchanged.
        double cos = k == 0 ? phi.y() : -phi.x();
        double sin = k == 0 ? -phi.x() : -phi.y();
        Complex[] ofM = radial(n, k == 1, inside, rho);
        Complex[] ofN = radial(n, k == 0, inside, rho);
        ComplexVector3 m =
            ComplexVector3.real(theta.times(cos * pi).minus(phi.times(sin * tau))).times(ofM[0]);
        ComplexVector3 curl =
            ComplexVector3.real(theta.times(cos * tau).minus(phi.times(sin * pi)))
                .times(ofN[1])
                .plus(
                    ComplexVector3.real(r.times(-cos * n * (n + 1) * theta.z() * pi))
                        .times(ofN[0].over(rho)));
        sums[k] = sums[k].plus(m.minus(curl.times(Complex.I)).times(weight));
      }
      double next = ((2 * n + 1) * r.z() * pi - (n + 1) * previous) / n;
      previous = pi;
      pi = next;
    }
    return new Field(
        sums[0].conjugate(), sums[1].times(inside ? index.over(mu) : Complex.ONE).conjugate());
  }

  /** The decay rate of a dipole at a distance from the centre, over that in its bare medium. */
  double decay(double distance, boolean radial, boolean electric) {
    boolean inside = distance < radius;
    Complex y = (inside ? index : Complex.ONE).times(wavenumber * distance);
    double sum = 1;
    for (int n = 1; n <= DECAY_TERMS; n++) {
      Riccati at = Riccati.at(n, y);
      Complex value = (inside ? at.psi() : at.xi()).over(y);
      Complex slope = (inside ? at.psiSlope() : at.xiSlope()).over(y);
      Complex own = reflection(n, electric, inside);
      Complex term =
          radial
              ? own.times(value.over(y)).times(value.over(y)).times(2.0 * n * (n + 1))
              : own.times(slope)
                  .times(slope)
                  .plus(reflection(n, !electric, inside).times(value).times(value));
      sum += 0.75 * (2 * n + 1) * term.re();
    }
    return sum;
  }

  private Complex reflection(int n, boolean electric, boolean inside) {
    Complex leaving = outer(n).xiSlope().over(outer(n).xi()).over(contrast(electric));
    return (inside ? inner(n).outgoingShare(leaving).reciprocal() : scattered(n, electric))
        .negated();
  }
}
