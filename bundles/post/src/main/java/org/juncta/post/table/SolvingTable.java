package org.juncta.post.table;

import java.util.List;
import java.util.function.BiFunction;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.api.strategy.SolvingRecorder;

/** A table whose rows come from one request's solutions at each frequency. */
public final class SolvingTable extends NumberTable implements SolvingRecorder {
  private final BiFunction<Step, Spool, SolveRequest> request;

  public SolvingTable(
      String fileName, String header, long bytes, BiFunction<Step, Spool, SolveRequest> request) {
    super(fileName, header, bytes);
    this.request = request;
  }

  @Override
  public List<SolveRequest> requests(Step step) {
    return List.of(request.apply(step, rows));
  }
}
