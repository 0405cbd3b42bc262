package org.juncta.cluster;

import com.hazelcast.client.Client;
import com.hazelcast.client.ClientListener;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.cluster.MembershipListener;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import java.io.PrintStream;
import java.util.List;
import org.juncta.api.BadInputException;

/** A worker's place in the cluster. */
record Membership(HazelcastInstance member) implements AutoCloseable {

  /** Joins on the first of the ports that is free. */
  static Membership join(
      ClusterFile file, List<Integer> ports, WorkerInbox inbox, PrintStream log) {
    String cause = "";
    for (int port : ports) {
      try {
        HazelcastInstance member =
            Hazelcast.newHazelcastInstance(Configs.member(file, port, inbox));
        Watcher watcher = new Watcher(inbox, log);
        member.getClientService().addClientListener(watcher);
        member.getCluster().addMembershipListener(watcher);
        return new Membership(member);
      } catch (RuntimeException e) {
        // Where no interface matches, Hazelcast's exception has no type of its own.
        cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      }
    }
    throw new BadInputException(
        ("cannot listen on " + file.listensOn() + " at any of the ports " + ports)
            + ". Name a free one with --port, and an interface of this machine. Hazelcast says: "
            + cause);
  }

  String address() {
    return HazelcastTransport.addressOf(member.getCluster().getLocalMember());
  }

  int members() {
    return member.getCluster().getMembers().size();
  }

  @Override
  public void close() {
    member.getLifecycleService().terminate();
  }

  private record Watcher(WorkerInbox inbox, PrintStream log)
      implements ClientListener, MembershipListener {
    @Override
    public void clientConnected(Client client) {}

    @Override
    public void clientDisconnected(Client client) {
      inbox.forget(client.getUuid().toString());
    }

    @Override
    public void memberAdded(MembershipEvent event) {
      tell(event, " joined");
    }

    @Override
    public void memberRemoved(MembershipEvent event) {
      tell(event, " left");
    }

    private void tell(MembershipEvent event, String change) {
      log.println(
          HazelcastTransport.addressOf(event.getMember())
              + change
              + "; members: "
              + event.getMembers().size());
    }
  }
}
