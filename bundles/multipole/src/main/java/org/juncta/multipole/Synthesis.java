package org.juncta.multipole;

import org.juncta.algebra.RunKernels;
import org.juncta.algebra.RunKernels.View;

/**
 * Turns a leaf's moments into its pattern, and a pattern that arrives into spherical waves. The
 * moment of a cosine radiates iˡ (τ cos mφ ∓ iπ sin mφ), and that of a sine iˡ (τ sin mφ ± iπ cos
 * mφ), with Mie's τ and π for a helicity. For a scalar, τ is Legendre's function and π is zero.
 */
final class Synthesis {
  /** The real parts of the powers of i. */
  private static final int[] TURN = {1, 0, -1, 0};

  private final SolidHarmonics harmonics;
  private final Directions directions;
  private final RunKernels kernels;
  private final int helicity;
  private final int orders;
  private final int count;

  /** The padded number of rings. */
  private final int rings;

  /** The padded number of sines and cosines, and of the τ and π with one m. */
  private final int waves;

  /** For each m: rows of τ and π for each l in turn, and the transpose. */
  private final double[][] polar;

  private final double[][] polarBack;
  private final double[] around;
  private final double[] aroundBack;

  Synthesis(int degree, Directions directions, Channel channel, RunKernels kernels) {
    this.directions = directions;
    this.kernels = kernels;
    harmonics = new SolidHarmonics(degree);
    helicity = channel.kind().helicity;
    orders = degree + 1;
    count = SolidHarmonics.count(degree);
    rings = RunKernels.padded(directions.rings);
    waves = RunKernels.padded(2 * orders);
    polar = new double[orders][2 * orders * rings];
    polarBack = new double[orders][directions.rings * waves];
    for (int ring = 0; ring < directions.rings; ring++) {
      tabulate(ring);
    }
    int steps = 2 * directions.half;
    around = new double[2 * orders * steps];
    aroundBack = new double[steps * waves];
    for (int i = 0; i < around.length; i++) {
      int wave = i / steps;
      int m = wave / 2;
      double angle = m * directions.azimuth(i % steps);
      around[i] = wave % 2 == 0 ? Math.cos(angle) : Math.sin(angle);
      aroundBack[i % steps * waves + wave] = around[i];
    }
  }

  private void tabulate(int ring) {
    double sine = directions.sine(ring);
    double cosine = directions.cosine(ring);
    harmonics.evaluate(sine, 0, cosine);
    for (int m = 0; m < orders; m++) {
      for (int l = m; l < orders; l++) {
        int at = harmonics.start(m) + l - m;
        double norm = l == 0 ? 0 : 1 / Math.sqrt(l * (l + 1));
        double slope = cosine * harmonics.byX[at] - sine * harmonics.byZ[at];
        double[] pair = {
          helicity == 0 ? harmonics.value[at] : norm * slope,
          helicity * norm * m * harmonics.value[at] / sine
        };
        for (int k = 0; k < 2; k++) {
          polar[m][(2 * (l - m) + k) * rings + ring] = pair[k];
          polarBack[m][ring * waves + 2 * (l - m) + k] = pair[k];
        }
      }
    }
  }

  /** The work of one thread. */
  final class Synthesiser {
    /** For one m, as {@link #spread} writes them. */
    private final double[] terms = new double[4 * waves];

    private final double[] onRings = new double[2 * waves * rings];

    void radiate(double[] moments, double[] pattern) {
      for (int m = 0; m < orders; m++) {
        for (int l = m; l < orders; l++) {
          spread(moments, m, l);
        }
        kernels.multiply(
            4,
            2 * (orders - m),
            rings,
            new View(terms, 0, waves),
            new View(polar[m], 0, rings),
            new View(onRings, 4 * m * rings, rings));
      }
      int steps = 2 * directions.half;
      for (int part = 0; part < 2; part++) {
        kernels.multiply(
            directions.rings,
            2 * orders,
            steps,
            new View(onRings, part * rings, 1, 2 * rings),
            new View(around, 0, steps),
            new View(pattern, part * directions.size, steps));
      }
    }

    /** Writes the factors of τ and π, in the rows Re cos, Im cos, Re sin and Im sin. */
    private void spread(double[] moments, int m, int l) {
      int cosine = harmonics.start(m) + l - m;
      int sine = cosine + orders - m;
      int re = TURN[l & 3];
      int im = TURN[(l + 3) & 3];
      double cosineRe = re * moments[cosine] - im * moments[count + cosine];
      double cosineIm = re * moments[count + cosine] + im * moments[cosine];
      double sineRe = re * moments[sine] - im * moments[count + sine];
      double sineIm = re * moments[count + sine] + im * moments[sine];
      int at = 2 * (l - m);
      terms[at] = cosineRe;
      terms[at + 1] = -sineIm;
      terms[waves + at] = cosineIm;
      terms[waves + at + 1] = sineRe;
      terms[2 * waves + at] = sineRe;
      terms[2 * waves + at + 1] = cosineIm;
      terms[3 * waves + at] = sineIm;
      terms[3 * waves + at + 1] = -cosineRe;
    }

    /** The adjoint of {@link #radiate}. */
    double[] receive(double[] pattern) {
      int steps = 2 * directions.half;
      kernels.multiply(
          2 * directions.rings,
          steps,
          waves,
          new View(pattern, 0, steps),
          new View(aroundBack, 0, waves),
          new View(onRings, 0, waves));
      double[] field = new double[2 * count];
      for (int m = 0; m < orders; m++) {
        for (int part = 0; part < 2; part++) {
          kernels.multiply(
              2,
              directions.rings,
              RunKernels.padded(2 * (orders - m)),
              new View(onRings, part * directions.rings * waves + 2 * m, 1, waves),
              new View(polarBack[m], 0, waves),
              new View(terms, part * waves, 2 * waves));
        }
        for (int l = m; l < orders; l++) {
          gather(field, m, l);
        }
      }
      return field;
    }

    private void gather(double[] field, int m, int l) {
      int at = 2 * (l - m);
      double cosineRe = terms[at] - terms[3 * waves + at + 1];
      double cosineIm = terms[waves + at] + terms[2 * waves + at + 1];
      double sineRe = terms[2 * waves + at] + terms[waves + at + 1];
      double sineIm = terms[3 * waves + at] - terms[at + 1];
      int cosine = harmonics.start(m) + l - m;
      int sine = cosine + orders - m;
      int re = TURN[l & 3];
      int im = TURN[(l + 3) & 3];
      field[cosine] = re * cosineRe + im * cosineIm;
      field[count + cosine] = re * cosineIm - im * cosineRe;
      field[sine] = re * sineRe + im * sineIm;
      field[count + sine] = re * sineIm - im * sineRe;
    }
  }
}
