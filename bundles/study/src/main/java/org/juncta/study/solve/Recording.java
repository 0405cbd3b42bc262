package org.juncta.study.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Step;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.RunStore;
import org.juncta.study.model.Fineness;

/** Takes one step after another through the outputs, and gathers their runs. */
public final class Recording {
  private final List<Consumer<Step>> outputs;
  private final String fingerprint;
  private final UnaryOperator<Run> completion;
  private final Doubts doubts;
  private final RunStore runs;
  private boolean converged = true;

  /** Infinite once a run has no estimate. */
  private double largestError;

  /**
   * @param fingerprint of the outputs' settings, under which their figures are stored
   * @param completion adds to a run what no output reports
   */
  public Recording(
      List<Consumer<Step>> outputs,
      String fingerprint,
      UnaryOperator<Run> completion,
      Doubts doubts,
      Path disk) {
    this.completion = completion;
    this.outputs = outputs;
    this.fingerprint = fingerprint;
    this.doubts = doubts;
    runs = new RunStore(disk);
  }

  /** Goes through frequencies, and shows the progress if there are several. */
  public static void inTurn(int frequencies, Monitor monitor, IntConsumer step) {
    Monitor shown = frequencies > 1 ? monitor : Monitor.SILENT;
    try (Monitor.Task task = shown.begin(Phase.SOLVE, "Frequencies", frequencies)) {
      for (int i = 0; i < frequencies; i++) {
        step.accept(i);
        task.advance(1);
      }
    }
  }

  public void add(FrequencyStep step) {
    step.restore(step.frequency().storedFigures(fingerprint));
    try (Monitor.Task task =
        step.problem().monitor().begin(Phase.OUTPUT, "Outputs", outputs.size())) {
      for (Consumer<Step> output : outputs) {
        output.accept(step);
        task.advance(1);
      }
    }
    step.frequency().finish(fingerprint, step.runs());
    for (Run run : step.runs(completion, doubts)) {
      runs.add(run);
      largestError =
          Math.max(
              largestError,
              run.figures().getOrDefault(ErrorEstimate.ESTIMATED, Double.POSITIVE_INFINITY));
    }
    converged &= step.converged();
  }

  public Result result(Case input, Summary summary) {
    OptionalDouble accuracy = Fineness.accuracy(input.settings());
    boolean isAccurate = accuracy.isEmpty() || largestError <= accuracy.getAsDouble();
    return new Result(input, summary, runs.runs(), converged && isAccurate, List.of());
  }
}
