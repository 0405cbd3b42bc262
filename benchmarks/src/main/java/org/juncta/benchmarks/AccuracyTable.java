package org.juncta.benchmarks;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Asks bodies with independent answers for an accuracy, and compares estimated and true errors. */
final class AccuracyTable {
  private static final Path FOLDER = Path.of("benchmarks/accuracy");

  private AccuracyTable() {}

  static void print(double accuracy) {
    System.out.println("| body | asked | estimated | true | order | unknowns | seconds |");
    for (String line : Commands.read(FOLDER.resolve("answers.csv")).lines().skip(1).toList()) {
      List<String> answer = List.of(line.split(",", -1));
      if (accuracy >= Double.parseDouble(answer.get(1))) {
        try {
          row(answer, accuracy);
        } catch (UncheckedIOException failure) {
          System.out.println("| " + answer.get(0) + " | FAILED: " + failure.getMessage());
        }
      }
    }
  }

  private static void row(List<String> answer, double accuracy) {
    Solve solve = Solve.ofCase(FOLDER.resolve(answer.get(0) + ".yaml"), "accuracy=" + accuracy);
    double error = 0;
    for (int column = 2; column <= 4; column++) {
      if (!answer.get(column).isEmpty()) {
        double found =
            column == 4 ? field() : solve.figure(column == 2 ? "scattering_m2" : "absorption_m2");
        error = Math.max(error, Math.abs(found / Double.parseDouble(answer.get(column)) - 1));
      }
    }
    System.out.printf(
        "| %s | %.0e | %.1e | %.1e | %.0f | %,.0f | %.0f |%n",
        answer.get(0),
        accuracy,
        solve.figure("estimated_error"),
        error,
        solve.figure("order"),
        solve.figure("unknowns"),
        solve.seconds());
  }

  /** |E| at the first point. */
  private static double field() {
    return Math.sqrt(
        Stream.of("ex_re", "ex_im", "ey_re", "ey_im", "ez_re", "ez_im")
            .mapToDouble(
                name -> Math.pow(Commands.column(Solve.OUT.resolve("near-field.csv"), name)[0], 2))
            .sum());
  }
}
