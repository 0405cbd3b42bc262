package org.juncta.cluster;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.cluster.Member;
import com.hazelcast.config.ListenerConfig;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent;
import com.hazelcast.core.LifecycleListener;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reaches the members as a Hazelcast client, which connects and reconnects in the background. */
final class HazelcastTransport implements Transport {
  private static final long CHECK_MILLIS = 250;

  /** It takes a second to start, in which the case is read and meshed. */
  private final CompletableFuture<HazelcastInstance> client;

  /** Without a connection, the client's list of members is out of date. */
  private volatile boolean connected;

  HazelcastTransport(ClusterFile file) {
    client = CompletableFuture.supplyAsync(() -> start(file));
  }

  private HazelcastInstance start(ClusterFile file) {
    ClientConfig config = Configs.client(file);
    config.addListenerConfig(new ListenerConfig((LifecycleListener) this::changed));
    return HazelcastClient.newHazelcastClient(config);
  }

  private void changed(LifecycleEvent event) {
    switch (event.getState()) {
      case CLIENT_CONNECTED -> connected = true;
      case CLIENT_DISCONNECTED, SHUTTING_DOWN -> connected = false;
      default -> {}
    }
  }

  @Override
  public String name() {
    return client.join().getLocalEndpoint().getUuid().toString();
  }

  @Override
  public List<Link> links() {
    HazelcastInstance started = client.join();
    return connected
        ? started.getCluster().getMembers().stream().<Link>map(m -> new ToMember(this, m)).toList()
        : List.of();
  }

  @Override
  public void close() {
    CompletableFuture<?> unused =
        client.thenAccept(started -> started.getLifecycleService().terminate());
  }

  static String addressOf(Member member) {
    return member.getAddress().getHost() + ":" + member.getAddress().getPort();
  }

  private record ToMember(HazelcastTransport transport, Member member) implements Link {
    @Override
    public String address() {
      return addressOf(member);
    }

    @Override
    public byte[] call(byte[] message, boolean isUrgent) throws IOException, InterruptedException {
      try {
        Future<byte[]> answer =
            transport
                .client
                .join()
                .getExecutorService(isUrgent ? Configs.URGENT_QUEUE : Configs.WORK_QUEUE)
                .submitToMember(Parcel.outgoing(message), member);
        while (true) {
          try {
            return answer.get(CHECK_MILLIS, TimeUnit.MILLISECONDS);
          } catch (TimeoutException e) {
            if (!transport.links().contains(this)) {
              throw new IOException("it has left the cluster", e);
            }
          }
        }
      } catch (ExecutionException | RuntimeException e) {
        throw new IOException(e);
      }
    }
  }
}
