package org.juncta.assembly.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.juncta.geometry.TriangleRule;

/** Picks quadrature rules by the triangles' size, shape and distance, and keeps them by number. */
final class Rules {
  /** Stands for a pair that no fixed rule integrates well. */
  static final int NONE = -1;

  private static final int[] DEGREES = {2, 4, 5, 8, 12};

  /** The least gap to the other triangle, over this one's radius, at which each degree serves. */
  private static final double[] LEAST_GAP = {3.003, 1.201, 0.901, 0.451, 0.271};

  /** The largest |κ| times the radius at which each degree but the last serves. */
  private static final double[] MOST_PHASE = {0.85, 1.6, 2.2, 4};

  private static final int LEVELS = DEGREES.length;
  private static final int[] RADIAL_ORDERS = {3, 4, 5, 6, 10};
  private static final int[] ANGULAR_ORDERS = {4, 5, 7, 10, 14};

  /**
   * For one, two and three shared corners: the least clearance at which each angular order serves.
   */
  private static final double[][] LEAST_CLEARANCE = {
    {0.651, 0.451, 0.281, 0.171, 0.121},
    {2, 0.651, 0.401, 0.241, 0.151},
    {2, 0.801, 0.501, 0.301, 0.201}
  };

  static final int COUNT = 4 * LEVELS * LEVELS;
  static final double FAR_GAP = LEAST_GAP[0];

  /** Below this gap over the radius, a better estimate of the gap saves more than it costs. */
  static final double NARROW_GAP = LEAST_GAP[2];

  private final Map<Integer, PairRule> made = new ConcurrentHashMap<>();

  /** The level that a triangle needs because the kernel varies across it. */
  static int levelOfPhase(double phase) {
    int level = 0;
    while (level < MOST_PHASE.length && phase > MOST_PHASE[level]) {
      level++;
    }
    return level;
  }

  /** The level that a triangle needs because another is close; past the last if none will do. */
  static int levelOfGap(double gapOverRadius) {
    return firstReached(LEAST_GAP, gapOverRadius);
  }

  /**
   * The level that touching triangles need because of their shapes; past the last if none will do.
   */
  static int levelOfClearance(int sharedCorners, double clearance) {
    return firstReached(LEAST_CLEARANCE[sharedCorners - 1], clearance);
  }

  /**
   * The number of a rule, or {@link #NONE}. The levels are those of the two triangles if they are
   * apart, and the radial and the angular one if they touch.
   */
  static int number(int sharedCorners, int firstLevel, int secondLevel) {
    return Math.max(firstLevel, secondLevel) >= LEVELS
        ? NONE
        : (sharedCorners * LEVELS + firstLevel) * LEVELS + secondLevel;
  }

  PairRule get(int number) {
    return made.computeIfAbsent(number, Rules::make);
  }

  private static PairRule make(int number) {
    int sharedCorners = number / (LEVELS * LEVELS);
    int first = number / LEVELS % LEVELS;
    int second = number % LEVELS;
    return sharedCorners == 0
        ? PairRule.product(
            TriangleRule.ofDegree(DEGREES[first]), TriangleRule.ofDegree(DEGREES[second]))
        : SauterSchwab.rule(sharedCorners, RADIAL_ORDERS[first], ANGULAR_ORDERS[second]);
  }

  private static int firstReached(double[] bounds, double value) {
    int level = 0;
    while (level < bounds.length && value < bounds[level]) {
      level++;
    }
    return level;
  }
}
