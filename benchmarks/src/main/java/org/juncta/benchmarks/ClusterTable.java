package org.juncta.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Solves on two workers and then on one. Each has one thread, and a core of its own. */
final class ClusterTable implements AutoCloseable {
  private static final Path FILE = Commands.SCRATCH.resolve("cluster.yaml");
  private static final String TINY =
      "geometry=runtime-config/src/main/distribution/etc/warm-up/mesh.msh";

  private final List<Process> workers = new ArrayList<>();
  private final String members;

  /** JUNCTA_CLUSTER_PART picks {@code sweep} or {@code blocks} alone. */
  static void print() {
    String part = System.getenv().getOrDefault("JUNCTA_CLUSTER_PART", "");
    Commands.run(Map.of(), List.of("./juncta", "--version"));
    try {
      if (!part.equals("blocks")) {
        sweep();
      }
      if (!part.equals("sweep")) {
        blocks();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ClusterTable() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket first = new ServerSocket(0, 1, loopback);
        ServerSocket second = new ServerSocket(0, 1, loopback)) {
      members =
          "members: [127.0.0.1:%d, 127.0.0.1:%d]\nsecret: %s\n"
              .formatted(first.getLocalPort(), second.getLocalPort(), UUID.randomUUID());
    }
    Files.writeString(FILE, members);
    for (int core = 0; core < 2; core++) {
      ProcessBuilder worker =
          new ProcessBuilder(
              "taskset", "-c", "" + core, "./juncta", "worker", "--threads=1", "--cluster=" + FILE);
      workers.add(worker.redirectErrorStream(true).redirectOutput(log(core).toFile()).start());
    }
  }

  private static Path log(int worker) {
    return Commands.SCRATCH.resolve("worker-" + worker + ".log");
  }

  private static void sweep() throws IOException {
    String spectrum = "wavenumber={from: 4, to: 6, count: %d}";
    try (ClusterTable cluster = new ClusterTable()) {
      cluster.solve("two-cubes", spectrum.formatted(4));
      Solve two = cluster.solve("two-cubes", spectrum.formatted(16));
      cluster.stopOne();
      Solve one = cluster.solve("two-cubes", spectrum.formatted(16));
      for (Solve solve : List.of(one, two)) {
        System.out.printf(
            "16 frequencies on %.0f: %5.1f s, %.2f times as fast; on workers %.1f s; outputs %.1f"
                + " s; %.2f MB sent%n",
            solve.figure("cluster_workers"),
            solve.seconds(),
            one.seconds() / solve.seconds(),
            solve.figure("cluster_compute_seconds"),
            solve.figure("output"),
            solve.figure("cluster_bytes") / 1e6);
      }
      System.out.println("the RCS is the same: " + one.rcs().equals(two.rcs()));
    }
  }

  private static void blocks() throws IOException {
    String sphere = "geometry=" + Commands.mesh("examples/split-sphere/geometry.geo", 0.07);
    List<Function<ClusterTable, Solve>> solves =
        List.of(
            cluster -> cluster.solve("two-cubes", TINY, "wavenumber=1"),
            cluster -> cluster.solve("two-cubes", "operators=dense"),
            cluster -> cluster.solve("split-sphere", sphere, "mesh={}", "operators=compressed"));
    try (ClusterTable cluster = new ClusterTable()) {
      cluster.solve("two-cubes", "operators=compressed");
      solves.forEach(solve -> cluster.printBlocks(solve.apply(cluster)));
      cluster.stopOne();
      solves.forEach(solve -> cluster.printBlocks(solve.apply(cluster)));
    }
  }

  private void printBlocks(Solve solve) {
    double products = solve.figure("cluster_products");
    double compute = solve.figure("cluster_compute_seconds");
    double waiting = solve.figure("cluster_product_seconds");
    List<String> kept = Commands.read(log(0)).lines().filter(l -> l.startsWith("keeps")).toList();
    System.out.printf(
        "%6.0f unknowns on %d: assembly %5.2f s, %3.0f iterations, solver apart from products %.2f"
            + " s; each of %3.0f products: compute %6.2f ms, %7.1f kB, latency %5.2f ms; first"
            + " worker %s%n",
        solve.figure("unknowns"),
        workers.size(),
        solve.figure("assembly"),
        solve.figure("iterations"),
        solve.figure("solve") - waiting,
        products,
        1e3 * compute / products,
        solve.figure("cluster_bytes") / 1e3 / products,
        1e3 * (waiting - compute) / products,
        kept.get(kept.size() - 1).replaceFirst(".*; ", ""));
  }

  private Solve solve(String example, String... settings) {
    Commands.write(FILE, Stream.of(members + "wait: 120", "workers: " + workers.size()));
    return Solve.run(Solve.example(example), "", List.of("--cluster=" + FILE), settings);
  }

  private void stopOne() {
    workers.remove(workers.size() - 1).destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    workers.forEach(Process::destroy);
  }
}
