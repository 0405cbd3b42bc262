package org.juncta.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.interpolation.InterpolationAxis;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;

/** Interpolation nodes in a box. A thin side of the box gets fewer. */
final class Grid {
  private static final List<GaussLegendre> RULES =
      IntStream.rangeClosed(1, 4).mapToObj(GaussLegendre::new).toList();

  final Box box;
  private final InterpolationAxis[] axes = new InterpolationAxis[3];

  Grid(Box box) {
    this.box = box;
    double[] low = new double[3];
    double[] sides = new double[3];
    box.low().store(low, 0);
    box.sides().store(sides, 0);
    for (int axis = 0; axis < 3; axis++) {
      double share = sides[axis] / box.diameter();
      GaussLegendre rule = RULES.get(share < 1e-6 ? 0 : share < 0.02 ? 1 : share < 0.15 ? 2 : 3);
      axes[axis] = InterpolationAxis.gauss(low[axis], low[axis] + sides[axis], rule);
    }
  }

  /** x, y and z of each node. */
  double[] nodes() {
    int ys = axes[1].size();
    int zs = axes[2].size();
    double[] nodes = new double[3 * axes[0].size() * ys * zs];
    for (int n = 0; n < nodes.length / 3; n++) {
      new Vector3(axes[0].node(n / zs / ys), axes[1].node(n / zs % ys), axes[2].node(n % zs))
          .store(nodes, n);
    }
    return nodes;
  }

  /** Shares out point sources among the nodes, for each of which {@code sums} has an array. */
  void spread(Vector3 point, double[] strengths, double[][] sums) {
    double[] alongY = axes[1].weightsAt(point.y());
    double[] alongZ = axes[2].weightsAt(point.z());
    int next = 0;
    for (double x : axes[0].weightsAt(point.x())) {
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
}
