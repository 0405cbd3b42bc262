package org.juncta.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.codec.Encoder;
import org.juncta.cluster.Peer.PeerState;
import org.juncta.cluster.Transport.Link;

/** Follows the cluster's membership: greets those who join, and tells of those who go. */
final class MembershipWatch implements AutoCloseable {
  private static final long POLL_MILLIS = 20;
  private static final long FAREWELL_MILLIS = 1000;

  /** A member that loses our job this often, and yet stays, is given no more. */
  private static final int MOST_LOSSES = 4;

  private final Transport transport;
  private final ClusterFile file;
  private final String version;
  private final Monitor monitor;
  private final Map<Link, Peer> peers = new LinkedHashMap<>();
  private final Map<Link, Integer> losses = new HashMap<>();
  private final Map<Peer, PeerState> told = new HashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "juncta-cluster");
            thread.setDaemon(true);
            return thread;
          });
  private volatile boolean started;

  MembershipWatch(Transport transport, ClusterFile file, String version, Monitor monitor) {
    this.transport = transport;
    this.file = file;
    this.version = version;
    this.monitor = monitor;
  }

  ExecutorService threads() {
    return threads;
  }

  private BadInputException tooFew() {
    String within = " within " + file.patience().toSeconds() + " s";
    int ready = ready().size();
    return new BadInputException(
        (ready == 0
                ? "no worker answered at " + file.members() + within
                : "only " + ready + " of " + file.workers() + " workers were ready" + within)
            + ". Start them with 'juncta worker --cluster FILE', or raise 'wait' in that file");
  }

  /** Those who can work now. */
  synchronized List<Peer> ready() {
    List<Link> links = transport.links();
    for (Map.Entry<Link, Peer> entry : new ArrayList<>(peers.entrySet())) {
      Link link = entry.getKey();
      Peer peer = entry.getValue();
      if (!links.contains(link)) {
        peer.change(PeerState.LOST, "it has left the cluster");
      }
      tell(peer);
      if (!links.contains(link)
          || (peer.state() == PeerState.LOST
              && losses.merge(link, 1, Integer::sum) < MOST_LOSSES)) {
        peers.remove(link);
      }
    }
    for (Link link : links) {
      if (!peers.containsKey(link)) {
        Peer peer = new Peer(link, file.seal());
        peers.put(link, peer);
        threads.execute(() -> peer.greet(version, transport.name()));
      }
    }
    List<Peer> ready =
        peers.values().stream().filter(peer -> peer.state() == PeerState.READY).toList();
    ready.forEach(this::tell);
    return ready;
  }

  private void tell(Peer peer) {
    PeerState state = peer.state();
    PeerState before = told.put(peer, state);
    if (state == before) {
      return;
    }
    if (state == PeerState.READY && started) {
      monitor.note(peer + " has joined");
    } else if (state == PeerState.LOST && before == PeerState.READY) {
      monitor.note(peer.exclusion() + ". Its work goes to the others");
    } else if (state == PeerState.UNFIT && !allUnfit()) {
      monitor.warn(peer.exclusion());
    }
  }

  private synchronized boolean areAllGreeted(List<Peer> ready) {
    return peers.values().stream()
        .filter(peer -> !ready.contains(peer))
        .allMatch(peer -> peer.state() == PeerState.UNFIT || peer.state() == PeerState.LOST);
  }

  private synchronized boolean allUnfit() {
    return !peers.isEmpty()
        && peers.values().stream().allMatch(peer -> peer.state() == PeerState.UNFIT);
  }

  /** The ready workers, as soon as they are enough; new ones have the file's time to join. */
  List<Peer> await(Predicate<List<Peer>> areEnough, Supplier<RuntimeException> shortage) {
    if (!started) {
      // At first, also wait for as many as the file asks for, and for all that are there already.
      poll(ready -> ready.size() >= file.workers() && areAllGreeted(ready), this::tooFew);
      started = true;
    }
    return poll(areEnough, shortage);
  }

  private List<Peer> poll(Predicate<List<Peer>> areEnough, Supplier<RuntimeException> shortage) {
    long deadline = System.nanoTime() + file.patience().toNanos();
    while (true) {
      synchronized (this) {
        List<Peer> ready = ready();
        if (!ready.isEmpty() && areEnough.test(ready)) {
          return ready;
        }
        if (allUnfit()) {
          throw new BadInputException(peers.values().iterator().next().exclusion());
        }
        if (System.nanoTime() > deadline) {
          throw ready.isEmpty() && started ? allLost() : shortage.get();
        }
      }
      pause();
    }
  }

  List<Peer> awaitAny() {
    return await(ready -> true, this::allLost);
  }

  private BadInputException allLost() {
    return new BadInputException(
        ("all workers are lost, and none joined within " + file.patience().toSeconds() + " s.")
            + " Start some, and run this again with --resume");
  }

  static void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  /** A thread's result, or what it threw. */
  static <T> T result(Future<T> future) throws Peer.Gone {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Peer.Gone gone) {
        throw gone;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("cancelled");
  }

  @Override
  public synchronized void close() {
    for (Peer peer : peers.values()) {
      if (peer.state() == PeerState.READY) {
        Future<?> unused =
            threads.submit(() -> peer.ask(Request.FAREWELL, new Encoder(), Monitor.SILENT));
      }
    }
    threads.shutdown();
    try {
      // A worker that misses the farewell ends the job when the link closes.
      threads.awaitTermination(FAREWELL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    threads.shutdownNow();
    transport.close();
  }
}
