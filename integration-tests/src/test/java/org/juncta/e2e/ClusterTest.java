package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.CurvedBalls;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workers in JVMs of their own, on loopback. They are slow to start, so the tests share them. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
  private static final String SECRET = "a-secret-for-this-test-only";
  private static final String CAP = "-Xmx160m";
  private static final String SOLVED = "solved a frequency";
  private static final int FREQUENCIES = 16;
  private static final Path LARGE = Folders.checkout("examples/two-cubes/case.yaml");

  /** The workers have a folder of their own, in which none of the case's files can be found. */
  @TempDir static Path elsewhere;

  @TempDir static Path folder;
  private static final List<Launch.Running> workers = new ArrayList<>();
  private static String members;

  @BeforeAll
  static void startTwoWorkers() throws Exception {
    try (ServerSocket a = freePort();
        ServerSocket b = freePort();
        ServerSocket c = freePort()) {
      members = Stream.of(a, b, c).map(s -> "127.0.0.1:" + s.getLocalPort()).toList().toString();
    }
    Files.writeString(elsewhere.resolve("key"), SECRET + "\n");
    Files.writeString(elsewhere.resolve("c.yaml"), "members: " + members + "\nsecret-file: key\n");
    Files.copy(Folders.tinyCase().resolveSibling("mesh.msh"), folder.resolve("mesh.msh"));
    Files.writeString(folder.resolve("lossy.csv"), "f [Hz],n,k\n1e7,1.4,0.1\n2e8,1.6,0.2\n");
    Files.writeString(
        folder.resolve("sweep.yaml"),
        """
        geometry: mesh.msh
        unit: m
        wavenumber: {from: 0.5, to: 1.5, count: %d}
        materials: {big: {file: lossy.csv}, small: {epsilon: 4}}
        outputs: {monostatic: {theta: [0, 50], phi: 20}, absorption: true, report: false}
        """
            .formatted(FREQUENCIES));
    Launch.in(folder).run("solve", "sweep.yaml", "--out=alone").expect(0);
    startWorker();
    startWorker();
  }

  @AfterAll
  static void stopWorkers() {
    workers.forEach(Launch.Running::close);
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static Launch.Running startWorker() throws IOException {
    Launch launch = Launch.in(elsewhere).environment("JUNCTA_JAVA_OPTS", CAP);
    workers.add(launch.start("worker", "--cluster", "c.yaml", "--threads", 1));
    return workers.get(workers.size() - 1);
  }

  private static Launch coordinator() {
    return Launch.in(folder)
        .environment("JUNCTA_JAVA_OPTS", CAP)
        .environment("JUNCTA_CLUSTER_SECRET", SECRET);
  }

  private static String cluster(int count, int wait) throws IOException {
    Path file = Files.createTempFile(folder, "cluster", ".yaml");
    Files.writeString(file, "{members: %s, workers: %d, wait: %d}".formatted(members, count, wait));
    return "--cluster=" + file;
  }

  private static String cluster(int count) throws IOException {
    return cluster(count, 120);
  }

  private static long times(Launch.Running worker, String text) throws IOException {
    return Files.readString(worker.err()).lines().filter(line -> line.contains(text)).count();
  }

  /** Kills a worker once it has said something so many more times. */
  private static void killAfter(Launch.Running worker, long more, String text, Launch.Running solve)
      throws Exception {
    long target = times(worker, text) + more;
    while (times(worker, text) < target) {
      assertTrue(solve.process().isAlive(), Files.readString(solve.err()));
      Thread.sleep(2);
    }
    worker.process().destroyForcibly().waitFor();
  }

  private static double figure(String out, String key) throws IOException {
    String summary = Files.readString(folder.resolve(out).resolve("summary.json"));
    Matcher value = Pattern.compile("\"" + key + "\": *([-+.\\deE]+)").matcher(summary);
    assertTrue(value.find(), () -> "no " + key + " in " + summary);
    return Double.parseDouble(value.group(1));
  }

  private static void assertSameAsAlone(String out) throws IOException {
    for (String name : List.of("rcs.csv", "monostatic.csv", "absorption.csv")) {
      Path alone = folder.resolve("alone").resolve(name);
      assertEquals(-1, Files.mismatch(alone, folder.resolve(out).resolve(name)), name);
    }
  }

  private static double differenceFromAlone(String out) throws IOException {
    return RcsFile.difference(folder.resolve(out + "/rcs.csv"), folder.resolve("large/rcs.csv"));
  }

  @Test
  @Order(1)
  void aSweepOnTwoWorkersEqualsOneMachines() throws Exception {
    Outcome outcome = coordinator().run("solve", "sweep.yaml", "--out=two", cluster(2));
    outcome.expect(0).says("by frequency");
    assertSameAsAlone("two");
    assertEquals(2, figure("two", "cluster_workers"));
    assertFalse(
        Files.readString(folder.resolve("two/summary.json")).contains("cluster_products"),
        "the outputs found all their solves and products done");
    assertFalse(outcome.toString().contains(SECRET));
    for (Path home : List.of(folder.resolve("two"), elsewhere)) {
      try (Stream<Path> files = Files.list(home)) {
        for (Path file : files.filter(file -> !file.endsWith("key")).toList()) {
          assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains(SECRET));
        }
      }
    }
  }

  @Test
  @Order(2)
  void workersSolveTheFewFrequenciesOfAnAdaptiveSweep() throws Exception {
    Object[] words = {
      "solve",
      "sweep.yaml",
      "--set=sweep.adaptive=1e-3",
      "--set=outputs.monostatic=false",
      "--out=fitted",
      cluster(2)
    };
    coordinator().run(words).expect(0).says("by frequency");
    assertTrue(figure("fitted", "solved_frequencies") < FREQUENCIES);
    assertFalse(
        Files.readString(folder.resolve("fitted/summary.json")).contains("cluster_products"),
        "the absorption came with the solves");
    assertTrue(
        RcsFile.difference(folder.resolve("fitted/rcs.csv"), folder.resolve("alone/rcs.csv"))
            < 1e-3);
  }

  @Test
  @Order(2)
  void workersUseLoopbackOnly() throws IOException {
    for (Launch.Running worker : workers) {
      List<String[]> sockets =
          Programs.networkSockets(worker.process()).stream()
              .map(line -> line.strip().split(" +", -1))
              .toList();
      assertEquals(1, sockets.stream().filter(fields -> fields[3].equals("0A")).count());
      sockets.forEach(fields -> assertTrue(fields[1].contains("0100007F:"), fields[1]));
    }
  }

  @Test
  @Order(3)
  void theWrongSecretIsRefused() throws Exception {
    long jobs = times(workers.get(0), "began a job");
    coordinator()
        .environment("JUNCTA_CLUSTER_SECRET", "not-" + SECRET)
        .run("solve", "sweep.yaml", "--out=refused", cluster(1))
        .expect(2)
        .says("error: the worker at 127.0.0.1:", "its secret differs");
    workers.get(0).await("refused a task");
    assertEquals(jobs, times(workers.get(0), "began a job"));
  }

  @Test
  @Order(4)
  void aMissingPlugInIsNamed() throws IOException {
    Path deploy = Files.createDirectory(folder.resolve("plugins"));
    Files.copy(Folders.plugin(), deploy.resolve("bare.jar"));
    coordinator()
        .environment("JUNCTA_DEPLOY", deploy)
        .run("solve", "sweep.yaml", "--out=bare", "--set=formulation=bare", cluster(2))
        .expect(2)
        .says("error: the worker at", "no formulation called 'bare'");
  }

  /** Dual functions too, whose rules the workers must choose as the coordinator would. */
  @Test
  @Order(4)
  @LongRun
  void blocksTakeTheQuadratureOfTheCase() throws IOException {
    Path file = Files.createTempFile(folder, "cluster", ".yaml");
    Files.writeString(file, "{members: %s, workers: 2, spread: blocks}".formatted(members));
    Files.writeString(
        folder.resolve("fine.yaml"),
        """
        geometry: mesh.msh
        unit: m
        wavenumber: 1
        materials: {big: {epsilon: 2}, small: {epsilon: 4}}
        formulation: multi-trace
        operators: {quadrature: 1e-4}
        outputs: {report: false}
        """);
    Launch.in(folder).run("solve", "fine.yaml", "--out=here").expect(0);
    coordinator()
        .run("solve", "fine.yaml", "--out=there", "--cluster=" + file)
        .expect(0)
        .says("by blocks");
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("there/rcs.csv"), folder.resolve("here/rcs.csv")),
        1e-9);
  }

  @ParameterizedTest
  @Order(4)
  @ValueSource(strings = {"frequencies", "blocks"})
  void anAccuracyOnCurvedTrianglesEqualsOneMachines(String spread) throws IOException {
    Path file = Files.createTempFile(folder, "cluster", ".yaml");
    Files.writeString(file, "{members: %s, workers: 2, spread: %s}".formatted(members, spread));
    if (!Files.exists(folder.resolve("ball"))) {
      CurvedBalls.write(Body.geodesic(1, 1), folder.resolve("ball.msh"));
      Files.writeString(
          folder.resolve("ball.yaml"),
          """
          geometry: ball.msh
          unit: m
          wavenumber: [0.5, 1]
          accuracy: 5e-3
          solver: {tolerance: 1e-7} # Workers start from zero, and one machine from the last trial.
          materials: {'*': {epsilon: 3-0.3i}}
          outputs: {report: false}
          """);
      Launch.in(folder).run("solve", "ball.yaml", "--out=ball").expect(0);
    }
    coordinator().run("solve", "ball.yaml", "--out=" + spread, "--cluster=" + file).expect(0);
    assertEquals(3, figure(spread, "order"));
    assertEquals(2, figure(spread, "cluster_workers"));
    assertEquals(
        0,
        RcsFile.difference(folder.resolve(spread + "/rcs.csv"), folder.resolve("ball/rcs.csv")),
        1e-5);
  }

  @Test
  @Order(5)
  @LongRun
  void whatIsTooLargeForOneMemberSolvesOnThree() throws IOException {
    startWorker();
    coordinator().run("solve", LARGE, "--out=large").expect(4).says("of memory");
    Launch.in(folder).run("solve", LARGE, "--out=large").expect(0);
    coordinator().run("solve", LARGE, "--out=three", cluster(3)).expect(0).says("by blocks");
    assertEquals(3, figure("three", "cluster_workers"));
    assertEquals(0, differenceFromAlone("three"), 1e-9);
  }

  @Test
  @Order(6)
  @LongRun
  void compressedSharesOfAKilledWorkerAreAssembledAgain() throws Exception {
    try (Launch.Running solve =
        coordinator()
            .start("solve", LARGE, "--out=lost", "--set=operators=compressed", cluster(3))) {
      killAfter(workers.get(2), 2, "keeps", solve);
      solve.outcome().expect(0).says("is lost");
    }
    assertEquals(0, differenceFromAlone("lost"), 1e-4);
  }

  @Test
  @Order(7)
  @LongRun
  void aJoinerFinishesTheSweepOfKilledWorkers() throws Exception {
    try (Launch.Running solve =
        coordinator().start("solve", "sweep.yaml", "--out=relay", cluster(2))) {
      killAfter(workers.get(0), 2, SOLVED, solve);
      killAfter(workers.get(1), 2, SOLVED, solve);
      startWorker();
      solve.outcome().expect(0).says("is lost", "has joined");
    }
    assertSameAsAlone("relay");
    assertEquals(3, figure("relay", "cluster_workers"));
    assertTrue(figure("relay", "cluster_redone") >= 1);
  }

  @Test
  @Order(8)
  @LongRun
  void whatArrivedBeforeTheLastWorkerDiedIsResumed() throws Exception {
    try (Launch.Running solve =
        coordinator().start("solve", "sweep.yaml", "--out=resumed", cluster(1, 7))) {
      killAfter(workers.get(workers.size() - 1), FREQUENCIES / 2, SOLVED, solve);
      solve.outcome().expect(2).says("all workers are lost", "--resume");
    }
    Outcome outcome = Launch.in(folder).run("solve", "sweep.yaml", "--out=resumed", "--resume");
    assertTrue(
        outcome.expect(0).err().matches("(?s).*resuming: ([7-9]|1\\d) of 16.*"), outcome::err);
    assertSameAsAlone("resumed");
  }
}
