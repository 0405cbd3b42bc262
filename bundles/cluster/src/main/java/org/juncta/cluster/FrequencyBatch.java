package org.juncta.cluster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.BiConsumer;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.study.Workers;
import org.juncta.settings.Numbers;

/** Gives each worker the first open task whenever it is free. */
final class FrequencyBatch implements Workers.Batch {
  private final MembershipWatch watch;
  private final byte[] setup;
  private final long bytes;
  private final List<byte[]> tasks;
  private final BiConsumer<Integer, byte[]> arrived;
  private final Monitor monitor;
  private final BlockingQueue<Integer> open = new PriorityBlockingQueue<>();
  private final List<CompletableFuture<Boolean>> outcomes = new ArrayList<>();
  private final Set<Peer> contributors = new HashSet<>();
  private final List<Future<?>> threads = new ArrayList<>();
  private int done;
  private int redone;
  private double seconds;
  private long traffic;

  FrequencyBatch(
      MembershipWatch watch,
      byte[] setup,
      long bytes,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> arrived,
      Monitor monitor) {
    this.watch = watch;
    this.setup = setup;
    this.bytes = bytes;
    this.tasks = tasks;
    this.arrived = arrived;
    this.monitor = monitor;
    for (int task = 0; task < tasks.size(); task++) {
      open.add(task);
      outcomes.add(new CompletableFuture<>());
    }
    spawn(this::enlistWorkers);
  }

  private synchronized void spawn(Runnable work) {
    Runnable watched =
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error e) {
            fail(e);
          }
        };
    threads.add(watch.threads().submit(watched));
  }

  private void enlistWorkers() {
    Set<Peer> seen = new HashSet<>();
    while (!isOver()) {
      for (Peer peer : watch.await(ready -> ready.stream().anyMatch(this::fits), this::tooSmall)) {
        if (!seen.add(peer)) {
          continue;
        }
        if (fits(peer)) {
          spawn(() -> drive(peer));
        } else {
          monitor.warn(peer + " stays idle, since a frequency needs " + Numbers.bytes(bytes));
        }
      }
      MembershipWatch.pause();
    }
  }

  private boolean fits(Peer peer) {
    return peer.room() >= bytes;
  }

  private LimitException tooSmall() {
    return new LimitException(
        ("no worker that is left has the " + Numbers.bytes(bytes) + " that a frequency needs.")
            + " Run this again with --resume");
  }

  private void drive(Peer peer) {
    int task = -1;
    try {
      peer.ask(Request.SETUP, new Encoder().bytes(setup), monitor);
      while (!isOver()) {
        // With no task open it waits, since another worker may yet be lost.
        task = open.take();
        Decoder answer = peer.ask(Request.FREQUENCY, new Encoder().bytes(tasks.get(task)), monitor);
        arrived.accept(task, answer.bytes());
        finish(task, peer, answer.number(), answer.size());
      }
    } catch (Peer.Gone e) {
      reopen(task);
    } catch (InterruptedException e) {
      throw MembershipWatch.cancelled();
    }
  }

  private synchronized void finish(int task, Peer peer, double spent, long size) {

    contributors.add(peer);
    seconds += spent;
    traffic += size;
    // A member that lost its link and came back is a new peer, but no new worker.
    monitor.measured(
        "cluster_workers", (double) contributors.stream().map(Peer::link).distinct().count());
    monitor.measured("cluster_frequencies", ++done);
    monitor.measured("cluster_compute_seconds", seconds);
    monitor.measured(
        "cluster_bytes", (double) (traffic + (long) contributors.size() * setup.length));
    outcomes.get(task).complete(true);
  }

  private synchronized void reopen(int task) {
    if (task >= 0) {
      monitor.measured("cluster_redone", ++redone);
      open.add(task);
    }
  }

  private synchronized void fail(Throwable cause) {
    outcomes.forEach(outcome -> outcome.completeExceptionally(cause));
  }

  private boolean isOver() {
    return outcomes.stream().allMatch(Future::isDone);
  }

  @Override
  public void await(int task) {
    try {
      MembershipWatch.result(outcomes.get(task));
    } catch (Peer.Gone e) {
      throw new IllegalStateException("a lost worker fails no task", e);
    }
  }

  @Override
  public synchronized void close() {
    fail(new CancellationException("cancelled"));
    threads.forEach(thread -> thread.cancel(true));
  }
}
