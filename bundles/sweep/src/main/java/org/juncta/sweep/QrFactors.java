package org.juncta.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;

/**
 * Vectors as an orthonormal basis and an upper triangle, grown by one vector at a time.
 *
 * @param triangle column i has i + 1 entries
 */
record QrFactors(List<ComplexMatrix> basis, List<ComplexMatrix> triangle) {
  static final QrFactors EMPTY = new QrFactors(List.of(), List.of());

  private static final int INVERSE_ITERATIONS = 30;

  /** A vector that has less beside the earlier ones adds nothing new. */
  private static final double ROUNDING = 1e-14;

  QrFactors with(ComplexMatrix vector) {
    int size = basis.size();
    ComplexMatrix rest = vector.copy();
    ComplexMatrix own = new ComplexMatrix(size + 1, 1);
    for (int step = 0; step < 2 * size; step++) {
      int i = step % size;
      Complex part = basis.get(i).innerProduct(rest);
      rest.add(part.negated(), basis.get(i));
      own.set(i, 0, own.get(i, 0).plus(part));
    }
    double length = Math.max(rest.norm(), ROUNDING * vector.norm() + 1e-100);
    own.set(size, 0, Complex.real(length));
    return new QrFactors(
        appended(basis, rest.times(Complex.real(1 / length))), appended(triangle, own));
  }

  private static List<ComplexMatrix> appended(List<ComplexMatrix> list, ComplexMatrix item) {
    List<ComplexMatrix> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }

  private Complex entry(int row, int column) {
    return triangle.get(column).get(row, 0);
  }

  /** A combination of the first vectors, in the basis. */
  ComplexMatrix combined(Complex[] factors) {
    ComplexMatrix sum = new ComplexMatrix(basis.size(), 1);
    for (int i = 0; i < factors.length; i++) {
      for (int k = 0; k <= i; k++) {
        sum.set(k, 0, sum.get(k, 0).plus(entry(k, i).times(factors[i])));
      }
    }
    return sum;
  }

  /** The unit factors of the shortest combination of the first vectors, by inverse iteration. */
  Complex[] leastCombination(int count) {
    Complex[] w = new Complex[count];
    Arrays.setAll(w, i -> Complex.polar(1, i * i));
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      for (int i = 0; i < count; i++) {
        for (int k = 0; k < i; k++) {
          w[i] = w[i].minus(entry(k, i).conjugate().times(w[k]));
        }
        w[i] = w[i].over(entry(i, i));
      }
      for (int i = count - 1; i >= 0; i--) {
        for (int k = i + 1; k < count; k++) {
          w[i] = w[i].minus(entry(i, k).times(w[k]));
        }
        w[i] = w[i].over(entry(i, i));
      }
      double length = Arrays.stream(w).mapToDouble(Complex::abs).reduce(0, Math::hypot);
      Arrays.setAll(w, i -> w[i].times(1 / length));
    }
    return w;
  }
}
