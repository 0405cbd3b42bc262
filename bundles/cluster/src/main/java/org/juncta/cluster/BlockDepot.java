package org.juncta.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.juncta.api.assembly.DivisibleStorage.Layout;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.cluster.SpreadOperator.Blueprint;
import org.juncta.settings.Numbers;

/** Keeps account of the workers' memory, and of the operators that are spread over it. */
final class BlockDepot implements Depot {
  /** The rest is for uneven shares, vectors and the collector. */
  private static final double USABLE = 0.9;

  private final MembershipWatch watch;
  private final Map<Form, SpreadOperator> operators = new HashMap<>();
  private final Traffic traffic = new Traffic();
  private int made;

  /** What every worker will need for the operators of the problem at hand. */
  private long foreseenCommon;

  BlockDepot(MembershipWatch watch) {
    this.watch = watch;
  }

  @Override
  public synchronized void requireRoom(List<Layout> layouts) {
    List<Peer> ready = watch.awaitAny();
    if (!fit(layouts, ready)) {
      throw shortage(layouts, ready);
    }
    foreseenCommon = common(layouts);
  }

  @Override
  public synchronized OperatorFamily store(
      Form form, OperatorOptions options, int attempt, Layout layout, Monitor monitor) {
    Blueprint blueprint = new Blueprint(made++, form, options, attempt, layout);
    SpreadOperator operator = new SpreadOperator(blueprint, watch, traffic, monitor);
    settle(operator);
    return new OperatorFamily() {
      @Override
      public List<ComplexMatrix> apply(ComplexMatrix x) {
        return multiply(operator, x);
      }

      @Override
      public long bytes() {
        return 0;
      }
    };
  }

  @Override
  public synchronized void clear() {
    operators.values().forEach(SpreadOperator::drop);
    operators.clear();
  }

  private synchronized List<ComplexMatrix> multiply(SpreadOperator operator, ComplexMatrix x) {
    while (true) {
      settle(operator);
      try {
        return operator.apply(x);
      } catch (Peer.Gone e) {
        // The next round gives its pieces to the others.
      }
    }
  }

  /** Sees that every piece is on a ready worker, and that every ready worker has its share. */
  private void settle(SpreadOperator operator) {
    SpreadOperator earlier = operators.put(operator.blueprint.form(), operator);
    if (earlier != null && !earlier.equals(operator)) {
      earlier.drop();
    }
    while (!operator.isSpreadOver(watch.ready())) {
      List<Layout> layouts =
          operators.values().stream().map(each -> each.blueprint.layout()).toList();
      List<Peer> ready =
          new ArrayList<>(
              watch.await(peers -> fit(layouts, peers), () -> shortage(layouts, watch.ready())));
      // Small operators cannot be divided evenly, so the emptiest workers come first.
      ready.sort(Comparator.comparingDouble(peer -> load(peer) / (peer.room() + 1.0)));
      long common = Math.max(foreseenCommon, common(layouts));
      Map<Peer, Double> rooms = new LinkedHashMap<>();
      ready.forEach(peer -> rooms.put(peer, Math.max(1, roomForPieces(peer, common))));
      operator.spreadOver(rooms);
    }
  }

  private double load(Peer peer) {
    return operators.values().stream().mapToDouble(operator -> operator.bytesOn(peer)).sum();
  }

  private static boolean fit(List<Layout> layouts, List<Peer> peers) {
    long common = common(layouts);
    return pieces(layouts) <= peers.stream().mapToDouble(peer -> roomForPieces(peer, common)).sum();
  }

  private static double roomForPieces(Peer peer, long common) {
    return Math.max(0, USABLE * (double) peer.room() - (double) common);
  }

  private static long common(List<Layout> layouts) {
    return layouts.stream().mapToLong(Layout::commonBytes).sum();
  }

  private static long pieces(List<Layout> layouts) {
    return layouts.stream().mapToLong(Layout::bytesOfPieces).sum();
  }

  private static LimitException shortage(List<Layout> layouts, List<Peer> peers) {
    long common = common(layouts);
    long room = (long) (USABLE * (double) peers.stream().mapToLong(Peer::room).sum());
    return new LimitException(
        ("the operators need about " + Numbers.bytes(pieces(layouts)))
            + (common > 0 ? ", and " + Numbers.bytes(common) + " more on each worker" : "")
            + (peers.size() == 1
                ? "; the one worker has"
                : "; the " + peers.size() + " workers have")
            + (" room for " + Numbers.bytes(room))
            + (room > common * peers.size() ? ". Start more workers, or allow" : ". Allow")
            + " each more with -Xmx in JUNCTA_JAVA_OPTS");
  }
}
