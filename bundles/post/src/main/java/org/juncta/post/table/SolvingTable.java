package org.juncta.post.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.api.strategy.SolvingRecorder;

/** A table whose rows come from one request's solutions at each frequency. */
public final class SolvingTable extends NumberTable implements SolvingRecorder, Gauge {
  private final BiFunction<Step, Spool, SolveRequest> request;

  private final String fileName;
  private final GaugedColumns gauged;

  /** Those from one up to, but without, another. */
  public record GaugedColumns(int from, int to) {}

  /**
   * The norm of the columns {@code gauged} counts in the estimated error of each frequency's first
   * run.
   */
  public SolvingTable(
      String fileName,
      String header,
      long bytes,
      GaugedColumns gauged,
      BiFunction<Step, Spool, SolveRequest> request) {
    super(fileName, header, bytes);
    this.fileName = fileName;
    this.gauged = gauged;
    this.request = request;
  }

  @Override
  public Map<String, double[]> quantities(Step step, int source) {
    if (source > 0) {
      return Map.of();
    }
    Spool trial = new Spool();
    SolveRequest asked = request.apply(step, trial);
    asked.receiver().accept(step.answer(asked.fields(), asked.residual()));
    DoubleStream.Builder values = DoubleStream.builder();
    try {
      trial.forEach(row -> Arrays.stream(row, gauged.from, gauged.to).forEach(values));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.of(fileName, values.build().toArray());
  }

  @Override
  public List<SolveRequest> requests(Step step) {
    return List.of(request.apply(step, rows));
  }
}
