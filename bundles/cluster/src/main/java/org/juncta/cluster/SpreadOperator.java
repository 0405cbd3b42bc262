package org.juncta.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.DivisibleStorage.Layout;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.OperatorOptions;

/** One form's matrices, whose pieces are on the workers. */
final class SpreadOperator {
  /** Vectors go together until the answers of all workers would pass this size. */
  private static final long BYTES_AT_ONCE = 16L << 20;

  private final int number;
  private final Form form;
  private final OperatorOptions options;
  private final int attempt;
  private final Layout layout;
  private final Crew crew;
  private final Traffic traffic;
  private final Monitor monitor;
  private final Map<Peer, BitSet> holders = new LinkedHashMap<>();
  private Set<Peer> spreadOver = Set.of();

  SpreadOperator(
      int number,
      Form form,
      OperatorOptions options,
      int attempt,
      Layout layout,
      Crew crew,
      Traffic traffic,
      Monitor monitor) {
    this.number = number;
    this.form = form;
    this.options = options;
    this.attempt = attempt;
    this.layout = layout;
    this.crew = crew;
    this.traffic = traffic;
    this.monitor = monitor;
  }

  Form form() {
    return form;
  }

  Layout layout() {
    return layout;
  }

  double bytesOn(Peer peer) {
    return piecesOn(peer).stream().mapToDouble(layout.pieceBytes()::get).sum();
  }

  private BitSet piecesOn(Peer peer) {
    return holders.getOrDefault(peer, new BitSet());
  }

  boolean isSpreadOver(List<Peer> peers) {
    return !peers.isEmpty() && spreadOver.size() == peers.size() && spreadOver.containsAll(peers);
  }

  /** Deals the pieces anew. If a worker is lost meanwhile, this has to be done again. */
  void spreadOver(Map<Peer, Double> rooms) {
    holders.keySet().retainAll(rooms.keySet());
    Map<Peer, Dealer.Hand> hands = new LinkedHashMap<>();
    rooms.forEach(
        (peer, room) -> hands.put(peer, new Dealer.Hand((BitSet) piecesOn(peer).clone(), room)));
    Dealer.deal(layout.pieceBytes(), List.copyOf(hands.values()));
    List<Future<Unpacker>> answers = new ArrayList<>();
    hands.forEach(
        (peer, hand) -> {
          if (!hand.pieces().equals(piecesOn(peer))) {
            boolean isNew = holders.put(peer, hand.pieces()) == null;
            answers.add(crew.threads().submit(() -> give(peer, isNew, hand.pieces())));
          }
        });
    spreadOver = Set.copyOf(rooms.keySet());
    String work = "workers assembling on " + form.test().size() + " functions";
    try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, work, answers.size())) {
      for (Future<Unpacker> answer : answers) {
        try {
          Crew.result(answer);
        } catch (Peer.Gone e) {
          // It is no longer among the ready, which shows that its pieces need a new home.
        }
        task.advance(1);
      }
    }
  }

  private Unpacker give(Peer peer, boolean isNew, BitSet pieces) throws Peer.Gone {
    if (isNew) {
      Packer operator = new Packer().integer(number);
      peer.forms().write(form, operator);
      operator.text(options.storage()).number(options.tolerance()).integer(attempt);
      peer.ask(Request.OPERATOR, operator.integer(layout.pieceBytes().size()), monitor);
    }
    return peer.ask(
        Request.KEEP, new Packer().integer(number).bytes(pieces.toByteArray()), monitor);
  }

  List<ComplexMatrix> apply(ComplexMatrix x) throws Peer.Gone {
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
    Packer task = new Packer().integer(number).matrix(x);
    long bytes = 0;
    double slowest = 0;
    for (Future<Unpacker> future : askHolders(Request.PRODUCT, task)) {
      Unpacker answer = Crew.result(future);
      slowest = Math.max(slowest, answer.number());
      ComplexMatrix products = answer.matrix();
      for (int m = 0; m < sums.size(); m++) {
        sums.get(m).add(Complex.ONE, products.columnRange(m * x.columns(), (m + 1) * x.columns()));
      }
      bytes += (long) task.size() + answer.size();
    }
    traffic.count(holders.size(), bytes, (System.nanoTime() - start) / 1e9, slowest, monitor);
  }

  void drop() {
    for (Future<Unpacker> answer : askHolders(Request.DROP, new Packer().integer(number))) {
      try {
        Crew.result(answer);
      } catch (Peer.Gone e) {
        // Its pieces went with it.
      }
    }
    holders.clear();
    spreadOver = Set.of();
  }

  private List<Future<Unpacker>> askHolders(Request request, Packer body) {
    return holders.keySet().stream()
        .map(peer -> crew.threads().submit(() -> peer.ask(request, body, monitor)))
        .toList();
  }
}
