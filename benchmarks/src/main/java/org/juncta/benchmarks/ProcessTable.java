package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The two-cubes case as a whole process, beside SCUFF-EM. */
final class ProcessTable {
  private static final int REPEATS = 5;

  private ProcessTable() {}

  static void print() {
    double[] reference = Commands.rcs(Path.of("examples/two-cubes/rcs.csv"));
    Solve vector = median("");
    Solve scalar = median("-Djuncta.vector=false");
    Optional<Peers.Run> scuff = Peers.scuff();
    double base = scuff.map(Peers.Run::seconds).orElse(scalar.seconds());
    scuff.ifPresent(
        run ->
            row(
                "SCUFF-EM",
                run.seconds(),
                base,
                run.megabytes(),
                Commands.error(reference, Commands.rcs(run.rcs()))));
    row("Juncta, scalar", scalar.seconds(), base, scalar.megabytes(), scalar.error(reference));
    row("Juncta", vector.seconds(), base, vector.megabytes(), vector.error(reference));
    vector.print("of which", Double.NaN);
    System.out.printf(
        Locale.ROOT,
        "building the regulariser takes %.0f %% of the time%n",
        100 * vector.figure("regulariser") / vector.seconds());
  }

  private static Solve median(String javaOptions) {
    return Stream.generate(() -> Solve.of("two-cubes", javaOptions))
        .limit(REPEATS)
        .sorted(Comparator.comparingDouble(Solve::seconds))
        .toList()
        .get(REPEATS / 2);
  }

  private static void row(
      String solver, double seconds, double base, double megabytes, double error) {
    System.out.printf(
        Locale.ROOT,
        "%-16s %6.2f s %6.1f times as fast %5.0f MB  RCS error %.2g %%%n",
        solver,
        seconds,
        base / seconds,
        megabytes,
        error);
  }
}
