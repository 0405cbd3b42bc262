package org.juncta.multipole;

import java.util.Arrays;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.RunKernels.View;

/**
 * Interpolates patterns to finer directions, exactly up to the coarser degree. The sum of opposite
 * azimuths has the even m and their difference the odd ones. Either is a polynomial in cos θ, or
 * sin θ times one; a helicity swaps the two.
 */
final class Resampling {
  private final Directions coarse;
  private final Directions fine;
  private final RunKernels kernels;

  /** Without and with the factor sin θ: a row for each fine ring. */
  private final View[] polar = new View[2];

  /** For even and odd m: a row for each coarse step, and the transposes. */
  private final View[] around = new View[2];

  private final View[] aroundBack = new View[2];

  Resampling(Directions coarse, Directions fine, RunKernels kernels) {
    this.coarse = coarse;
    this.fine = fine;
    this.kernels = kernels;
    for (int parity = 0; parity < 2; parity++) {
      polar[parity] = new View(lagrange(parity), 0, coarse.rings);
      double[] forth = new double[coarse.half * fine.half];
      double[] back = new double[forth.length];
      for (int i = 0; i < forth.length; i++) {
        int from = i / fine.half;
        int to = i % fine.half;
        forth[i] = dirichlet(parity, fine.azimuth(to) - coarse.azimuth(from));
        back[to * coarse.half + from] = forth[i];
      }
      around[parity] = new View(forth, 0, fine.half);
      aroundBack[parity] = new View(back, 0, coarse.half);
    }
  }

  private double[] lagrange(int sines) {
    double[] matrix = new double[fine.rings * coarse.rings];
    double[] row = new double[coarse.rings];
    for (int to = 0; to < fine.rings; to++) {
      for (int from = 0; from < row.length; from++) {
        double gap = fine.cosine(to) - coarse.cosine(from);
        double weight = (1 - 2 * (from % 2)) * coarse.sine(from) * Math.sqrt(coarse.weight(from));
        // On a node, that one takes all.
        row[from] = weight / (gap == 0 ? 1e-100 : gap);
      }
      double sum = Arrays.stream(row).sum();
      for (int from = 0; from < row.length; from++) {
        matrix[to * row.length + from] =
            row[from] / sum * (sines == 0 ? 1 : fine.sine(to) / coarse.sine(from));
      }
    }
    return matrix;
  }

  private double dirichlet(int parity, double angle) {
    double sum = 0;
    for (int m = parity; m < coarse.half; m += 2) {
      sum += (m == 0 ? 1 : 2) * Math.cos(m * angle);
    }
    return sum / (2 * coarse.half);
  }

  /** The work on one channel, for one thread. */
  final class Resampler {
    private final int spin;
    private final boolean isIdle = coarse.degree == fine.degree;
    private final double[] onCoarse = new double[isIdle ? 0 : 2 * coarse.size];
    private final double[] between = new double[isIdle ? 0 : 4 * fine.rings * coarse.half];
    private final double[] onFine = new double[isIdle ? 0 : 2 * fine.size];

    Resampler(Channel channel) {
      spin = Math.abs(channel.kind().helicity);
    }

    /** The result lasts until the next call. */
    double[] refine(double[] pattern) {
      if (isIdle) {
        return pattern;
      }
      kernels.butterflies(2 * coarse.rings, coarse.half, pattern, onCoarse);
      for (int parity = 0; parity < 2; parity++) {
        for (int part = 0; part < 2; part++) {
          kernels.multiply(
              fine.rings,
              coarse.rings,
              coarse.half,
              polar[parity ^ spin],
              halves(onCoarse, part * coarse.rings, parity, coarse),
              halves(between, part * fine.rings, parity, coarse));
        }
        kernels.multiply(
            2 * fine.rings,
            coarse.half,
            fine.half,
            halves(between, 0, parity, coarse),
            around[parity],
            halves(onFine, 0, parity, fine));
      }
      kernels.butterflies(2 * fine.rings, fine.half, onFine, onFine);
      return onFine;
    }

    /** The transpose, which overwrites {@code result}. */
    void coarsen(double[] pattern, double[] result) {
      if (isIdle) {
        System.arraycopy(pattern, 0, result, 0, result.length);
        return;
      }
      kernels.butterflies(2 * fine.rings, fine.half, pattern, onFine);
      for (int parity = 0; parity < 2; parity++) {
        kernels.multiply(
            2 * fine.rings,
            fine.half,
            coarse.half,
            halves(onFine, 0, parity, fine),
            aroundBack[parity],
            halves(between, 0, parity, coarse));
        for (int part = 0; part < 2; part++) {
          kernels.multiply(
              coarse.rings,
              fine.rings,
              coarse.half,
              polar[parity ^ spin].transposed(),
              halves(between, part * fine.rings, parity, coarse),
              halves(result, part * coarse.rings, parity, coarse));
        }
      }
      kernels.butterflies(2 * coarse.rings, coarse.half, result, result);
    }
  }

  /** One half of each ring from {@code first} on. */
  private static View halves(double[] rings, int first, int which, Directions steps) {
    return new View(rings, (2 * first + which) * steps.half, 2 * steps.half);
  }
}
