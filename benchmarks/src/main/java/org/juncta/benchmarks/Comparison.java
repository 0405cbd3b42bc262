package org.juncta.benchmarks;

import java.util.List;

/**
 * Solvers on one job and one mesh. Speeds are relative to the first row.
 *
 * @param notes what the errors mean, and what bounds the times
 */
record Comparison(String job, List<Row> rows, List<String> notes) {
  private static final String LINE = "| %-8s | %-22s | %7s | %7s | %5s | %5s | %-20s |%n";

  /** The megabytes are NaN where they are not measured. */
  record Row(String solver, int threads, double seconds, double megabytes, String error) {}

  /** One table in Markdown, and the notes below it. */
  static void print(Comparison... comparisons) {
    System.out.printf(LINE, "job", "solver", "threads", "seconds", "speed", "MB", "error");
    System.out.println("|---".repeat(7) + "|");
    for (Comparison comparison : comparisons) {
      comparison.rows.forEach(comparison::print);
    }
    System.out.println();
    for (Comparison comparison : comparisons) {
      comparison.notes.forEach(note -> System.out.println("- " + comparison.job + ": " + note));
    }
  }

  private void print(Row row) {
    System.out.printf(
        LINE,
        job,
        row.solver,
        row.threads,
        String.format("%.3g", row.seconds),
        String.format("%.1f", rows.get(0).seconds / row.seconds),
        Double.isNaN(row.megabytes) ? "" : String.format("%.0f", row.megabytes),
        row.error);
  }
}
