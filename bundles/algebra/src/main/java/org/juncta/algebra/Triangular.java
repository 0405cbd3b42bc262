package org.juncta.algebra;

import java.util.List;

/** Upper triangular matrices that grow by columns, as Gram-Schmidt leaves them. */
public final class Triangular {
  private Triangular() {}

  /**
   * Overwrites {@code x} with the solution for it as right side. Column k has k + 1 entries or
   * more.
   */
  public static void solve(List<Complex[]> columns, Complex[] x) {
    for (int k = columns.size() - 1; k >= 0; k--) {
      x[k] = x[k].over(columns.get(k)[k]);
      for (int i = 0; i < k; i++) {
        x[i] = x[i].minus(columns.get(k)[i].times(x[k]));
      }
    }
  }
}
