package org.juncta.post.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.settings.table.TableWriter;

/** Records rows of numbers at each frequency, and writes them as one file. */
public class NumberTable implements Output.Recorder {
  /** The numbers, and whether the solves behind them converged. */
  public static final class NumberRow {
    private final double[] cells;

    public NumberRow(boolean converged, double... numbers) {
      cells = Arrays.copyOf(numbers, numbers.length + 1);
      cells[numbers.length] = converged ? 1 : 0;
    }

    private NumberRow(double[] cells) {
      this.cells = cells;
    }

    /** With the table's {@link NumberTable#further} columns. */
    public NumberRow followedBy(double... more) {
      return new NumberRow(
          DoubleStream.concat(Arrays.stream(cells), Arrays.stream(more)).toArray());
    }
  }

  private final String fileName;
  private final String header;
  private final int plainCells;
  private final long bytes;
  private final BiConsumer<Step, Consumer<NumberRow>> maker;
  private final Spool rows = new Spool();
  private String further = "";
  private boolean hasFurther;

  /** For a few rows at each frequency. */
  public NumberTable(String fileName, String header, Function<Step, List<NumberRow>> maker) {
    this(fileName, header, 0, (step, table) -> maker.apply(step).forEach(table));
  }

  /**
   * For a maker that hands its rows over one by one.
   *
   * @param bytes the memory that it needs
   */
  public NumberTable(
      String fileName, String header, long bytes, BiConsumer<Step, Consumer<NumberRow>> maker) {
    this.fileName = fileName;
    this.header = header;
    plainCells = header.split(",", -1).length + 1;
    this.bytes = bytes;
    this.maker = maker;
  }

  /** Names the columns after {@code converged}, which either every row has or none. */
  public NumberTable further(String names) {
    further = "," + names;
    return this;
  }

  public static boolean allConverged(List<Solution> solutions) {
    return solutions.stream().allMatch(solution -> solution.convergence().converged());
  }

  @Override
  public List<String> files(Workload workload) {
    return List.of(fileName);
  }

  @Override
  public long bytes(Workload workload) {
    return bytes;
  }

  @Override
  public void spillTo(Path scratch) {
    rows.spillTo(scratch.resolve(fileName));
  }

  @Override
  public void record(Step step) {
    maker.accept(step, this::add);
  }

  void add(NumberRow row) {
    hasFurther = row.cells.length > plainCells;
    rows.add(row.cells);
  }

  @Override
  public void write(ResultFolder folder) {
    String names = header + ",converged" + (hasFurther ? further : "");
    TableWriter.write(folder, fileName, names, file -> rows.forEach(file::row));
  }
}
