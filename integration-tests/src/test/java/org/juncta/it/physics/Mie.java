package org.juncta.it.physics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;

/**
 * Mie's series for concentric spheres under the wave x̂ exp(−iκz). Media are given for the time
 * factor exp(+iωt), and conjugated to the textbooks' exp(−iωt) inside.
 */
final class Mie {
  /** A medium that reaches out to a radius, and the relative admittance of a sheet there. */
  record Layer(double radius, Complex epsilon, Complex mu, Complex sheet) {
    Layer(double radius, Complex epsilon, Complex mu) {
      this(radius, epsilon, mu, Complex.ZERO);
    }

    Layer(double radius, Complex epsilon) {
      this(radius, epsilon, Complex.ONE);
    }
  }

  private final double wavenumber;
  private final Complex[] electric;
  private final Complex[] magnetic;

  /** In vacuum; the layers run from the core outwards. */
  Mie(double vacuumWavenumber, Layer... layers) {
    this(vacuumWavenumber, 1, 1, layers);
  }

  Mie(double vacuumWavenumber, double backgroundEpsilon, double backgroundMu, Layer... layers) {
    wavenumber = vacuumWavenumber * Math.sqrt(backgroundEpsilon * backgroundMu);
    List<Layer> relative =
        Stream.of(layers)
            .map(
                layer ->
                    new Layer(
                        layer.radius * wavenumber,
                        layer.epsilon.conjugate().times(1 / backgroundEpsilon),
                        layer.mu.conjugate().times(1 / backgroundMu),
                        layer.sheet.conjugate().times(Math.sqrt(backgroundMu / backgroundEpsilon))))
            .toList();
    double size = relative.get(layers.length - 1).radius;
    int terms = Math.max(DipoleSeries.TERMS + 1, (int) (size + 5 * Math.cbrt(size)) + 5);
    electric = new Complex[terms];
    magnetic = new Complex[terms];
    for (int n = 1; n < terms; n++) {
      electric[n] = coefficient(n, relative, true);
      magnetic[n] = coefficient(n, relative, false);
    }
  }

  /** The coefficient aₙ if electric, or else bₙ, for the time factor exp(−iωt). */
  Complex coefficient(int n, boolean isElectric) {
    return (isElectric ? electric : magnetic)[n];
  }

  /** Carries (index / ε or μ) f′ / f, which jumps only at sheets, from the core to the outside. */
  private static Complex coefficient(int n, List<Layer> layers, boolean isElectric) {
    Complex admittance = Complex.ZERO;
    double inner = 0;
    for (Layer layer : layers) {
      Complex index = layer.epsilon.times(layer.mu).sqrt();
      Complex factor = index.over(isElectric ? layer.epsilon : layer.mu);
      Complex outgoing =
          inner == 0
              ? Complex.ZERO
              : Riccati.at(n, index.times(inner)).outgoingShare(admittance.over(factor));
      admittance = factor.times(Riccati.at(n, index.times(layer.radius)).logSlope(outgoing));
      Complex jump = layer.sheet.times(Complex.I);
      admittance =
          isElectric
              ? admittance.over(Complex.ONE.plus(jump.times(admittance)))
              : admittance.minus(jump);
      inner = layer.radius;
    }
    return Riccati.at(n, Complex.real(inner)).outgoingShare(admittance);
  }

  /** ψ = z j_n(z) and ξ = z h_n(z) with their derivatives; a radial function is f = ψ − share·ξ. */
  record Riccati(Complex psi, Complex psiSlope, Complex xi, Complex xiSlope) {
    static Riccati at(int n, Complex z) {
      Complex previous = z.times(Complex.I).exp();
      Complex xi = previous.times(Complex.I).negated();
      for (int k = 0; k < n; k++) {
        Complex next = xi.times(2 * k + 1).over(z).minus(previous);
        previous = xi;
        xi = next;
      }
      Complex xiSlope = previous.minus(xi.times(n).over(z));
      // ψ′/ψ is stable only downwards. The Wronskian ψξ′ − ψ′ξ = i then gives ψ.
      Complex logSlope = Complex.ZERO;
      for (int k = n + 40 + (int) (2 * z.abs()); k > n; k--) {
        Complex ratio = Complex.real(k).over(z);
        logSlope = ratio.minus(logSlope.plus(ratio).reciprocal());
      }
      Complex psi = Complex.I.over(xiSlope.minus(logSlope.times(xi)));
      return new Riccati(psi, psi.times(logSlope), xi, xiSlope);
    }

    Complex outgoingShare(Complex logSlope) {
      return psiSlope.minus(logSlope.times(psi)).over(xiSlope.minus(logSlope.times(xi)));
    }

    Complex logSlope(Complex share) {
      return psiSlope.minus(share.times(xiSlope)).over(psi.minus(share.times(xi)));
    }
  }

  /** The θ and φ components of F, in E = F exp(−iκr) / r, for angles in degrees. */
  Complex[] farField(double theta, double phi) {
    double cosine = Math.cos(Math.toRadians(theta));
    Complex across = Complex.ZERO;
    Complex along = Complex.ZERO;
    double previous = 0;
    double pi = 1;
    for (int n = 1; n < electric.length; n++) {
      double tau = n * cosine * pi - (n + 1) * previous;
      double weight = (2.0 * n + 1) / n / (n + 1);
      across = across.plus(electric[n].times(weight * pi)).plus(magnetic[n].times(weight * tau));
      along = along.plus(electric[n].times(weight * tau)).plus(magnetic[n].times(weight * pi));
      double next = ((2 * n + 1) * cosine * pi - (n + 1) * previous) / n;
      previous = pi;
      pi = next;
    }
    Complex scale = new Complex(0, -1 / wavenumber);
    return new Complex[] {
      along.conjugate().times(scale).times(Math.cos(Math.toRadians(phi))),
      across.conjugate().times(scale).times(-Math.sin(Math.toRadians(phi)))
    };
  }

  /** The radar cross section at θ = 0, 5 … 180°, for φ = 0 and then φ = 90°. */
  double[] rcs() {
    return IntStream.range(0, 74)
        .mapToObj(row -> farField(5 * (row % 37), row < 37 ? 0 : 90))
        .mapToDouble(field -> 4 * Math.PI * (field[0].absSquared() + field[1].absSquared()))
        .toArray();
  }

  double scattering() {
    return sum(Complex::absSquared);
  }

  double extinction() {
    return sum(Complex::re);
  }

  double absorption() {
    return extinction() - scattering();
  }

  private double sum(ToDoubleFunction<Complex> part) {
    double sum = 0;
    for (int n = 1; n < electric.length; n++) {
      sum += (2 * n + 1) * (part.applyAsDouble(electric[n]) + part.applyAsDouble(magnetic[n]));
    }
    return 2 * Math.PI * sum / wavenumber / wavenumber;
  }
}
