package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.SAMPLES;

import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.PairKernels;

/** A kernel, made ready to be sampled. Its values leave out the factor 1 / 4π. */
final class Radial {
  /** Waves that have decayed by this exponent are left out. */
  static final double NEGLIGIBLE_EXPONENT = 25;

  private static final double SERIES_LIMIT = 0.1;
  private static final int SERIES_TERMS = 10;
  private static final ThreadLocal<double[]> SQUARES =
      ThreadLocal.withInitial(() -> new double[SAMPLES]);

  private final Kernel kernel;
  private final Complex wavenumber;
  private final PairKernels kernels;

  Radial(Kernel kernel, PairKernels kernels) {
    this.kernel = kernel;
    this.kernels = kernels;
    if (kernel instanceof Kernel.Dynamic rest) {
      wavenumber = rest.wavenumber();
    } else if (kernel instanceof Kernel.Helmholtz || kernel instanceof Kernel.Gaussian) {
      wavenumber = kernel.farWavenumber();
    } else {
      throw new IllegalArgumentException("there is no rule for the kernel " + kernel);
    }
  }

  Complex wavenumber() {
    return wavenumber;
  }

  /** Whether G has the singularity 1 / R. */
  boolean isSingular() {
    return !(kernel instanceof Kernel.Dynamic);
  }

  boolean isWave() {
    return kernel.isSphericalWave();
  }

  /** The reciprocal of the length over which G R changes much. */
  double rate() {
    return kernel instanceof Kernel.Gaussian gaussian ? 2 / gaussian.range() : wavenumber.abs();
  }

  /** Triangles whose centroids are farther apart than this do not interact. */
  double cutoff(double sumOfRadii) {
    if (kernel instanceof Kernel.Gaussian gaussian) {
      return Math.max(gaussian.cutoff(), sumOfRadii);
    }
    return isSingular() && wavenumber.im() < 0
        ? sumOfRadii - NEGLIGIBLE_EXPONENT / wavenumber.im()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Writes G and G' / R as {@link PairKernels#helmholtz} does; if {@code smooth}, without 1 / R.
   */
  void sample(double[] distances, int count, boolean smooth, double[] values) {
    if (kernel instanceof Kernel.Gaussian gaussian) {
      sampleGaussian(gaussian.range(), distances, count, smooth, values);
    } else if (smooth || !isSingular()) {
      sampleDynamic(distances, count, values);
    } else {
      kernels.helmholtz(distances, count, wavenumber, values);
    }
  }

  /** A decaying wave at the distance R² is exp(−R²/δ²) / R², and the kernels make that on SIMD. */
  private void sampleGaussian(
      double range, double[] distances, int count, boolean smooth, double[] values) {
    double[] squares = SQUARES.get();
    for (int i = 0; i < count; i++) {
      squares[i] = distances[i] * distances[i];
    }
    kernels.helmholtz(squares, count, new Complex(0, -1 / (range * range)), values);
    for (int i = 0; i < count; i++) {
      values[i] *= distances[i];
    }
    for (int i = 0; smooth && i < count; i++) {
      values[i] -= 1 / distances[i];
    }
  }

  private void sampleDynamic(double[] distances, int count, double[] values) {
    kernels.helmholtz(distances, count, wavenumber, values);
    double seriesBelow = SERIES_LIMIT / wavenumber.abs();
    for (int i = 0; i < count; i++) {
      double inverse = 1 / distances[i];
      if (distances[i] < seriesBelow) {
        sumSeries(distances[i], inverse, values, i);
      } else {
        values[i] -= inverse;
        values[2 * SAMPLES + i] += inverse * inverse * inverse;
      }
    }
  }

  /** With z = −iκR, G R is the sum of zⁿ / n! and G' R² that of (n − 1) zⁿ / n!, from n = 1. */
  private void sumSeries(double distance, double inverse, double[] values, int i) {
    double zRe = wavenumber.im() * distance;
    double zIm = -wavenumber.re() * distance;
    double termRe = zRe;
    double termIm = zIm;
    double re = termRe;
    double im = termIm;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int n = 2; n <= SERIES_TERMS; n++) {
      double nextRe = (termRe * zRe - termIm * zIm) * (1.0 / n);
      termIm = (termRe * zIm + termIm * zRe) * (1.0 / n);
      termRe = nextRe;
      re += termRe;
      im += termIm;
      slopeRe += (n - 1) * termRe;
      slopeIm += (n - 1) * termIm;
    }
    values[i] = re * inverse;
    values[SAMPLES + i] = im * inverse;
    values[2 * SAMPLES + i] = slopeRe * inverse * inverse * inverse;
    values[3 * SAMPLES + i] = slopeIm * inverse * inverse * inverse;
  }
}
