package org.juncta.cluster;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Storage;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Workers;
import org.juncta.settings.Numbers;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds workers through Hazelcast, or makes this process one. */
@Component
public final class HazelcastCluster implements Workers.Connector {
  /** In rising order of rank. */
  @Reference private volatile List<Storage> storages = List.of();

  private final WorkerServices services;

  @Activate
  public HazelcastCluster(
      BundleContext context, @Reference Errand.Taker study, @Reference Integrator integrator) {
    services =
        new WorkerServices(
            context.getBundle().getVersion().toString(), study, integrator, () -> storages);
  }

  @Override
  public Workers connect(Path clusterFile, Monitor monitor) {
    ClusterFile file = ClusterFile.read(clusterFile, System.getenv());
    return Coordinator.over(new HazelcastTransport(file), file, services.version(), monitor);
  }

  @Override
  public void serve(Path clusterFile, OptionalInt port, PrintStream log) {
    ClusterFile file = ClusterFile.read(clusterFile, System.getenv());
    List<Integer> ports =
        port.isPresent()
            ? List.of(port.getAsInt())
            : file.members().stream().map(ClusterFile.Address::port).distinct().toList();
    try (Membership member =
        Membership.join(file, ports, new WorkerInbox(file.seal(), services, log), log)) {
      log.println(
          ("ready at " + member.address() + "; threads: " + Parallel.threads())
              + ("; memory: " + Numbers.bytes(Runtime.getRuntime().maxMemory()))
              + ("; members: " + member.members()));
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      throw MembershipWatch.cancelled();
    }
  }
}
