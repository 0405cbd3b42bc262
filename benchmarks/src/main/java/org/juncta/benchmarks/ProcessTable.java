package org.juncta.benchmarks;

import static org.juncta.benchmarks.Comparison.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Parallel;
import org.juncta.benchmarks.Comparison.Row;

/** The two-cubes case as a whole process, beside SCUFF-EM. */
final class ProcessTable {
  private ProcessTable() {}

  static Comparison measure() {
    double[] reference = Commands.rcs(Path.of("examples/two-cubes/rcs.csv"));
    List<Row> rows = new ArrayList<>();
    Peers.scuff()
        .ifPresent(
            run ->
                rows.add(
                    row(
                        "SCUFF-EM",
                        run.seconds(),
                        run.megabytes(),
                        Commands.error(reference, Commands.rcs(run.rcs())))));
    Solve scalar = median(3, "-Djuncta.vector=false");
    rows.add(
        row(
            "Juncta, scalar kernels",
            scalar.seconds(),
            scalar.megabytes(),
            scalar.error(reference)));
    Solve vector = median(5, "");
    rows.add(row("Juncta", vector.seconds(), vector.megabytes(), vector.error(reference)));
    return new Comparison(
        "process",
        rows,
        List.of(
            format(
                "two-cubes, %.0f unknowns, from start to exit; errors are against an independent solution on the same mesh",
                vector.figure("unknowns")),
            format(
                "of Juncta's time, assembly takes %.2f s, the regulariser %.2f s (%.0f %%) and %.0f iterations %.2f s",
                vector.figure("assembly"),
                vector.figure("regulariser"),
                100 * vector.figure("regulariser") / vector.seconds(),
                vector.figure("iterations"),
                vector.figure("solve"))));
  }

  private static Solve median(int runs, String javaOptions) {
    return Stream.generate(() -> Solve.of("two-cubes", javaOptions))
        .limit(runs)
        .sorted(Comparator.comparingDouble(Solve::seconds))
        .toList()
        .get(runs / 2);
  }

  private static Row row(String solver, double seconds, double megabytes, double percent) {
    return new Row(
        solver, Parallel.threads(), seconds, megabytes, format("RCS %.1e", percent / 100));
  }
}
