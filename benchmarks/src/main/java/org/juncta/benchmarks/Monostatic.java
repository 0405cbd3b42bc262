package org.juncta.benchmarks;

import java.nio.file.Path;

/** The cost of 722 monostatic waves, in runs with one wave. */
final class Monostatic {
  private static final String SWEEP =
      "outputs={monostatic: {theta: 90, phi: {from: 0, to: 180, step: 0.5}}}";

  private Monostatic() {}

  static void print() {
    compare("two-cubes", Path.of("examples/two-cubes/case.yaml"));
    compare("almond", Austin.ALMOND);
  }

  /** The single wave runs before and after the sweep, since the machine's speed drifts. */
  private static void compare(String name, Path input) {
    Solve before = Solve.ofCase(input, "outputs={}");
    Solve sweep = Solve.ofCase(input, SWEEP);
    Solve after = Solve.ofCase(input, "outputs={}");
    before.print(name + ", one wave", Double.NaN);
    sweep.print(name + ", 722 more", Double.NaN);
    after.print(name + ", one wave again", Double.NaN);
    System.out.printf(
        "%.0f solves span the sweep; the run takes %.1f times as long, its solve phase %.1f times%n",
        sweep.figure("monostatic_solves"),
        2 * sweep.seconds() / (before.seconds() + after.seconds()),
        2 * sweep.figure("solve") / (before.figure("solve") + after.figure("solve")));
  }
}
