package org.juncta.geometry;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Polynomials in u and v, by their coefficients of 1, u, v, u², uv, v², and so on. The
 * <em>nodes</em> of degree n are the points (i/n, j/n), in the order of the terms uⁱvʲ.
 */
public final class Monomials {
  public static final int MOST_DEGREE = 5;

  /** By degree: for each node, the polynomial that is 1 there and 0 at the others. */
  private static final List<double[][]> LAGRANGE =
      IntStream.rangeClosed(0, MOST_DEGREE).mapToObj(Monomials::lagrange).toList();

  private Monomials() {}

  public static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** The number of the term uⁱvʲ, and of the node (i/n, j/n). */
  public static int index(int i, int j) {
    return count(i + j - 1) + j;
  }

  /** Writes the value of each term. */
  public static void evaluate(int degree, double u, double v, double[] terms) {
    terms[0] = 1;
    for (int total = 1, next = 1; total <= degree; total++) {
      for (int j = 0; j < total; j++, next++) {
        terms[next] = u * terms[next - total];
      }
      terms[next] = v * terms[next - total - 1];
      next++;
    }
  }

  /** The u and v of each node, as x and y. */
  public static Vector3[] nodes(int degree) {
    Vector3[] nodes = new Vector3[count(degree)];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        nodes[index(i, j)] = new Vector3((double) i / degree, (double) j / degree, 0);
      }
    }
    return nodes;
  }

  /** The polynomial that agrees with a function at the nodes. */
  public static double[] fit(int degree, DoubleBinaryOperator function) {
    Vector3[] nodes = nodes(degree);
    double[] values = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      values[node] = function.applyAsDouble(nodes[node].x(), nodes[node].y());
    }
    return through(degree, values, 0, 1);
  }

  /**
   * Of {@code width} polynomials at once: their values node by node, to coefficients term by term.
   */
  static double[] through(int degree, double[] values, int from, int width) {
    double[][] lagrange = LAGRANGE.get(degree);
    double[] terms = new double[width * lagrange.length];
    for (int i = 0; i < terms.length; i++) {
      double value = values[from + i];
      for (int term = 0; value != 0 && term < lagrange.length; term++) {
        terms[width * term + i % width] += value * lagrange[i / width][term];
      }
    }
    return terms;
  }

  private static double[][] lagrange(int degree) {
    double[][] all = new double[count(degree)][];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        double[] product = {1};
        int total = 0;
        for (int m = 0; m < i; m++) {
          product = times(product, total++, -m, degree, 0, m + 1);
        }
        for (int m = 0; m < j; m++) {
          product = times(product, total++, -m, 0, degree, m + 1);
        }
        for (int m = 0; m < degree - i - j; m++) {
          product = times(product, total++, degree - m, -degree, -degree, m + 1);
        }
        all[index(i, j)] = product;
      }
    }
    return all;
  }

  /** A polynomial times (constant + ofU u + ofV v) / divisor. */
  private static double[] times(
      double[] terms, int degree, int constant, int ofU, int ofV, int divisor) {
    double[] product = new double[count(degree + 1)];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        double term = terms[index(i, j)] / divisor;
        product[index(i, j)] += constant * term;
        product[index(i + 1, j)] += ofU * term;
        product[index(i, j + 1)] += ofV * term;
      }
    }
    return product;
  }
}
