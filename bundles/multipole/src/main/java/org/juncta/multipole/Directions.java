package org.juncta.multipole;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.RunKernels;
import org.juncta.geometry.Vector3;

/**
 * Directions that integrate the product of two harmonics of a degree: Gauss points in cos θ, and
 * equal steps in φ. A <em>pattern</em> has the real parts ring by ring, and then the imaginary
 * ones.
 */
final class Directions {
  final int degree;
  final int rings;

  /** The steps in half a ring. */
  final int half;

  final int size;
  private final GaussLegendre rule;
  private final Complex[] turns;

  Directions(int degree) {
    this.degree = degree;
    rings = degree + 1;
    half = RunKernels.padded(rings);
    size = size(degree);
    rule = new GaussLegendre(rings);
    turns = new Complex[2 * half];
    Arrays.setAll(turns, step -> Complex.polar(1, azimuth(step)));
  }

  static int size(int degree) {
    return 2 * (degree + 1) * RunKernels.padded(degree + 1);
  }

  double[] pattern() {
    return new double[2 * size];
  }

  double cosine(int ring) {
    return 2 * rule.point(ring) - 1;
  }

  double sine(int ring) {
    return 2 * Math.sqrt(rule.point(ring) * (1 - rule.point(ring)));
  }

  double azimuth(int step) {
    return Math.PI * step / half;
  }

  /** The solid angle of each direction in a ring. */
  double weight(int ring) {
    return 2 * Math.PI / half * rule.weight(ring);
  }

  /** Each direction's product with a vector. */
  double[] along(Vector3 vector) {
    double[] products = new double[size];
    for (int ring = 0, at = 0; ring < rings; ring++) {
      double sine = sine(ring);
      double upright = cosine(ring) * vector.z();
      for (Complex turn : turns) {
        products[at++] = upright + sine * (turn.re() * vector.x() + turn.im() * vector.y());
      }
    }
    return products;
  }

  /** The pattern exp(iκ k̂·step). */
  double[] shift(Complex wavenumber, Vector3 step) {
    double[] lengths = along(step);
    double[] pattern = pattern();
    for (int i = 0; i < size; i++) {
      double growth = Math.exp(-wavenumber.im() * lengths[i]);
      pattern[i] = growth * Math.cos(wavenumber.re() * lengths[i]);
      pattern[size + i] = growth * Math.sin(wavenumber.re() * lengths[i]);
    }
    return pattern;
  }

  /** The pattern by which a cube's outgoing waves become incoming ones, a step away. */
  double[] translator(Complex wavenumber, Vector3 step) {
    Complex[] terms = hankelTerms(wavenumber, step.length());
    double[] cosines = along(step.unit());
    double[] pattern = pattern();
    int length = 2 * half;
    double[] x = new double[length];
    for (int ring = 0; ring < rings; ring++) {
      System.arraycopy(cosines, ring * length, x, 0, length);
      double[][] sums = legendreSums(terms, weight(ring), x);
      System.arraycopy(sums[0], 0, pattern, ring * length, length);
      System.arraycopy(sums[1], 0, pattern, size + ring * length, length);
    }
    return pattern;
  }

  /** −iκ (−i)ˡ (2l + 1) hₗ(κ distance), of the second kind. */
  private Complex[] hankelTerms(Complex wavenumber, double distance) {
    Complex z = wavenumber.times(distance);
    Complex inverse = z.reciprocal();
    Complex before = Complex.polar(Math.exp(z.im()), -z.re()).times(inverse);
    Complex hankel = before.times(Complex.I);
    Complex factor = wavenumber;
    Complex[] terms = new Complex[degree + 1];
    for (int l = 0; l <= degree; l++) {
      factor = factor.times(Complex.I).negated();
      terms[l] = factor.times(hankel).times(2 * l + 1);
      Complex next = hankel.times(inverse).times(2 * l + 1).minus(before);
      before = hankel;
      hankel = next;
    }
    return terms;
  }

  /** The inner loop has one index, so that the JIT puts it on SIMD. */
  private static double[][] legendreSums(Complex[] terms, double weight, double[] x) {
    double[] re = new double[x.length];
    double[] im = new double[x.length];
    double[] before = new double[x.length];
    double[] legendre = new double[x.length];
    Arrays.fill(legendre, weight);
    for (int l = 0; l < terms.length; l++) {
      double termRe = terms[l].re();
      double termIm = terms[l].im();
      double ofLast = (2.0 * l + 1) / (l + 1);
      double ofLastButOne = l / (l + 1.0);
      for (int i = 0; i < x.length; i++) {
        re[i] += termRe * legendre[i];
        im[i] += termIm * legendre[i];
        before[i] = ofLast * x[i] * legendre[i] - ofLastButOne * before[i];
      }
      double[] next = before;
      before = legendre;
      legendre = next;
    }
    return new double[][] {re, im};
  }
}
