package org.juncta.study.workers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.study.Case;
import org.juncta.api.study.Workers;
import org.juncta.settings.Numbers;
import org.juncta.study.model.Resolution;
import org.juncta.study.plan.Footprint;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.FrequencyWork;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.services.Services;
import org.juncta.study.solve.Recording;

/**
 * Where a case is solved: here, here with its operators on workers, or by frequency on workers.
 *
 * @param plan whose expected bytes are those of this process
 */
public record Placement(Plan plan, @Nullable Delegation delegation) {
  /**
   * Frequencies for workers.
   *
   * @param bytes what one of them needs
   */
  record Delegation(Workers workers, Function<Skeleton, byte[]> setup, long bytes) {}

  /** Refuses a plan that fits nowhere. */
  public static Placement of(
      Plan whole,
      Case input,
      Map<String, Output.Recorder> recorders,
      Services services,
      Monitor monitor) {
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
      long here = Method.expectedBytes(scenes, input.settings(), whole.assembler(), services);
      monitor.note("spreading the operators over the workers, by blocks");
      return new Placement(whole.needing(here), null);
    }
    if (bytes > room) {
      throw new LimitException(
          ("a frequency needs about " + Numbers.bytes(bytes) + ", and no worker has more than ")
              + (Numbers.bytes(room) + " free. Put 'spread: blocks' into the cluster file"));
    }
    monitor.note("spreading the sweep over the workers, by frequency");
    Function<Skeleton, byte[]> setup = WorkerTask.setup(input, whole, recorders, services);
    return new Placement(whole.needing(0), new Delegation(workers, setup, bytes));
  }

  /** Hands over each scene with its store, as soon as a worker that has the scene has filled it. */
  public void inTurn(
      List<Scene> scenes,
      Function<Scene, WorkStore> stores,
      Monitor monitor,
      BiConsumer<Scene, WorkStore> taker) {
    if (delegation == null || scenes.isEmpty()) {
      Recording.inTurn(
          scenes.size(), monitor, i -> taker.accept(scenes.get(i), stores.apply(scenes.get(i))));
      return;
    }
    // Each store is let go after its turn, since it may hold its work in memory.
    Map<Integer, WorkStore> waiting = new ConcurrentHashMap<>();
    scenes.forEach(scene -> waiting.put(waiting.size(), stores.apply(scene)));
    List<Integer> open =
        IntStream.range(0, scenes.size())
            .filter(i -> !Objects.requireNonNull(waiting.get(i)).isFinished())
            .boxed()
            .toList();
    try (Workers.Batch batch =
        delegation.workers.start(
            delegation.setup.apply(scenes.get(0).skeleton()),
            delegation.bytes,
            open.stream().map(scenes::get).map(WorkerTask::task).toList(),
            (task, result) -> keep(result, open.get(task), waiting),
            monitor)) {
      Recording.inTurn(
          scenes.size(),
          monitor,
          i -> {
            if (open.contains(i)) {
              batch.await(open.indexOf(i));
            }
            taker.accept(scenes.get(i), Objects.requireNonNull(waiting.remove(i)));
          });
    }
  }

  private static void keep(byte[] result, int frequency, Map<Integer, WorkStore> stores) {
    try {
      FrequencyWork work = FrequencyWork.fromBytes(result);
      // Two stores may share a folder.
      synchronized (stores) {
        Objects.requireNonNull(stores.get(frequency)).keep(work);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
