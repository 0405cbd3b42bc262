package org.juncta.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;

/**
 * Minimal rational interpolation: the polynomial q for which the interpolant of q u has the least
 * leading coefficient, Σ wᵢ uᵢ. Any degree beyond what the vectors show would be spent on their
 * noise, as poles that are none, so q has the lowest that does as well.
 */
final class Denominator {
  private static final double AS_WELL = 2;

  private Denominator() {}

  /**
   * The barycentric weights. {@code noise} is a relative error that is not worth a further pole.
   */
  static Complex[] weights(double[] points, QrFactors vectors, double noise) {
    double[] lengths = vectors.triangle().stream().mapToDouble(ComplexMatrix::norm).toArray();
    List<ComplexMatrix> polynomials = polynomials(points, lengths);
    QrFactors leading = QrFactors.EMPTY;
    for (ComplexMatrix polynomial : polynomials) {
      leading = leading.with(vectors.combined(over(lengths, polynomial)));
    }
    double aim =
        Math.max(noise, AS_WELL * leading.combined(leading.leastCombination(points.length)).norm());
    int terms = 1;
    while (terms < points.length
        && leading.combined(leading.leastCombination(terms)).norm() > aim) {
      terms++;
    }
    return over(lengths, RationalFit.combined(leading.leastCombination(terms), polynomials));
  }

  private static Complex[] over(double[] lengths, ComplexMatrix column) {
    return IntStream.range(0, lengths.length)
        .mapToObj(i -> column.get(i, 0).times(1 / lengths[i]))
        .toArray(Complex[]::new);
  }

  /** The weights of polynomials of rising degree, times the vectors' lengths, made orthonormal. */
  private static List<ComplexMatrix> polynomials(double[] points, double[] lengths) {
    double low = Arrays.stream(points).min().orElseThrow();
    double span = Arrays.stream(points).max().orElseThrow() - low;
    double[] x =
        Arrays.stream(points).map(point -> span > 0 ? 4 * (point - low) / span - 2 : 0).toArray();
    ComplexMatrix next = new ComplexMatrix(x.length, 1);
    Arrays.setAll(
        next.re(0),
        i ->
            IntStream.range(0, x.length)
                .filter(k -> k != i)
                .mapToDouble(k -> 1 / (x[i] - x[k]))
                .reduce(lengths[i], (a, b) -> a * b));
    QrFactors found = QrFactors.EMPTY;
    for (int degree = 0; degree < x.length; degree++) {
      found = found.with(next);
      double[] last = found.basis().get(degree).re(0);
      Arrays.setAll(next.re(0), i -> x[i] * last[i]);
    }
    return found.basis();
  }
}
