package org.juncta.algebra.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;

/** The largest eigenvalue of a Hermitian operator that has no negative one. */
public final class Lanczos {
  /**
   * The estimate only rises. It is taken once this many steps have raised it by next to nothing.
   */
  private static final int QUIET_STEPS = 8;

  private static final double TOLERANCE = 1e-6;

  private Lanczos() {}

  /**
   * Infinite if the operator gives something that is not finite. {@code progress} hears of each
   * step.
   */
  public static double largestEigenvalue(LinearOperator operator, IntConsumer progress) {
    int size = operator.rows();
    Random random = new Random(size);
    ComplexMatrix next = new ComplexMatrix(size, 1);
    Arrays.setAll(next.re(0), i -> random.nextGaussian());
    Arrays.setAll(next.im(0), i -> random.nextGaussian());
    List<ComplexMatrix> basis = new ArrayList<>();
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    double[] estimates = new double[size];
    for (int step = 0; ; step++) {
      ComplexMatrix unit = next.times(Complex.real(1 / next.norm()));
      basis.add(unit);
      next = operator.apply(unit);
      diagonal[step] = unit.innerProduct(next).re();
      for (int back = step; back >= 0; back--) {
        next.add(basis.get(back).innerProduct(next).negated(), basis.get(back));
      }
      beside[step] = next.norm();
      if (!Double.isFinite(beside[step])) {
        return Double.POSITIVE_INFINITY;
      }
      double estimate = largestOfTridiagonal(diagonal, beside, step + 1);
      estimates[step] = estimate;
      boolean settled =
          step >= QUIET_STEPS && estimate - estimates[step - QUIET_STEPS] <= TOLERANCE * estimate;
      if (settled || step == size - 1 || beside[step] <= 1e-12 * estimate) {
        return estimate;
      }
      progress.accept(1);
    }
  }

  private static double largestOfTridiagonal(double[] diagonal, double[] beside, int size) {
    SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM();
    if (!qr.process(size, Arrays.copyOf(diagonal, size), Arrays.copyOf(beside, size))) {
      throw new IllegalStateException("the symmetric QR iteration did not converge");
    }
    return IntStream.range(0, size).mapToDouble(qr::getEigenvalue).max().orElseThrow();
  }
}
