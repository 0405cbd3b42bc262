package org.juncta.assembly.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.assembly.OperatorOptions;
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

  static final int LEVELS = DEGREES.length;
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

  private static final int HARD_ORDER = 14;
  private static final double GROWTH_PER_DIGIT = 0.4;

  /** Over the accuracy. Testing a field averages most of its error away. */
  private static final double FIELD_TOLERANCE = 1.5;

  static final int COUNT = 4 * LEVELS * LEVELS;
  static final double FAR_GAP = LEAST_GAP[0];

  /** Below this gap over the radius, a better estimate of the gap saves more than it costs. */
  static final double NARROW_GAP = LEAST_GAP[2];

  private final Map<Integer, PairRule> made = new ConcurrentHashMap<>();
  private final Map<Integer, ElementRules> ofOrder = new ConcurrentHashMap<>();
  final double accuracy;

  /** Errors fall geometrically with a rule's order, so each order grows with the digits. */
  private final double growth;

  /** For each side of the pieces of a {@link HardPair}. */
  final GaussLegendre hardLine;

  /**
   * @param accuracy as {@link OperatorOptions#quadrature}; the tables hold for its default
   */
  Rules(double accuracy) {
    this.accuracy = accuracy;
    growth = 1 + GROWTH_PER_DIGIT * StrictMath.log10(OperatorOptions.DEFAULT_QUADRATURE / accuracy);
    hardLine = new GaussLegendre(order(HARD_ORDER));
  }

  /** For the triangles of a cell, given |κ| times its radius. */
  TriangleRule forPointSources(double phase) {
    return ofLevel(1 + levelOfPhase(0.6 * phase));
  }

  /** How well point sources must give a field. */
  double fieldTolerance() {
    return FIELD_TOLERANCE * accuracy;
  }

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

  static int sharedCorners(int number) {
    return number / (LEVELS * LEVELS);
  }

  static int firstLevel(int number) {
    return number / LEVELS % LEVELS;
  }

  static int secondLevel(int number) {
    return number % LEVELS;
  }

  /** The counterparts for curved triangles and any order. */
  ElementRules forOrder(int order) {
    return ofOrder.computeIfAbsent(order, unused -> new ElementRules(order, accuracy));
  }

  PairRule get(int number) {
    return made.computeIfAbsent(number, this::make);
  }

  private PairRule make(int number) {
    int sharedCorners = sharedCorners(number);
    int first = firstLevel(number);
    int second = secondLevel(number);
    return sharedCorners == 0
        ? PairRule.product(ofLevel(first), ofLevel(second))
        : SauterSchwab.rule(
            sharedCorners, order(RADIAL_ORDERS[first]), order(ANGULAR_ORDERS[second]));
  }

  private TriangleRule ofLevel(int level) {
    return TriangleRule.ofDegree(order(DEGREES[level] + 1) - 1);
  }

  /** Fewer than three points would miss the shape functions themselves. */
  private int order(int byDefault) {
    return Math.max(3, (int) Math.ceil(growth * byDefault));
  }

  private static int firstReached(double[] bounds, double value) {
    int level = 0;
    while (level < bounds.length && value < bounds[level]) {
      level++;
    }
    return level;
  }
}
