package org.juncta.study.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.post.Step;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.RunStore;

/** Takes one step after another through the outputs, and gathers their runs. */
public final class Recording {
  private final List<Consumer<Step>> outputs;
  private final String fingerprint;
  private final Doubts doubts;
  private final RunStore runs;
  private boolean converged = true;

  /** {@code fingerprint} is that of the outputs' settings, under which their figures are stored. */
  public Recording(List<Consumer<Step>> outputs, String fingerprint, Doubts doubts, Path disk) {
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
    step.runs(doubts).forEach(runs::add);
    converged &= step.converged();
  }

  public Result result(Case input, Summary summary) {
    return new Result(input, summary, runs.runs(), converged, List.of());
  }
}
