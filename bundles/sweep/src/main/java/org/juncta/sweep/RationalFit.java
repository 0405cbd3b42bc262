package org.juncta.sweep;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;

/**
 * One rational function through vectors uᵢ at points xᵢ: Σ wᵢ uᵢ / (x − xᵢ) over Σ wᵢ / (x − xᵢ).
 * Immutable.
 */
final class RationalFit {

  private static final int ROOT_ITERATIONS = 100;

  private final double[] points;
  private final QrFactors vectors;
  private final double noise;
  private final Lazy<Complex[]> weights;

  /** Through no point yet. {@code noise} is a relative error that is not worth a further pole. */
  RationalFit(double noise) {
    this(new double[0], QrFactors.EMPTY, noise);
  }

  private RationalFit(double[] points, QrFactors vectors, double noise) {
    this.points = points;
    this.vectors = vectors;
    this.noise = noise;
    weights = new Lazy<>(() -> Denominator.weights(points, vectors, noise));
  }

  int size() {
    return points.length;
  }

  /** With one more point, which must differ from the others. */
  RationalFit with(double point, ComplexMatrix vector) {
    double[] more = Arrays.copyOf(points, size() + 1);
    more[size()] = point;
    return new RationalFit(more, vectors.with(vector), noise);
  }

  /**
   * Through all but one of the points. Its vectors are only their coordinates in this one's basis.
   */
  RationalFit without(int left) {
    RationalFit rest = new RationalFit(noise);
    for (int i = 0; i < size(); i++) {
      rest = i == left ? rest : rest.with(points[i], vectors.combined(factors(points[i])));
    }
    return rest;
  }

  /** The factor of each vector in the value at a point. */
  Complex[] factors(double point) {
    Complex[] factors = new Complex[size()];
    if (Arrays.stream(points).anyMatch(own -> own == point)) {
      Arrays.setAll(factors, i -> points[i] == point ? Complex.ONE : Complex.ZERO);
      return factors;
    }
    Complex denominator = sum(Complex.real(point), 1);
    Arrays.setAll(factors, i -> weights.get()[i].times(1 / (point - points[i])).over(denominator));
    return factors;
  }

  /** Σ wᵢ / (z − xᵢ) to a power. */
  private Complex sum(Complex z, int power) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < size(); i++) {
      Complex inverse = z.minus(Complex.real(points[i])).reciprocal();
      sum = sum.plus(weights.get()[i].times(power == 1 ? inverse : inverse.times(inverse)));
    }
    return sum;
  }

  /** The length of a combination of the vectors. */
  double length(Complex[] factors) {
    return vectors.combined(factors).norm();
  }

  /** The relative difference at a point from a fit that this one was grown from. */
  double distance(RationalFit earlier, double point) {
    Complex[] own = factors(point);
    Complex[] other = earlier.factors(point);
    Complex[] difference = new Complex[size()];
    Arrays.setAll(difference, i -> i < other.length ? own[i].minus(other[i]) : own[i]);
    double distance = length(difference) / length(own);
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  /** The relative difference of a vector from the value at a point. */
  double error(double point, ComplexMatrix vector) {
    return with(point, vector).distance(this, point);
  }

  /** But for a smooth factor, the error is in proportion to this. */
  double doubt(double point) {
    return 1 / sum(Complex.real(point), 1).abs();
  }

  /** The zeros of the denominator, by Aberth's method. */
  List<Complex> poles() {
    double low = Arrays.stream(points).min().orElse(0);
    double high = Arrays.stream(points).max().orElse(0);
    Complex[] roots = new Complex[Math.max(0, size() - 1)];
    Arrays.setAll(
        roots,
        i ->
            Complex.polar(0.6 * (high - low), 0.4 + 2 * Math.PI * i / roots.length)
                .plus(Complex.real((low + high) / 2)));
    for (int iteration = 0; iteration < ROOT_ITERATIONS; iteration++) {
      for (int i = 0; i < roots.length; i++) {
        Complex slope = sum(roots[i], 2).over(sum(roots[i], 1)).negated();
        for (int k = 0; k < size(); k++) {
          slope = slope.plus(roots[i].minus(Complex.real(points[k])).reciprocal());
          if (k != i && k < roots.length) {
            slope = slope.minus(roots[i].minus(roots[k]).reciprocal());
          }
        }
        Complex step = slope.reciprocal();
        roots[i] = Double.isFinite(step.abs()) ? roots[i].minus(step) : roots[i];
      }
    }
    return List.of(roots);
  }

  /** The factor of each vector in the residue at a pole. */
  Complex[] residue(Complex pole) {
    Complex slope = sum(pole, 2).negated();
    Complex[] factors = new Complex[size()];
    Arrays.setAll(
        factors, i -> weights.get()[i].over(pole.minus(Complex.real(points[i]))).over(slope));
    return factors;
  }

  static ComplexMatrix combined(Complex[] factors, List<ComplexMatrix> vectors) {
    ComplexMatrix sum = new ComplexMatrix(vectors.get(0).rows(), vectors.get(0).columns());
    for (int i = 0; i < factors.length; i++) {
      sum.add(factors[i], vectors.get(i));
    }
    return sum;
  }
}
