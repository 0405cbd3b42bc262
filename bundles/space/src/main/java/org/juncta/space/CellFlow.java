package org.juncta.space;

import java.util.Arrays;
import org.juncta.algebra.IntList;

/**
 * The least-norm fluxes of dual functions inside one vertex cell. They are the currents in a
 * network: a corner's two small triangles link its two hubs in a chain of resistances ½, 1 and ½,
 * and an open edge is the ground. Only the hubs' potentials need solving for.
 */
final class CellFlow {
  private final int[] corners;
  private final IntList hubs = new IntList();

  /**
   * For each small triangle, the number among {@code hubs} of the one it borders; ground is last.
   */
  private final int[] node;

  private final boolean closed;
  private final double[][] factors;

  /** Takes a flux out of a small triangle, by the side and the shape function's number on it. */
  @FunctionalInterface
  interface FluxSink {
    void add(int side, int shape, double flux);
  }

  CellFlow(Patch patch, int[] corners) {
    this.corners = corners;
    node = new int[2 * corners.length];
    boolean open = false;
    for (int small = 0; small < node.length; small++) {
      int hub = patch.hub(Patch.turned(corners[small / 2], 2 - small % 2));
      open |= hub == Patch.OPEN;
      node[small] = hub == Patch.OPEN ? -1 : number(hub);
    }
    closed = !open;
    int ground = hubs.size();
    Arrays.setAll(node, small -> node[small] < 0 ? ground : node[small]);
    factors = new double[ground + 1][ground + 1];
    for (int small = 0; small < node.length; small++) {
      factors[node[small]][node[small]] += 0.5;
      factors[node[small]][node[small ^ 1]] -= 0.5;
    }
    factorise();
  }

  /** Emits the fluxes that carry {@code total} out of this cell across the middle of a hub. */
  void emit(int hub, double total, FluxSink sink) {
    int exit = number(hub);
    int valence = 0;
    for (int at : node) {
      valence += at == exit ? 1 : 0;
    }
    double[] surplus = new double[node.length];
    for (int small = 0; small < node.length; small++) {
      surplus[small] =
          (closed ? total / node.length : 0) - (node[small] == exit ? total / valence : 0);
    }
    double[] potential = new double[factors.length];
    for (int small = 0; small < node.length; small++) {
      potential[node[small]] += drained(surplus, small);
    }
    solve(potential);
    for (int small = 0; small < node.length; small++) {
      double toHub =
          drained(surplus, small) + (potential[node[small ^ 1]] - potential[node[small]]) / 2;
      int side = corners[small / 2] / 3;
      int first = 6 * (corners[small / 2] % 3) + 3 * (small % 2);
      if (node[small] == exit) {
        sink.add(side, first, total / valence);
      }
      sink.add(side, first + 2 - small % 2, toHub);
      sink.add(side, first + 1 + small % 2, surplus[small] - toHub);
    }
  }

  /** What reaches a small triangle's hub when both hubs of its corner are grounded. */
  private static double drained(double[] surplus, int small) {
    return 0.75 * surplus[small] + 0.25 * surplus[small ^ 1];
  }

  private int number(int hub) {
    for (int i = 0; i < hubs.size(); i++) {
      if (hubs.get(i) == hub) {
        return i;
      }
    }
    hubs.add(hub);
    return hubs.size() - 1;
  }

  /** A closed cell has no ground, so its last hub serves as one. */
  private int unknowns() {
    return hubs.size() - (closed ? 1 : 0);
  }

  private void factorise() {
    int size = unknowns();
    for (int k = 0; k < size; k++) {
      for (int i = k + 1; i < size; i++) {
        factors[i][k] /= factors[k][k];
        for (int c = k + 1; factors[i][k] != 0 && c < size; c++) {
          factors[i][c] -= factors[i][k] * factors[k][c];
        }
      }
    }
  }

  private void solve(double[] x) {
    int size = unknowns();
    Arrays.fill(x, size, x.length, 0);
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < i; c++) {
        x[i] -= factors[i][c] * x[c];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int c = i + 1; c < size; c++) {
        x[i] -= factors[i][c] * x[c];
      }
      x[i] /= factors[i][i];
    }
  }
}
