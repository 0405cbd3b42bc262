package org.juncta.benchmarks;

import static java.lang.String.format;

import java.nio.file.Path;
import java.util.ArrayList;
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
        .map(
            run ->
                row(
                    "SCUFF-EM",
                    run.seconds(),
                    run.megabytes(),
                    Commands.error(reference, Commands.rcs(run.rcs()))))
        .ifPresent(rows::add);
    rows.add(row("Juncta, scalar kernels", median(3, "-Djuncta.vector=false"), reference));
    Solve vector = median(5, "");
    rows.add(row("Juncta", vector, reference));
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
    return Solve.median(
        Stream.generate(() -> Solve.of("two-cubes", javaOptions)).limit(runs).toList());
  }

  private static Row row(String solver, Solve run, double[] reference) {
    return row(solver, run.seconds(), run.megabytes(), run.error(reference));
  }

  private static Row row(String solver, double seconds, double megabytes, double percent) {
    return new Row(
        solver, Parallel.threads(), seconds, megabytes, format("RCS %.1e", percent / 100));
  }
}
