package org.juncta.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Case;
import org.juncta.api.study.Workers;
import org.juncta.settings.Numbers;
import org.juncta.study.model.Model;
import org.juncta.study.model.Resolution;
import org.juncta.study.model.WeakLoss;
import org.juncta.study.plan.Footprint;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.FrequencyWork;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.services.Services;

/**
 * Where a case is solved: here, here with its operators on workers, or by frequency on workers.
 *
 * @param plan whose expected bytes are those of this process
 */
record Placement(Plan plan, @Nullable Delegation delegation) {
  /**
   * Frequencies for workers.
   *
   * @param bytes what one of them needs
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Delegation(Workers workers, byte[] order, long bytes) {}

  /** Refuses a plan that fits nowhere. */
  static Placement of(Plan whole, Case input, Services services, Monitor monitor) {
    Workers workers = services.workers();
    if (workers == null) {
      return new Placement(whole, null);
    }
    Resolution.refuseIfHopeless(whole.model());
    List<Scene> scenes = whole.model().scenes();
    long bytes = whole.expectedBytes() + Footprint.bytesOfSources(whole);
    long room = workers.largestRoom();
    boolean byFrequency =
        switch (workers.spread()) {
          case AUTO -> scenes.size() > 1 && bytes <= room;
          case FREQUENCIES -> true;
          case BLOCKS -> false;
        };
    if (!byFrequency) {
      Scene highest = whole.model().highest();
      Method method = whole.method();
      long here =
          (long)
                  ((1 + WeakLoss.shareOfOperators(scenes))
                      * (double) whole.assembler().estimateBytes(highest, method.operatorOptions()))
              + method
                  .solver()
                  .estimateBytes(Model.unknowns(highest.skeleton()), method.solverOptions());
      monitor.note("spreading the operators over the workers, by blocks");
      return new Placement(whole.needing(here), null);
    }
    if (bytes > room) {
      throw new LimitException(
          ("a frequency needs about " + Numbers.bytes(bytes) + ", and no worker has more than ")
              + (Numbers.bytes(room) + " free. Put 'spread: blocks' into the cluster file"));
    }
    monitor.note("spreading the sweep over the workers, by frequency");
    return new Placement(
        whole.needing(0), new Delegation(workers, WorkerTask.write(input, whole, services), bytes));
  }

  void complete(Sweep sweep, Monitor monitor) {
    if (delegation == null) {
      sweep.complete(frequency -> {});
      return;
    }
    Map<Integer, WorkStore> stores = new TreeMap<>(sweep.unfinished());
    List<Integer> open = List.copyOf(stores.keySet());
    try (Workers.Batch batch =
        delegation.workers.start(
            delegation.order,
            delegation.bytes,
            open.stream().map(plan.model().scenes()::get).map(WorkerTask::task).toList(),
            (task, result) -> keep(result, open.get(task), stores),
            monitor)) {
      sweep.complete(
          frequency -> {
            if (open.contains(frequency)) {
              batch.await(open.indexOf(frequency));
            }
          });
    }
  }

  private static void keep(byte[] result, int frequency, Map<Integer, WorkStore> stores) {
    try {
      FrequencyWork work = FrequencyWork.fromBytes(result);
      synchronized (stores) {
        Objects.requireNonNull(stores.remove(frequency)).keep(work);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
