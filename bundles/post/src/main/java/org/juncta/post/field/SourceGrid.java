package org.juncta.post.field;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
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

  private final InterpolationAxis x;
  private final InterpolationAxis y;
  private final InterpolationAxis z;

  /** Indexed by y, then z; a line holds the sources along x. */
  private final double[][][] lines;

  SourceGrid(InterpolationAxis x, InterpolationAxis y, InterpolationAxis z) {
    this.x = x;
    this.y = y;
    this.z = z;
    lines = new double[y.size()][z.size()][VALUES * x.size()];
  }

  static double[] source(ComplexVector3 m, ComplexVector3 j) {
    return new double[] {
      m.re().x(), m.im().x(), m.re().y(), m.im().y(), m.re().z(), m.im().z(),
      j.re().x(), j.im().x(), j.re().y(), j.im().y(), j.re().z(), j.im().z()
    };
  }

  /** A grid of one node. */
  static SourceGrid of(Vector3 point, double[] source) {
    SourceGrid grid =
        new SourceGrid(
            InterpolationAxis.chebyshev(point.x(), point.x(), 1),
            InterpolationAxis.chebyshev(point.y(), point.y(), 1),
            InterpolationAxis.chebyshev(point.z(), point.z(), 1));
    grid.add(point, source);
    return grid;
  }

  int size() {
    return x.size() * y.size() * z.size();
  }

  /** Adds a source that lies in the grid's box. */
  void add(Vector3 point, double[] source) {
    double[] line = new double[VALUES * x.size()];
    spread(source, 0, x.weightsAt(point.x()), line);
    double[] alongY = y.weightsAt(point.y());
    double[] alongZ = z.weightsAt(point.z());
    for (int j = 0; j < alongY.length; j++) {
      for (int k = 0; k < alongZ.length; k++) {
        addScaled(lines[j][k], alongY[j] * alongZ[k], line);
      }
    }
  }

  /** Adds a grid that lies in this one's box, one axis at a time. */
  void add(SourceGrid inner) {
    double[][] alongX = x.weightsAt(inner.x);
    double[][] alongY = y.weightsAt(inner.y);
    double[][] alongZ = z.weightsAt(inner.z);
    double[][][] planes = new double[alongY.length][z.size()][VALUES * x.size()];
    Parallel.forEach(
        planes.length,
        j -> {
          for (int k = 0; k < alongZ.length; k++) {
            double[] line = new double[VALUES * x.size()];
            for (int i = 0; i < alongX.length; i++) {
              spread(inner.lines[j][k], VALUES * i, alongX[i], line);
            }
            addToEach(planes[j], alongZ[k], line);
          }
        });
    Parallel.forEach(
        y.size(),
        to -> {
          for (int j = 0; j < planes.length; j++) {
            for (int k = 0; k < z.size(); k++) {
              addScaled(lines[to][k], alongY[j][to], planes[j][k]);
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
    double[][] plane = new double[y.size()][];
    for (int j = 0; j < plane.length; j++) {
      plane[j] = combination(alongZ, lines[j]);
    }
    for (int d = 0; d < sums.length; d++) {
      Vector3 waveVector = waveVectors.get(d);
      addAlongLine(x.wave(waveVector.x()), combination(y.wave(waveVector.y()), plane), sums[d]);
    }
  }

  private static void addAlongLine(double[] wave, double[] line, double[] sum) {
    for (int i = 0; i < wave.length / 2; i++) {
      for (int v = 0; v < VALUES; v += 2) {
        double re = line[VALUES * i + v];
        double im = line[VALUES * i + v + 1];
        sum[v] += wave[2 * i] * re - wave[2 * i + 1] * im;
        sum[v + 1] += wave[2 * i] * im + wave[2 * i + 1] * re;
      }
    }
  }

  /** The sum of complex lines with complex factors, by real loops that the JIT can vectorise. */
  private static double[] combination(double[] factors, double[][] terms) {
    double[] sum = new double[terms[0].length];
    double[] timesI = new double[sum.length];
    for (int i = 0; i < terms.length; i++) {
      addScaled(sum, factors[2 * i], terms[i]);
      addScaled(timesI, factors[2 * i + 1], terms[i]);
    }
    for (int v = 0; v < sum.length; v += 2) {
      sum[v] -= timesI[v + 1];
      sum[v + 1] += timesI[v];
    }
    return sum;
  }

  private static void spread(double[] sources, int start, double[] weights, double[] line) {
    for (int i = 0; i < weights.length; i++) {
      for (int v = 0; v < VALUES; v++) {
        line[VALUES * i + v] += weights[i] * sources[start + v];
      }
    }
  }

  private static void addToEach(double[][] targets, double[] weights, double[] line) {
    for (int k = 0; k < targets.length; k++) {
      addScaled(targets[k], weights[k], line);
    }
  }

  private static void addScaled(double[] target, double factor, double[] line) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * line[i];
    }
  }
}
