package org.juncta.post;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;

/** Records rows of numbers at each frequency, and writes them as one file. */
final class NumberTable implements Output.Recorder {
  /** The numbers, and whether the solves behind them converged. */
  static final class Row {
    private final boolean converged;
    private final double[] numbers;

    Row(boolean converged, double... numbers) {
      this.converged = converged;
      this.numbers = numbers;
    }
  }

  private final String fileName;
  private final String header;
  private final Function<Step, List<Row>> maker;
  private final List<Row> rows = new ArrayList<>();

  NumberTable(String fileName, String header, Function<Step, List<Row>> maker) {
    this.fileName = fileName;
    this.header = header;
    this.maker = maker;
  }

  static boolean allConverged(List<Solution> solutions) {
    return solutions.stream().allMatch(solution -> solution.convergence().converged());
  }

  @Override
  public void record(Step step) {
    rows.addAll(maker.apply(step));
  }

  @Override
  public void write(ResultFolder folder) {
    CsvFile.write(
        folder,
        fileName,
        header + ",converged",
        file -> {
          for (Row row : rows) {
            file.numbers(row.numbers).end(row.converged);
          }
        });
  }
}
