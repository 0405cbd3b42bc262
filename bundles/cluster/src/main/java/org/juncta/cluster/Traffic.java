package org.juncta.cluster;

import java.util.HashSet;
import java.util.Set;
import org.juncta.api.Monitor;

/** Adds up what products cost, for the summary. */
final class Traffic {
  private final Set<Transport.Link> workers = new HashSet<>();
  private int products;
  private long bytes;
  private double seconds;
  private double computeSeconds;

  /**
   * @param computed the seconds that the slowest worker spent multiplying
   */
  void count(Set<Peer> holders, long sent, double took, double computed, Monitor monitor) {
    holders.forEach(peer -> workers.add(peer.link()));
    products++;
    bytes += sent;
    seconds += took;
    computeSeconds += computed;
    monitor.measured("cluster_workers", workers.size());
    monitor.measured("cluster_products", products);
    monitor.measured("cluster_bytes", (double) bytes);
    monitor.measured("cluster_product_seconds", seconds);
    monitor.measured("cluster_compute_seconds", computeSeconds);
  }
}
