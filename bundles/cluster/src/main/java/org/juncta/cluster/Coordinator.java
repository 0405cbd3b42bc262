package org.juncta.cluster;

import java.util.List;
import java.util.function.BiConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.juncta.api.study.Workers;

/** The workers, as one study sees them. */
record Coordinator(MembershipWatch watch, Spread spread, Depot depot) implements Workers {
  /** Takes over the transport. The workers are waited for only when they are first needed. */
  static Workers over(Transport transport, ClusterFile file, String version, Monitor monitor) {
    MembershipWatch watch = new MembershipWatch(transport, file, version, monitor);
    return new Coordinator(watch, file.spread(), new BlockDepot(watch));
  }

  @Override
  public long largestRoom() {
    return watch.awaitAny().stream().mapToLong(Peer::room).max().orElseThrow();
  }

  @Override
  public Batch start(
      byte[] setup,
      long bytes,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> arrived,
      Monitor monitor) {
    return new FrequencyBatch(watch, setup, bytes, tasks, arrived, monitor);
  }

  @Override
  public void close() {
    watch.close();
  }
}
