package org.juncta.assembly.quadrature;

import java.util.concurrent.atomic.AtomicLong;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.space.Basis;

/**
 * A form, with the rules and the kernels that integrate it.
 *
 * @param number tells its {@link RecentPairs} from all others
 */
record PairQuadrature(Form form, Radial radial, Rules rules, PairKernels kernels, long number) {
  private static final AtomicLong COUNT = new AtomicLong();

  PairQuadrature(Form form, Radial radial, Rules rules, PairKernels kernels) {
    this(form, radial, rules, kernels, COUNT.incrementAndGet());
  }

  /**
   * A block between any two bases, from every pair of triangles whatever its distance. If {@code
   * half}, the columns start with the rows, and that square is to be added to its transpose.
   */
  void fill(Basis test, int[] rows, Basis trial, int[] columns, boolean half, double[] out) {
    Support tests = new Support(test, rows, radial.rate());
    Support trials =
        half && rows.length == columns.length ? tests : new Support(trial, columns, radial.rate());
    BlockSum sum =
        new BlockSum(tests, trials, rows.length, columns.length, 2 * form.matrices(), half, out);
    PairSweep sweep = new PairSweep(this, tests, trials, sum);
    for (int from = 0; from < tests.size; from += sum.window()) {
      int to = Math.min(tests.size, from + sum.window());
      for (int s = from; s < to; s++) {
        sum.open(s);
        sweep.pair(s, 0, half ? s + 1 : trials.size);
        if (half) {
          sweep.pair(s, tests.size, trials.size);
        }
      }
      sweep.flush();
      sum.closeWindow(from, to);
    }
    sum.close();
  }
}
