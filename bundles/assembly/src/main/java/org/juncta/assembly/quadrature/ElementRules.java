package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.assembly.quadrature.Rules.LEVELS;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.geometry.TriangleRule;

/**
 * The rules behind the levels and numbers of {@link Rules}, for an element of some order on curved
 * triangles.
 */
final class ElementRules {
  /** Pairs that need a higher level for their gap are near. */
  static final int LAST_DISTANT_LEVEL = 1;

  /**
   * By order and level, at the default accuracy. Higher orders are chosen for more digits, and get
   * them.
   */
  private static final int[][] DEGREES = {{2, 4, 5, 8, 12}, {5, 5, 6, 8, 12}, {6, 8, 8, 10, 14}};

  private static final int[][] RADIAL_ORDERS = {
    {3, 4, 5, 6, 10}, {4, 4, 5, 6, 10}, {5, 5, 6, 7, 11}
  };
  private static final int[][] ANGULAR_ORDERS = {
    {4, 5, 7, 10, 14}, {4, 5, 7, 10, 14}, {6, 7, 8, 11, 15}
  };
  private static final double GROWTH_PER_DIGIT = 0.35;

  final int order;

  /** What is asked of a pair that no fixed rule integrates. */
  final double accuracy;

  private final double growth;
  private final TriangleRule[] ofLevel = new TriangleRule[LEVELS];
  private final int[] lowestAlike = new int[LEVELS];
  private final Map<Integer, PointPairs> made = new ConcurrentHashMap<>();

  /**
   * A rule for two triangles: runs of points, each taken at several scales of its four coordinates.
   * Spare points have no weight. The weights times those of the scales are a {@link PairRule}'s.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record PointPairs(
      double[] u,
      double[] v,
      double[] trialU,
      double[] trialV,
      double[] weights,
      double[] scales,
      double[] scaleWeights) {
    static PointPairs of(PairRule rule, GaussLegendre line) {
      double[][] runs = new double[5][(rule.size() + LANE_STEP - 1) / LANE_STEP * LANE_STEP];
      for (int q = 0; q < runs[0].length; q++) {
        for (int i = 0; i < 4; i++) {
          runs[i][q] = Math.abs(rule.points[4 * Math.min(q, rule.size() - 1) + i]);
        }
        runs[4][q] = q < rule.size() ? rule.weights[9 * q] : 0;
      }
      double[] scales = new double[line.size()];
      Arrays.setAll(scales, k -> 2 * line.point(k));
      double[] weights = new double[scales.length];
      Arrays.setAll(weights, k -> line.weight(k) * Math.pow(scales[k], 3));
      return new PointPairs(runs[0], runs[1], runs[2], runs[3], runs[4], scales, weights);
    }
  }

  ElementRules(int order, double accuracy) {
    this.order = Math.min(order, DEGREES.length);
    this.accuracy = accuracy * Math.pow(0.3, order);
    growth =
        1
            + GROWTH_PER_DIGIT
                * Math.max(0, StrictMath.log10(OperatorOptions.DEFAULT_QUADRATURE / accuracy));
    for (int level = 0; level < LEVELS; level++) {
      ofLevel[level] = TriangleRule.leanOfDegree(grown(DEGREES[this.order - 1][level] + 1) - 1);
      lowestAlike[level] =
          level > 0 && ofLevel[level].size() == ofLevel[level - 1].size()
              ? lowestAlike[level - 1]
              : level;
    }
  }

  TriangleRule distant(int level) {
    return ofLevel[level];
  }

  /** The lowest level with the same rule. */
  int lowestAlike(int level) {
    return lowestAlike[level];
  }

  PointPairs get(int number) {
    return made.computeIfAbsent(number, this::make);
  }

  private PointPairs make(int number) {
    int sharedCorners = Rules.sharedCorners(number);
    int first = Rules.firstLevel(number);
    int second = Rules.secondLevel(number);
    if (sharedCorners == 0) {
      return PointPairs.of(PairRule.product(ofLevel[first], ofLevel[second]), new GaussLegendre(1));
    }
    int radial = grown(RADIAL_ORDERS[order - 1][first]);
    return PointPairs.of(
        SauterSchwab.rays(sharedCorners, radial, grown(ANGULAR_ORDERS[order - 1][second])),
        new GaussLegendre(radial));
  }

  int grown(int byDefault) {
    return (int) Math.round(growth * byDefault);
  }
}
