package org.juncta.cluster;

import java.util.List;
import java.util.function.BiConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.juncta.api.study.Workers;

/** The workers, as one study sees them. */
record Coordinator(Crew crew, Spread spread, Depot depot) implements Workers {
  /** Takes over the switchboard. The workers are waited for only when they are first needed. */
  static Workers over(Switchboard switchboard, ClusterFile file, String version, Monitor monitor) {
    Crew crew = new Crew(switchboard, file, version, monitor);
    return new Coordinator(crew, file.spread(), new BlockDepot(crew));
  }

  @Override
  public long largestRoom() {
    return crew.awaitAny().stream().mapToLong(Peer::room).max().orElseThrow();
  }

  @Override
  public Batch start(
      byte[] order,
      long bytes,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> arrived,
      Monitor monitor) {
    return new FrequencyBatch(crew, order, bytes, tasks, arrived, monitor);
  }

  @Override
  public void close() {
    crew.close();
  }
}
