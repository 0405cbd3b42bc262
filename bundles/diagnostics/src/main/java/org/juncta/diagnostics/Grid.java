package org.juncta.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;

/** Interpolation nodes in a box. A thin side of the box gets fewer. */
final class Grid {
  private static final List<GaussLegendre> RULES =
      IntStream.rangeClosed(1, 4).mapToObj(GaussLegendre::new).toList();

  final Box box;
  private final double[][] axes = new double[3][];

  Grid(Box box) {
    this.box = box;
    double[] low = new double[3];
    double[] sides = new double[3];
    box.low().store(low, 0);
    box.sides().store(sides, 0);
    for (int axis = 0; axis < 3; axis++) {
      double share = sides[axis] / box.diameter();
      GaussLegendre rule = RULES.get(share < 1e-6 ? 0 : share < 0.02 ? 1 : share < 0.15 ? 2 : 3);
      axes[axis] = new double[rule.size()];
      for (int i = 0; i < rule.size(); i++) {
        axes[axis][i] = low[axis] + sides[axis] * rule.point(i);
      }
    }
  }

  /** x, y and z of each node. */
  double[] nodes() {
    double[] nodes = new double[3 * axes[0].length * axes[1].length * axes[2].length];
    int next = 0;
    for (double x : axes[0]) {
      for (double y : axes[1]) {
        for (double z : axes[2]) {
          new Vector3(x, y, z).store(nodes, next++);
        }
      }
    }
    return nodes;
  }

  /** Shares out point sources among the nodes, for each of which {@code sums} has an array. */
  void spread(Vector3 point, double[] strengths, double[][] sums) {
    double[] alongY = lagrange(axes[1], point.y());
    double[] alongZ = lagrange(axes[2], point.z());
    int next = 0;
    for (double x : lagrange(axes[0], point.x())) {
      for (double y : alongY) {
        for (double z : alongZ) {
          double[] sum = sums[next++];
          for (int s = 0; s < strengths.length; s++) {
            sum[s] += x * y * z * strengths[s];
          }
        }
      }
    }
  }

  private static double[] lagrange(double[] nodes, double at) {
    double[] values = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = 1;
      for (int k = 0; k < nodes.length; k++) {
        if (k != i) {
          values[i] *= (at - nodes[k]) / (nodes[i] - nodes[k]);
        }
      }
    }
    return values;
  }
}
