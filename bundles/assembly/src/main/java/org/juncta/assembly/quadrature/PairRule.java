package org.juncta.assembly.quadrature;

import org.juncta.geometry.TriangleRule;

/** A quadrature rule for a pair of triangles, laid out for the kernels. */
final class PairRule {
  /** u, v, −u' and −v' of each point. */
  final double[] points;

  /** Each point's weight over 4π, times (1, u, v) ⊗ (1, u', v'). Plain weights sum to 1. */
  final double[] weights;

  private int filled;

  PairRule(int size) {
    points = new double[4 * size];
    weights = new double[9 * size];
  }

  static PairRule product(TriangleRule test, TriangleRule trial) {
    PairRule rule = new PairRule(test.size() * trial.size());
    for (int p = 0; p < test.size(); p++) {
      for (int q = 0; q < trial.size(); q++) {
        rule.add(test.u(p), test.v(p), trial.u(q), trial.v(q), test.weight(p) * trial.weight(q));
      }
    }
    return rule;
  }

  int size() {
    return points.length / 4;
  }

  void add(double u, double v, double trialU, double trialV, double weight) {
    points[4 * filled] = u;
    points[4 * filled + 1] = v;
    points[4 * filled + 2] = -trialU;
    points[4 * filled + 3] = -trialV;
    for (int a = 0; a < 3; a++) {
      double scaled = weight / (4 * Math.PI) * (a == 0 ? 1 : a == 1 ? u : v);
      weights[9 * filled + 3 * a] = scaled;
      weights[9 * filled + 3 * a + 1] = scaled * trialU;
      weights[9 * filled + 3 * a + 2] = scaled * trialV;
    }
    filled++;
  }
}
