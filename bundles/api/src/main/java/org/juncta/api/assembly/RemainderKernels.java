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
   * Tests, at one point, what each shape makes from {@code count} points.
   *
   * @param samples from number {@code sample}, one for each trial point
   * @param tests the components of each shape at each point in turn, as is {@code trials}
   * @param sums gains {@link #SUMS} for each trial shape and, within that, each test shape
   */
  default void addReactions(
      float[] samples,
      int sample,
      float[] tests,
      int test,
      float[] trials,
      int trial,
      int count,
      int shapes,
      float[] sums) {
    for (int k = 0; k < shapes; k++) {
      for (int lane = 0; lane < ROW; lane++) {
        float likeLevel = 0;
        float likeUpright = 0;
        float unlikeLevel = 0;
        float unlikeUpright = 0;
        for (int q = 0; q < count; q++) {
          int at = SAMPLE * (sample + q) + lane;
          int own = COMPONENTS * (shapes * (trial + q) + k);
          float x = trials[own];
          float y = trials[own + 1];
          float z = trials[own + 2];
          float charge = trials[own + 3];
          likeLevel += x * samples[at] + y * samples[at + 2 * ROW];
          unlikeUpright += x * samples[at + ROW] + y * samples[at + 3 * ROW];
          likeUpright += z * samples[at + 4 * ROW] + charge * samples[at + 6 * ROW];
          unlikeLevel += z * samples[at + 5 * ROW] + charge * samples[at + 7 * ROW];
        }
        for (int i = 0; i < shapes; i++) {
          int own = COMPONENTS * (shapes * test + i) + lane / (ROW / 2);
          int at = SUMS * (shapes * k + i) + lane;
          sums[at] += tests[own] * likeLevel + tests[own + 2] * likeUpright;
          sums[at + ROW] += tests[own] * unlikeLevel + tests[own + 2] * unlikeUpright;
        }
      }
    }
  }
}
