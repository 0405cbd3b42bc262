package org.juncta.assembly.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.juncta.algebra.RunKernels;

/** The loops over runs on SIMD. The runs are short, so a vector holds at most four doubles. */
final class VectorRunKernels implements RunKernels {
  private static final VectorSpecies<Double> DOUBLES =
      Lanes.DOUBLES.length() > STEP ? DoubleVector.SPECIES_256 : Lanes.DOUBLES;
  private static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(
          float.class, VectorShape.forBitSize(Math.max(64, DOUBLES.vectorBitSize() / 2)));
  private static final int LANES = DOUBLES.length();

  @Override
  public void multiply(int rows, int inner, int width, View a, View b, View c) {
    for (int row = 0; row < rows; row += 4) {
      for (int n = 0; n < width; n += 2 * LANES) {
        tile(row, rows - 1, n, Math.min(n + LANES, width - LANES), inner, a, b, c);
      }
    }
  }

  /** Four rows of two vectors stay in registers. Past an edge, a row or a vector is done twice. */
  private static void tile(
      int row, int last, int left, int right, int inner, View a, View b, View c) {
    int row1 = Math.min(row + 1, last);
    int row2 = Math.min(row + 2, last);
    int row3 = Math.min(row + 3, last);
    double[] weights = a.values();
    double[] runs = b.values();
    int at = a.at() + row * a.down();
    int to1 = (row1 - row) * a.down();
    int to2 = (row2 - row) * a.down();
    int to3 = (row3 - row) * a.down();
    int across = a.across();
    int down = b.down();
    int from = b.at() + left;
    int next = right - left;
    DoubleVector left0 = broadcast(DOUBLES, 0);
    DoubleVector right0 = left0;
    DoubleVector left1 = left0;
    DoubleVector right1 = left0;
    DoubleVector left2 = left0;
    DoubleVector right2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right3 = left0;
    for (int k = 0; k < inner; k++, at += across, from += down) {
      DoubleVector x = fromArray(DOUBLES, runs, from);
      DoubleVector y = fromArray(DOUBLES, runs, from + next);
      DoubleVector weight = broadcast(DOUBLES, weights[at]);
      left0 = weight.fma(x, left0);
      right0 = weight.fma(y, right0);
      weight = broadcast(DOUBLES, weights[at + to1]);
      left1 = weight.fma(x, left1);
      right1 = weight.fma(y, right1);
      weight = broadcast(DOUBLES, weights[at + to2]);
      left2 = weight.fma(x, left2);
      right2 = weight.fma(y, right2);
      weight = broadcast(DOUBLES, weights[at + to3]);
      left3 = weight.fma(x, left3);
      right3 = weight.fma(y, right3);
    }
    double[] out = c.values();
    int place = c.at() + row * c.down();
    left0.intoArray(out, place + left);
    right0.intoArray(out, place + right);
    place = c.at() + row1 * c.down();
    left1.intoArray(out, place + left);
    right1.intoArray(out, place + right);
    place = c.at() + row2 * c.down();
    left2.intoArray(out, place + left);
    right2.intoArray(out, place + right);
    place = c.at() + row3 * c.down();
    left3.intoArray(out, place + left);
    right3.intoArray(out, place + right);
  }

  @Override
  public void butterflies(int pairs, int width, double[] from, double[] to) {
    for (int start = 0; start < 2 * pairs * width; start += 2 * width) {
      for (int n = start; n < start + width; n += LANES) {
        DoubleVector first = fromArray(DOUBLES, from, n);
        DoubleVector second = fromArray(DOUBLES, from, n + width);
        first.add(second).intoArray(to, n);
        first.sub(second).intoArray(to, n + width);
      }
    }
  }

  @Override
  public void addProducts(double[][] left, double[][] right, double[] sum) {
    int k = 0;
    for (; k + 1 < left.length; k += 2) {
      addTwoProducts(left[k], right[k], left[k + 1], right[k + 1], sum);
    }
    if (k < left.length) {
      addProduct(left[k], right[k], sum);
    }
  }

  private static void addTwoProducts(double[] a, double[] b, double[] c, double[] d, double[] sum) {
    int length = sum.length / 2;
    for (int n = 0; n < length; n += LANES) {
      DoubleVector aRe = fromArray(DOUBLES, a, n);
      DoubleVector aIm = fromArray(DOUBLES, a, length + n);
      DoubleVector bRe = fromArray(DOUBLES, b, n);
      DoubleVector bIm = fromArray(DOUBLES, b, length + n);
      DoubleVector cRe = fromArray(DOUBLES, c, n);
      DoubleVector cIm = fromArray(DOUBLES, c, length + n);
      DoubleVector dRe = fromArray(DOUBLES, d, n);
      DoubleVector dIm = fromArray(DOUBLES, d, length + n);
      aRe.fma(bRe, cRe.fma(dRe, fromArray(DOUBLES, sum, n)))
          .sub(aIm.fma(bIm, cIm.mul(dIm)))
          .intoArray(sum, n);
      aRe.fma(bIm, aIm.fma(bRe, cRe.fma(dIm, cIm.fma(dRe, fromArray(DOUBLES, sum, length + n)))))
          .intoArray(sum, length + n);
    }
  }

  private static void addProduct(double[] a, double[] b, double[] sum) {
    int length = sum.length / 2;
    for (int n = 0; n < length; n += LANES) {
      DoubleVector aRe = fromArray(DOUBLES, a, n);
      DoubleVector aIm = fromArray(DOUBLES, a, length + n);
      DoubleVector bRe = fromArray(DOUBLES, b, n);
      DoubleVector bIm = fromArray(DOUBLES, b, length + n);
      aRe.fma(bRe, fromArray(DOUBLES, sum, n)).sub(aIm.mul(bIm)).intoArray(sum, n);
      aRe.fma(bIm, aIm.fma(bRe, fromArray(DOUBLES, sum, length + n))).intoArray(sum, length + n);
    }
  }

  @Override
  public void combine(int rows, int width, float[] matrix, double[] weights, double[] sums) {
    Arrays.fill(sums, 0, 2 * width, 0);
    for (int row = 0; row < rows; row++) {
      addRow(width, matrix, row * width, weights[2 * row], weights[2 * row + 1], sums);
    }
  }

  private static void addRow(int width, float[] matrix, int at, double a, double b, double[] sums) {
    DoubleVector first = broadcast(DOUBLES, a);
    DoubleVector second = broadcast(DOUBLES, b);
    for (int n = 0; n < width; n += LANES) {
      DoubleVector entries =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, at + n).convertShape(F2D, DOUBLES, 0);
      entries.fma(first, fromArray(DOUBLES, sums, n)).intoArray(sums, n);
      entries.fma(second, fromArray(DOUBLES, sums, width + n)).intoArray(sums, width + n);
    }
  }

  @Override
  public void project(int rows, int width, float[] matrix, double[] runs, double[] products) {
    double[] lanes = new double[2 * STEP];
    for (int row = 0; row < rows; row++) {
      projectByLane(width, matrix, row * width, runs, lanes);
      products[2 * row] = lanes[0] + lanes[1] + lanes[2] + lanes[3];
      products[2 * row + 1] = lanes[4] + lanes[5] + lanes[6] + lanes[7];
    }
  }

  private static void projectByLane(
      int width, float[] matrix, int at, double[] runs, double[] lanes) {
    DoubleVector first = broadcast(DOUBLES, 0);
    DoubleVector second = first;
    for (int n = 0; n < width; n += LANES) {
      DoubleVector entries =
          (DoubleVector)
              FloatVector.fromArray(FLOATS, matrix, at + n).convertShape(F2D, DOUBLES, 0);
      first = entries.fma(fromArray(DOUBLES, runs, n), first);
      second = entries.fma(fromArray(DOUBLES, runs, width + n), second);
    }
    first.intoArray(lanes, 0);
    second.intoArray(lanes, STEP);
  }
}
