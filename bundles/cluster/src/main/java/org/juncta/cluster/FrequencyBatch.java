package org.juncta.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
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
  private final BitSet begun = new BitSet();
  private final BitSet done = new BitSet();
  private final Set<Peer> contributors = new HashSet<>();
  private final List<Future<?>> threads = new ArrayList<>();
  private @Nullable Throwable failure;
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
    spawn(this::recruit);
  }

  private synchronized void spawn(Runnable work) {
    threads.add(
        watch
            .threads()
            .submit(
                () -> {
                  try {
                    work.run();
                  } catch (RuntimeException | Error e) {
                    fail(e);
                  }
                }));
  }

  private void recruit() {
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
      while ((task = next()) >= 0) {
        Decoder answer = peer.ask(Request.FREQUENCY, new Encoder().bytes(tasks.get(task)), monitor);
        arrived.accept(task, answer.bytes());
        finish(task, peer, answer.number(), answer.size());
      }
    } catch (Peer.Gone e) {
      reopen(task);
    }
  }

  /** Waits while every open task is with another worker, which may yet be lost. */
  private synchronized int next() {
    while (!isOver() && begun.nextClearBit(0) >= tasks.size()) {
      waitForNews();
    }
    if (isOver()) {
      return -1;
    }
    int task = begun.nextClearBit(0);
    begun.set(task);
    return task;
  }

  private synchronized void finish(int task, Peer peer, double spent, long size) {
    done.set(task);
    contributors.add(peer);
    seconds += spent;
    traffic += size;
    // A member that lost its line and came back is a new peer, but no new worker.
    monitor.measured(
        "cluster_workers", (double) contributors.stream().map(Peer::line).distinct().count());
    monitor.measured("cluster_frequencies", done.cardinality());
    monitor.measured("cluster_compute_seconds", seconds);
    monitor.measured(
        "cluster_bytes", (double) (traffic + (long) contributors.size() * setup.length));
    notifyAll();
  }

  private synchronized void reopen(int task) {
    if (task >= 0) {
      begun.clear(task);
      monitor.measured("cluster_redone", ++redone);
      notifyAll();
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private synchronized boolean isOver() {
    return failure != null || done.cardinality() == tasks.size();
  }

  @Override
  public synchronized void await(int task) {
    while (!done.get(task)) {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      waitForNews();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void waitForNews() {
    try {
      wait();
    } catch (InterruptedException e) {
      throw MembershipWatch.cancelled();
    }
  }

  @Override
  public synchronized void close() {
    fail(new CancellationException("cancelled"));
    threads.forEach(thread -> thread.cancel(true));
  }
}
