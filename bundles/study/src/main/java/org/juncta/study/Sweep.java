package org.juncta.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.post.Output;
import org.juncta.api.study.Run;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.RunStore;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.Fingerprint;
import org.juncta.study.resume.WorkStore;

/**
 * Brings a plan's frequencies to the outputs in their order, whether their work was stored, is
 * handed in, or has to be done here. For one thread.
 */
final class Sweep {
  private final Plan plan;
  private final List<Output.Recorder> recorders;
  private final String outputs;
  private final Monitor monitor;

  /** Those of the frequencies that the outputs have yet to see; the others are let go. */
  private final List<WorkStore> waiting;

  private final RunStore runs;
  private final Doubts doubts;
  private int delivered;
  private boolean converged = true;
  private int unknowns;

  /**
   * @param outputs {@link Fingerprint#ofOutputs} of the settings that the recorders were opened
   *     with
   * @param stores asked once for each frequency
   */
  Sweep(
      Plan plan,
      List<Output.Recorder> recorders,
      String outputs,
      IntFunction<WorkStore> stores,
      RunStore runs,
      Monitor monitor) {
    this.runs = runs;
    this.plan = plan;
    this.recorders = recorders;
    this.outputs = outputs;
    this.waiting =
        new ArrayList<>(IntStream.range(0, plan.model().scenes().size()).mapToObj(stores).toList());
    this.monitor = monitor;
    doubts =
        new Doubts(
            plan.formulation(),
            plan.formulation().preconditioner(plan.method().regulariser()),
            monitor);
  }

  /** The stores of the frequencies whose work is still to be done. */
  Map<Integer, WorkStore> unfinished() {
    Map<Integer, WorkStore> stores = new HashMap<>();
    for (int i = 0; i < waiting.size(); i++) {
      if (!waiting.get(i).isFinished()) {
        stores.put(delivered + i, waiting.get(i));
      }
    }
    return stores;
  }

  /**
   * Delivers all that is left, and solves here whatever is missing.
   *
   * @param arrival waits until whoever else works on a frequency has filled its store
   */
  void complete(IntConsumer arrival) {
    inTurn(
        waiting.size(),
        plan.assembler(),
        monitor,
        i -> {
          arrival.accept(delivered);
          deliverNext();
        });
  }

  /** Goes through frequencies, and keeps the operators of only one. */
  static void inTurn(int frequencies, Assembler assembler, Monitor monitor, IntConsumer step) {
    Monitor shown = frequencies > 1 ? monitor : Monitor.SILENT;
    try (Monitor.Task task = shown.begin(Phase.SOLVE, "Frequencies", frequencies)) {
      for (int i = 0; i < frequencies; i++) {
        if (i > 0) {
          assembler.clearCache();
        }
        step.accept(i);
        task.advance(1);
      }
    }
  }

  private void deliverNext() {
    Frequency frequency =
        new Frequency(plan, plan.model().scenes().get(delivered), waiting.remove(0), monitor);
    FrequencyStep step = frequency.feed(recorders, outputs);
    delivered++;
    step.runs(doubts).forEach(runs::add);
    converged &= step.converged();
    unknowns = frequency.unknowns();
  }

  List<Run> runs() {
    return runs.runs();
  }

  boolean converged() {
    return converged;
  }

  int unknowns() {
    return unknowns;
  }
}
