package org.juncta.multipole;

import org.juncta.algebra.RunKernels;

/**
 * The real, orthonormal solid harmonics up to a degree, and their gradients. They are numbered by
 * m, then cosine or sine, then l; the sines of m = 0 are zero. For one thread.
 */
final class SolidHarmonics {
  final int degree;
  final double[] value;
  final double[] byX;
  final double[] byY;
  final double[] byZ;

  /** The l of each. */
  final int[] degrees;

  private final double[] ofLast;
  private final double[] ofLastButOne;

  SolidHarmonics(int degree) {
    this.degree = degree;
    int count = count(degree);
    value = new double[count];
    byX = new double[count];
    byY = new double[count];
    byZ = new double[count];
    degrees = new int[count];
    ofLast = new double[count];
    ofLastButOne = new double[count];
    for (int m = 0; m <= degree; m++) {
      for (int l = m; l <= degree; l++) {
        int at = start(m) + l - m;
        degrees[at] = l;
        degrees[at + degree + 1 - m] = l;
        if (l > m) {
          ofLast[at] = Math.sqrt((4.0 * l * l - 1) / (l * l - m * m));
          ofLastButOne[at] = l == m + 1 ? 0 : ofLast[at] / ofLast[at - 1];
        } else {
          ofLast[at] = m == 0 ? 0.5 / Math.sqrt(Math.PI) : Math.sqrt(m == 1 ? 3 : 1 + 0.5 / m);
        }
      }
    }
  }

  /** With padding. */
  static int count(int degree) {
    return RunKernels.padded((degree + 1) * (degree + 2));
  }

  /** The number of the first with this m. */
  int start(int m) {
    return m * (2 * degree + 3 - m);
  }

  /** Each is a polynomial in z and r², times the real or imaginary part of (x + iy)^m. */
  void evaluate(double x, double y, double z) {
    double squared = x * x + y * y + z * z;
    double re = 1;
    double im = 0;
    double lowerRe = 0;
    double lowerIm = 0;
    double first = 1;
    for (int m = 0; m <= degree; m++) {
      int cosine = start(m);
      int length = degree + 1 - m;
      first *= ofLast[cosine];
      double own = first;
      double perZ = 0;
      double perSquare = 0;
      double before = 0;
      double beforePerZ = 0;
      double beforePerSquare = 0;
      for (int at = cosine; at < cosine + length; at++) {
        if (at > cosine) {
          double a = ofLast[at];
          double b = ofLastButOne[at];
          double next = a * z * own - b * squared * before;
          double nextPerZ = a * (own + z * perZ) - b * squared * beforePerZ;
          double nextPerSquare = a * z * perSquare - b * (before + squared * beforePerSquare);
          before = own;
          beforePerZ = perZ;
          beforePerSquare = perSquare;
          own = next;
          perZ = nextPerZ;
          perSquare = nextPerSquare;
        }
        double alongX = 2 * x * perSquare;
        double alongY = 2 * y * perSquare;
        double alongZ = 2 * z * perSquare + perZ;
        value[at] = own * re;
        byX[at] = alongX * re + own * lowerRe;
        byY[at] = alongY * re - own * lowerIm;
        byZ[at] = alongZ * re;
        value[at + length] = own * im;
        byX[at + length] = alongX * im + own * lowerIm;
        byY[at + length] = alongY * im + own * lowerRe;
        byZ[at + length] = alongZ * im;
      }
      lowerRe = (m + 1) * re;
      lowerIm = (m + 1) * im;
      double turned = re * x - im * y;
      im = re * y + im * x;
      re = turned;
    }
  }
}
