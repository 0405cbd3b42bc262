package org.juncta.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on all cores, or on as many as the system property {@code juncta.threads}
 * says. Callers cut their work by its size alone, so results do not depend on the thread count.
 */
public final class Parallel {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "juncta-worker");
            thread.setDaemon(true);
            // A pooled thread must not keep the bundle of its first caller alive.
            thread.setContextClassLoader(null);
            return thread;
          });
  private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> false);

  private static final int SMALL_TASKS_AT_ONCE = 2048;

  private Parallel() {}

  /** Work on the indices from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int from, int to);
  }

  public static int threads() {
    return Math.max(
        1, Integer.getInteger("juncta.threads", Runtime.getRuntime().availableProcessors()));
  }

  /** Runs {@code task} for each index; the first failure stops the rest and is thrown here. */
  public static void forEach(int count, IntConsumer task) {
    int helpers = count < 2 || BUSY.get() ? 0 : Math.min(threads(), count) - 1;
    if (helpers == 0) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    Loop job = new Loop(count, task);
    for (int h = 0; h < helpers; h++) {
      POOL.execute(job);
    }
    job.run();
    job.await();
  }

  /** Cuts {@code count} indices into runs of {@code grain} and runs {@code task} on each. */
  public static void forRanges(int count, int grain, RangeTask task) {
    forEach(
        (count + grain - 1) / grain, i -> task.run(i * grain, Math.min(count, (i + 1) * grain)));
  }

  /** {@link #forEach} for tasks that each take under a microsecond or so. */
  public static void forEachInRanges(int count, IntConsumer task) {
    forRanges(
        count,
        SMALL_TASKS_AT_ONCE,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            task.accept(i);
          }
        });
  }

  /** The results of {@code task} for each index, in order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      BUSY.set(true);
      int taken = 0;
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        taken++;
      }
      finished.release(taken);
      BUSY.set(false);
    }

    /** Waits even when interrupted, since the tasks still write to the caller's arrays. */
    void await() {
      finished.acquireUninterruptibly(count);
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
