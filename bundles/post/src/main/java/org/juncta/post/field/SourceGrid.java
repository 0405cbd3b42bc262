package org.juncta.post.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.RunKernels.View;
import org.juncta.algebra.interpolation.InterpolationAxis;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;

/**
 * Point sources on a Chebyshev grid that radiate to the far field like all that was added to it.
 */
final class SourceGrid {
  /** The numbers in a source: x, y, z of m and then of j, each as real and imaginary part. */
  static final int VALUES = 12;

  static final int ELECTRIC = VALUES / 2;

  /** Their lines stay in the cache while each plane takes them. */
  private static final int POINTS_AT_ONCE = 96;

  private final InterpolationAxis x;
  private final InterpolationAxis y;
  private final InterpolationAxis z;
  private final RunKernels kernels;

  /** The length of a line, which holds the sources along x. */
  private final int line;

  /** For each y, a line for each z. */
  private final double[][] planes;

  SourceGrid(InterpolationAxis x, InterpolationAxis y, InterpolationAxis z, RunKernels kernels) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.kernels = kernels;
    line = VALUES * x.size();
    planes = new double[y.size()][z.size() * line];
  }

  static double[] source(ComplexVector3 m, ComplexVector3 j) {
    return new double[] {
      m.re().x(), m.im().x(), m.re().y(), m.im().y(), m.re().z(), m.im().z(),
      j.re().x(), j.im().x(), j.re().y(), j.im().y(), j.re().z(), j.im().z()
    };
  }

  /** A grid of one node. */
  static SourceGrid of(Vector3 point, double[] source, RunKernels kernels) {
    SourceGrid grid =
        new SourceGrid(
            InterpolationAxis.chebyshev(point.x(), point.x(), 1),
            InterpolationAxis.chebyshev(point.y(), point.y(), 1),
            InterpolationAxis.chebyshev(point.z(), point.z(), 1),
            kernels);
    grid.planes[0] = source.clone();
    return grid;
  }

  int size() {
    return x.size() * y.size() * z.size();
  }

  /** Adds sources that lie in the grid's box. */
  void add(List<Vector3> points, List<double[]> sources) {
    double[] lines = new double[POINTS_AT_ONCE * line];
    double[] weights = new double[POINTS_AT_ONCE * z.size()];
    double[] plane = new double[z.size() * line];
    for (int first = 0; first < points.size(); first += POINTS_AT_ONCE) {
      List<Vector3> some = points.subList(first, Math.min(points.size(), first + POINTS_AT_ONCE));
      double[] alongY = rows(some.size(), p -> y.weightsAt(some.get(p).y()));
      double[] alongZ = rows(some.size(), p -> z.weightsAt(some.get(p).z()));
      for (int p = 0; p < some.size(); p++) {
        View alongX = new View(x.weightsAt(some.get(p).x()), 0, 1);
        View source = new View(sources.get(first + p), 0, VALUES);
        kernels.multiply(x.size(), 1, VALUES, alongX, source, new View(lines, p * line, VALUES));
      }
      for (int j = 0; j < planes.length; j++) {
        for (int i = 0; i < alongZ.length; i++) {
          weights[i] = alongY[i / z.size() * planes.length + j] * alongZ[i];
        }
        View byNode = new View(weights, 0, z.size()).transposed();
        kernels.multiply(z.size(), some.size(), line, byNode, lines(lines), lines(plane));
        addTo(planes[j], plane);
      }
    }
  }

  /** Adds a grid that lies in this one's box, one axis at a time. */
  void add(SourceGrid inner) {
    View alongX = interpolation(x, inner.x);
    View alongY = interpolation(y, inner.y);
    View alongZ = interpolation(z, inner.z);
    int count = inner.y.size();
    // For each z, a line for each of the inner y.
    double[] between = new double[z.size() * count * line];
    Parallel.forEach(
        count,
        j -> {
          double[] lines = new double[inner.z.size() * line];
          for (int k = 0; k < inner.z.size(); k++) {
            View from = new View(inner.planes[j], k * inner.line, VALUES);
            View to = new View(lines, k * line, VALUES);
            kernels.multiply(x.size(), inner.x.size(), VALUES, alongX, from, to);
          }
          View to = new View(between, j * line, count * line);
          kernels.multiply(z.size(), inner.z.size(), line, alongZ, lines(lines), to);
        });
    Parallel.forEach(
        z.size(),
        k -> {
          double[] lines = new double[y.size() * line];
          View from = new View(between, k * count * line, line);
          kernels.multiply(y.size(), count, line, alongY, from, lines(lines));
          for (int j = 0; j < planes.length; j++) {
            for (int i = 0; i < line; i++) {
              planes[j][k * line + i] += lines[j * line + i];
            }
          }
        });
  }

  /**
   * Adds Σ source · exp(i k·node) to a sum for each wave vector k. All have {@code upright} as
   * their z, and the nodes' z counts from {@code height}.
   */
  void radiate(List<Vector3> waveVectors, Complex upright, double height, double[][] sums) {
    double[] alongZ = z.wave(upright, height);
    double[] level = new double[y.size() * line];
    double[] parts = new double[2 * line];
    for (int j = 0; j < planes.length; j++) {
      combine(alongZ, line, lines(planes[j]), parts);
      System.arraycopy(parts, 0, level, j * line, line);
    }
    double[] source = new double[2 * VALUES];
    for (int d = 0; d < sums.length; d++) {
      combine(y.wave(waveVectors.get(d).y()), line, lines(level), parts);
      combine(x.wave(waveVectors.get(d).x()), VALUES, new View(parts, 0, VALUES), source);
      addTo(sums[d], source);
    }
  }

  /** The sum of complex rows with complex factors, at the start of an array twice as long. */
  private void combine(double[] factors, int width, View terms, double[] sum) {
    View parts = new View(factors, 0, 2).transposed();
    kernels.multiply(2, factors.length / 2, width, parts, terms, new View(sum, 0, width));
    for (int v = 0; v < width; v += 2) {
      sum[v] -= sum[width + v + 1];
      sum[v + 1] += sum[width + v];
    }
  }

  private View lines(double[] values) {
    return new View(values, 0, line);
  }

  /** A row for each outer node, with its weight at each inner one. */
  private static View interpolation(InterpolationAxis outer, InterpolationAxis inner) {
    double[][] weights = outer.weightsAt(inner);
    return new View(rows(weights.length, i -> weights[i]), 0, outer.size()).transposed();
  }

  private static double[] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).flatMapToDouble(Arrays::stream).toArray();
  }

  private static void addTo(double[] sum, double[] terms) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += terms[i];
    }
  }
}
