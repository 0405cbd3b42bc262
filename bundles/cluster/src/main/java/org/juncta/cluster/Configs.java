package org.juncta.cluster;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig.ReconnectMode;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import java.util.List;
import java.util.Map;

/** Hazelcast's configuration: membership and two executors, with everything else shut. */
final class Configs {
  /** Tasks wait here, since each one uses all of the worker's threads and memory. */
  static final String WORK_QUEUE = "juncta-work";

  static final String URGENT_QUEUE = "juncta-urgent";
  private static final String NAME = "juncta";

  private static final Map<String, String> CLOSED =
      Map.of(
          "hazelcast.phone.home.enabled", "false",
          "hazelcast.discovery.enabled", "false",
          "hazelcast.socket.bind.any", "false",
          "hazelcast.jmx", "false",
          "hazelcast.diagnostics.enabled", "false");

  private static final Map<String, String> LEAN =
      Map.of(
          "hazelcast.health.monitoring.level", "OFF",
          "hazelcast.slow.operation.detector.enabled", "false",
          "hazelcast.partition.count", "1",
          "hazelcast.operation.thread.count", "1",
          "hazelcast.operation.generic.thread.count", "2",
          "hazelcast.event.thread.count", "1",
          "hazelcast.io.thread.count", "1",
          "hazelcast.wait.seconds.before.join", "0",
          // Workers that start at the same moment may first form clusters of their own.
          "hazelcast.merge.first.run.delay.seconds", "2",
          "hazelcast.merge.next.run.delay.seconds", "3");

  private Configs() {}

  static Config member(ClusterFile file, int port, WorkerInbox inbox) {
    Config config = new Config().setClusterName(NAME).setClassLoader(loader());
    // A lite member stores no data, so nothing migrates when one comes or goes.
    config.setLiteMember(true);
    CLOSED.forEach(config::setProperty);
    LEAN.forEach(config::setProperty);
    config.setProperty("hazelcast.heartbeat.interval.seconds", "1");
    config.setProperty("hazelcast.max.no.heartbeat.seconds", "" + file.silence().toSeconds());
    config.setProperty(
        "hazelcast.client.max.no.heartbeat.seconds", "" + 2 * file.silence().toSeconds());
    config.getJetConfig().setEnabled(false).setResourceUploadEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    config
        .getManagementCenterConfig()
        .setScriptingEnabled(false)
        .setConsoleEnabled(false)
        .setDataAccessEnabled(false);
    config.getExecutorConfig(WORK_QUEUE).setPoolSize(1).setStatisticsEnabled(false);
    config.getExecutorConfig(URGENT_QUEUE).setPoolSize(2).setStatisticsEnabled(false);
    SerializationConfig serialization = config.getSerializationConfig();
    refuseObjects(serialization);
    serialization.addDataSerializableFactory(Parcel.FACTORY, type -> Parcel.incoming(inbox));

    NetworkConfig network = config.getNetworkConfig().setPort(port).setPortAutoIncrement(false);
    network.getInterfaces().setEnabled(true).setInterfaces(file.listensOn());
    JoinConfig join = network.getJoin();
    join.getMulticastConfig().setEnabled(false);
    join.getAutoDetectionConfig().setEnabled(false);
    join.getTcpIpConfig().setEnabled(true).setConnectionTimeoutSeconds(1).setMembers(members(file));
    return config;
  }

  /** A coordinator is a client, and so listens on no port. */
  static ClientConfig client(ClusterFile file) {
    ClientConfig config = new ClientConfig().setClusterName(NAME).setClassLoader(loader());
    CLOSED.forEach(config::setProperty);
    config.setProperty("hazelcast.client.event.thread.count", "1");
    config.setProperty("hazelcast.client.heartbeat.interval", "1000");
    config.setProperty("hazelcast.client.heartbeat.timeout", "" + file.silence().toMillis());
    config.getMetricsConfig().setEnabled(false);
    refuseObjects(config.getSerializationConfig());
    config.getNetworkConfig().setAddresses(members(file));
    config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
    config
        .getConnectionStrategyConfig()
        .setAsyncStart(true)
        .setReconnectMode(ReconnectMode.ASYNC)
        .getConnectionRetryConfig()
        .setInitialBackoffMillis(100)
        .setMaxBackoffMillis(500)
        .setClusterConnectTimeoutMillis(Long.MAX_VALUE);
    return config;
  }

  /**
   * No class may be read by Hazelcast's reflection. By Java's serialisation only the exceptions may
   * with which members tell each other to try again: a call whose answer is refused never returns.
   */
  private static void refuseObjects(SerializationConfig config) {
    ClassFilter exceptions =
        new ClassFilter()
            .addPrefixes("com.hazelcast.spi.exception.")
            .addClasses(
                "com.hazelcast.core.HazelcastException",
                "com.hazelcast.core.HazelcastInstanceNotActiveException",
                "java.lang.IllegalStateException",
                "java.lang.RuntimeException",
                "java.lang.Exception",
                "java.lang.Throwable",
                "java.lang.StackTraceElement",
                "[Ljava.lang.StackTraceElement;",
                "java.util.Collections$EmptyList");
    config.setJavaSerializationFilterConfig(
        new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(exceptions));
    config
        .getCompactSerializationConfig()
        .setZeroConfigFilter(
            new JavaSerializationFilterConfig()
                .setDefaultsDisabled(true)
                .setBlacklist(new ClassFilter().addPrefixes("")));
  }

  private static List<String> members(ClusterFile file) {
    return file.members().stream().map(Object::toString).toList();
  }

  /** Hazelcast finds its own services through this, and needs no class of ours. */
  private static ClassLoader loader() {
    return Config.class.getClassLoader();
  }
}
