package org.juncta.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.DivisibleStorage.Layout;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;

/** One form's matrices, whose pieces are on the workers. */
final class SpreadOperator {
  /** Vectors go together until the answers of all workers would pass this size. */
  private static final long BYTES_AT_ONCE = 16L << 20;

  /** What a worker is told of an operator, which then goes by its number. */
  record Blueprint(int number, Form form, OperatorOptions options, int attempt, Layout layout) {
    Encoder introduction(Peer peer) {
      Encoder out = new Encoder().integer(number);
      peer.forms().write(form, out);
      return out.text(options.storage())
          .number(options.tolerance())
          .number(options.quadrature())
          .integer(attempt)
          .integer(layout.pieceBytes().size());
    }
  }

  final Blueprint blueprint;
  private final MembershipWatch watch;
  private final Traffic traffic;
  private final Monitor monitor;
  private final Map<Peer, BitSet> holders = new LinkedHashMap<>();
  private Set<Peer> spreadOver = Set.of();

  SpreadOperator(Blueprint blueprint, MembershipWatch watch, Traffic traffic, Monitor monitor) {
    this.blueprint = blueprint;
    this.watch = watch;
    this.traffic = traffic;
    this.monitor = monitor;
  }

  double bytesOn(Peer peer) {
    return piecesOn(peer).stream().mapToDouble(blueprint.layout.pieceBytes()::get).sum();
  }

  private BitSet piecesOn(Peer peer) {
    return holders.getOrDefault(peer, new BitSet());
  }

  boolean isSpreadOver(List<Peer> peers) {
    return !peers.isEmpty() && spreadOver.size() == peers.size() && spreadOver.containsAll(peers);
  }

  /** Assigns the pieces anew. If a worker is lost meanwhile, this has to be done again. */
  void spreadOver(Map<Peer, Double> rooms) {
    holders.keySet().retainAll(rooms.keySet());
    Map<Peer, PiecePlacement.Allocation> allocations = new LinkedHashMap<>();
    rooms.forEach(
        (peer, room) ->
            allocations.put(
                peer, new PiecePlacement.Allocation((BitSet) piecesOn(peer).clone(), room)));
    PiecePlacement.assign(blueprint.layout.pieceBytes(), List.copyOf(allocations.values()));
    allocations
        .entrySet()
        .removeIf(entry -> entry.getValue().pieces().equals(piecesOn(entry.getKey())));
    List<Peer> newcomers =
        allocations.keySet().stream().filter(p -> !holders.containsKey(p)).toList();
    allocations.forEach((peer, allocation) -> holders.put(peer, allocation.pieces()));
    spreadOver = Set.copyOf(rooms.keySet());
    String work = "workers assembling on " + blueprint.form.test().size() + " functions";
    try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, work, 0)) {
      askSurvivors(newcomers, Request.OPERATOR, blueprint::introduction);
      if (newcomers.size() > 1 && blueprint.layout.commonBytes() > 0) {
        prepareTogether(newcomers);
      }
      askSurvivors(
          allocations.keySet(),
          Request.KEEP,
          peer -> subject().bytes(piecesOn(peer).toByteArray()));
      task.advance(1);
    }
  }

  private Encoder subject() {
    return new Encoder().integer(blueprint.number);
  }

  private void prepareTogether(List<Peer> peers) {
    askSurvivors(
            peers,
            Request.PREPARE,
            peer -> subject().integer(peers.indexOf(peer)).integer(peers.size()))
        .forEach(
            (maker, answer) -> {
              Encoder part = subject().bytes(answer.bytes());
              askSurvivors(
                  peers.stream().filter(peer -> !peer.equals(maker)).toList(),
                  Request.ADOPT,
                  peer -> part);
            });
  }

  List<ComplexMatrix> apply(ComplexMatrix x) throws Peer.Gone {
    Form form = blueprint.form;
    List<ComplexMatrix> sums = new ArrayList<>();
    for (int m = 0; m < form.matrices(); m++) {
      sums.add(new ComplexMatrix(form.test().size(), x.columns()));
    }
    long perVector = 16L * form.matrices() * form.test().size() * holders.size();
    // Panels multiply two vectors in one pass.
    int step = 2 * (int) Math.max(1, BYTES_AT_ONCE / Math.max(1, 2 * perVector));
    for (int from = 0; from < x.columns(); from += step) {
      int first = from;
      int end = Math.min(x.columns(), from + step);
      gather(x.columnRange(first, end), sums.stream().map(s -> s.columnRange(first, end)).toList());
    }
    return sums;
  }

  private void gather(ComplexMatrix x, List<ComplexMatrix> sums) throws Peer.Gone {
    long start = System.nanoTime();
    Encoder task = subject().matrix(x);
    long bytes = 0;
    double slowest = 0;
    for (Future<Decoder> future : ask(holders.keySet(), Request.PRODUCT, peer -> task).values()) {
      Decoder answer = MembershipWatch.result(future);
      slowest = Math.max(slowest, answer.number());
      ComplexMatrix products = answer.matrix();
      for (int m = 0; m < sums.size(); m++) {
        sums.get(m).add(Complex.ONE, products.columnRange(m * x.columns(), (m + 1) * x.columns()));
      }
      bytes += (long) task.size() + answer.size();
    }
    traffic.count(holders.keySet(), bytes, (System.nanoTime() - start) / 1e9, slowest, monitor);
  }

  void drop() {
    askSurvivors(holders.keySet(), Request.DROP, peer -> subject());
    holders.clear();
    spreadOver = Set.of();
  }

  /** Asks those that are still ready, and gives the answers of those that stay so. */
  private Map<Peer, Decoder> askSurvivors(
      Collection<Peer> peers, Request request, Function<Peer, Encoder> body) {
    Map<Peer, Decoder> answers = new LinkedHashMap<>();
    ask(peers.stream().filter(peer -> peer.state() == Peer.PeerState.READY).toList(), request, body)
        .forEach(
            (peer, answer) -> {
              try {
                answers.put(peer, MembershipWatch.result(answer));
              } catch (Peer.Gone e) {
                // It is no longer among the ready, which shows that its pieces need a new home.
              }
            });
    return answers;
  }

  private Map<Peer, Future<Decoder>> ask(
      Collection<Peer> peers, Request request, Function<Peer, Encoder> body) {
    Map<Peer, Future<Decoder>> answers = new LinkedHashMap<>();
    for (Peer peer : peers) {
      answers.put(peer, watch.threads().submit(() -> peer.ask(request, body.apply(peer), monitor)));
    }
    return answers;
  }
}
