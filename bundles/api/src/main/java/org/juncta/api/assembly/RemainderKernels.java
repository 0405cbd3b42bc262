package org.juncta.api.assembly;

import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The hot loops of a {@link Remainder}, which a provider may run on SIMD. A current at a point has
 * the <em>components</em> x, y, z and its divergence q. A <em>row</em> holds four complex numbers:
 * two for one test component, and two for another. In a <em>like</em> row those are of E from j and
 * H from m, and in an <em>unlike</em> row of E from m and H from j.
 */
@ProviderType
public interface RemainderKernels {
  RemainderKernels SCALAR = new RemainderKernels() {};

  int ROW = 8;
  int COMPONENTS = 4;

  /**
   * A table's rows, with the test component first, and v across the way between the points: like
   * (xx, yy), (zz, qz), (zq, qq); unlike (zv, qv), (vz, vz), (vq, vq).
   */
  int NODE = 6 * ROW;

  /**
   * For each trial component in turn, a like row and an unlike one. They test (x, y) and (z, q) for
   * a level component, and the reverse for z and q.
   */
  int SAMPLE = 2 * COMPONENTS * ROW;

  /** The two rows that a shape's x and y make at a test point, and then those of its z and q. */
  int FIELDS = 4 * ROW;

  /** For two shapes, a like row and an unlike one, whose halves are yet to be added. */
  int SUMS = 2 * ROW;

  /** Overwrites {@code sum} with that of the nodes, each times its weight. */
  default void interpolate(float[][] nodes, float[] weights, float[] sum) {
    Arrays.fill(sum, 0, NODE, 0);
    for (int k = 0; k < nodes.length; k++) {
      for (int i = 0; i < NODE; i++) {
        sum[i] += weights[k] * nodes[k][i];
      }
    }
  }

  /**
   * Overwrites a row with a sum over 4 × 4 rows in each of some planes.
   *
   * @param first where the first row starts in each plane; the next three follow it
   * @param step from one such run to the next
   * @param weights four within a run, four for the runs, and then one for each plane
   */
  default void interpolateRow(float[][] planes, int first, int step, float[] weights, float[] sum) {
    Arrays.fill(sum, 0, ROW, 0);
    for (int node = 0; node < 16 * planes.length; node++) {
      float weight = weights[node & 3] * weights[4 + (node >> 2 & 3)] * weights[8 + (node >> 4)];
      int at = first + ROW * (node & 3) + step * (node >> 2 & 3);
      for (int i = 0; i < ROW; i++) {
        sum[i] += weight * planes[node >> 4][at + i];
      }
    }
  }

  /** Adds a node to the sample that starts {@code at}, given the x and y of v. */
  default void addSample(float[] node, float x, float y, float[] samples, int at) {
    for (int i = 0; i < ROW; i++) {
      boolean isFirst = i < ROW / 2;
      samples[at + (isFirst ? 0 : 2 * ROW) + i] += node[i];
      samples[at + ROW + i] += x * node[3 * ROW + i];
      samples[at + 3 * ROW + i] += y * node[3 * ROW + i];
      samples[at + 4 * ROW + i] += node[ROW + i];
      samples[at + 5 * ROW + i] += (isFirst ? x : y) * node[4 * ROW + i];
      samples[at + 6 * ROW + i] += node[2 * ROW + i];
      samples[at + 7 * ROW + i] += (isFirst ? x : y) * node[5 * ROW + i];
    }
  }

  /**
   * Writes {@link #FIELDS} for each test point and each shape: what it makes there from {@code
   * count} trial points.
   *
   * @param samples for each test point in turn, one for each of its trial points
   * @param trials the components of each shape at each point in turn
   * @param first the first trial point of the first test point
   * @param step by which that rises from one test point to the next
   */
  default void gather(
      float[] samples,
      int points,
      float[] trials,
      int first,
      int step,
      int count,
      int shapes,
      float[] fields) {
    Arrays.fill(fields, 0, FIELDS * shapes * points, 0);
    for (int p = 0; p < points; p++) {
      for (int q = 0; q < count; q++) {
        for (int k = 0; k < shapes; k++) {
          for (int c = 0; c < COMPONENTS; c++) {
            float component = trials[COMPONENTS * (shapes * (first + step * p + q) + k) + c];
            int from = SAMPLE * (count * p + q) + 2 * ROW * c;
            int to = FIELDS * (shapes * p + k) + 2 * ROW * (c / 2);
            for (int i = 0; i < 2 * ROW; i++) {
              fields[to + i] += component * samples[from + i];
            }
          }
        }
      }
    }
  }

  /**
   * Tests those fields.
   *
   * @param tests laid out as the trial shapes were, from point {@code first} on
   * @param scratch has {@link #SUMS} for each point and each of the {@link #padded} shapes
   * @param sums gains {@link #SUMS} for each trial shape and, within that, each padded test shape
   */
  default void addTested(
      float[] fields,
      int points,
      float[] tests,
      int first,
      int shapes,
      float[] scratch,
      float[] sums) {
    for (int p = 0; p < points; p++) {
      for (int k = 0; k < shapes; k++) {
        for (int i = 0; i < shapes; i++) {
          for (int lane = 0; lane < ROW; lane++) {
            int own = COMPONENTS * (shapes * (first + p) + i) + lane / (ROW / 2);
            int from = FIELDS * (shapes * p + k) + lane;
            int to = SUMS * (padded(shapes) * k + i) + lane;
            sums[to] += tests[own] * fields[from] + tests[own + 2] * fields[from + 2 * ROW];
            sums[to + ROW] +=
                tests[own] * fields[from + 3 * ROW] + tests[own + 2] * fields[from + ROW];
          }
        }
      }
    }
  }

  /** Test shapes go two at a time. The sums of a spare one mean nothing. */
  static int padded(int shapes) {
    return (shapes + 1) / 2 * 2;
  }
}
