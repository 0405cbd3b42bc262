package org.juncta.assembly.quadrature;

import org.juncta.algebra.GaussLegendre;

/**
 * Rules for triangles that share their first one, two or three corners. The substitutions cancel
 * the singularity, and leave a nearly polynomial integrand in the <em>radial</em> variables, which
 * scale the distance. Only the <em>angular</em> ones feel the triangles' shapes.
 */
final class SauterSchwab {
  private static final int[] REGIONS = {0, 2, 5, 6};

  private final PairRule rule;
  private double scale;
  private double weight;

  private SauterSchwab(int size) {
    rule = new PairRule(size);
  }

  static PairRule rule(int sharedCorners, int radialOrder, int angularOrder) {
    return rule(sharedCorners, radialOrder, radialOrder, angularOrder);
  }

  /** The points at the middle of the first variable, which only scales all four coordinates. */
  static PairRule rays(int sharedCorners, int radialOrder, int angularOrder) {
    return rule(sharedCorners, 1, radialOrder, angularOrder);
  }

  private static PairRule rule(int sharedCorners, int scales, int radialOrder, int angularOrder) {
    GaussLegendre[] axes = new GaussLegendre[4];
    int cube = 1;
    for (int axis = 0; axis < 4; axis++) {
      axes[axis] =
          new GaussLegendre(axis == 0 ? scales : axis < sharedCorners ? radialOrder : angularOrder);
      cube *= axes[axis].size();
    }
    SauterSchwab maker = new SauterSchwab(REGIONS[sharedCorners] * cube);
    for (int index = 0; index < cube; index++) {
      maker.addPoint(sharedCorners, axes, index);
    }
    return maker.rule;
  }

  private void addPoint(int sharedCorners, GaussLegendre[] axes, int index) {
    double[] at = new double[4];
    weight = 4;
    for (int axis = 0, rest = index; axis < 4; rest /= axes[axis++].size()) {
      at[axis] = axes[axis].point(rest % axes[axis].size());
      weight *= axes[axis].weight(rest % axes[axis].size());
    }
    scale = at[0];
    weight *= scale * scale * scale;
    double a = at[1];
    double b = at[2];
    double c = at[3];
    switch (sharedCorners) {
      case 1 -> addBothWays(1, a, b, b * c, b);
      case 2 -> {
        add(1, a * c, 1 - a * b, a * (1 - b), a * a);
        add(1, a, 1 - a * b * c, a * b * (1 - c), a * a * b);
        add(1 - a * b, a * (1 - b), 1, a * b * c, a * a * b);
        add(1 - a * b * c, a * b * (1 - c), 1, a, a * a * b);
        add(1 - a * b * c, a * (1 - b * c), 1, a * b, a * a * b);
      }
      default -> {
        addBothWays(1, 1 - a + a * b, 1 - a * b * c, 1 - a, a * a * b);
        addBothWays(1, a * (1 - b + b * c), 1 - a * b, a * (1 - b), a * a * b);
        addBothWays(1 - a * b * c, a * (1 - b * c), 1, a * (1 - b), a * a * b);
      }
    }
  }

  private void addBothWays(double x1, double x2, double y1, double y2, double jacobian) {
    add(x1, x2, y1, y2, jacobian);
    add(y1, y2, x1, x2, jacobian);
  }

  /** Takes points of the reference triangle 0 ≤ x2 ≤ x1 ≤ 1, before scaling. */
  private void add(double x1, double x2, double y1, double y2, double jacobian) {
    rule.add(scale * (x1 - x2), scale * x2, scale * (y1 - y2), scale * y2, weight * jacobian);
  }
}
