package org.juncta.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.SparseRows;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage.Layout;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.space.Basis;
import org.juncta.api.study.Workers;
import org.juncta.geometry.TriangleMesh;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

/** The protocol, with failures at chosen moments. */
@Timeout(60)
class CoordinatorTest {
  private static final int TASKS = 20;
  private static final TriangleMesh MESH =
      new TriangleMesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
  private static final Form FORM =
      new Form(
          basis(1),
          basis(2),
          new Kernel.Dynamic(new Complex(1, -2)),
          Complex.I,
          Complex.ONE,
          false);

  private final LocalTransport hall = new LocalTransport();
  private final Coordinator workers = hall.connect();

  @AfterEach
  void disconnect() {
    workers.close();
  }

  private static Basis basis(int seed) {
    return new Basis(
        MESH, SparseRows.build(LocalTransport.PIECES, 3, (i, row) -> row.add(i % 3, i + seed)));
  }

  private void sweep() {
    List<byte[]> tasks = IntStream.range(0, TASKS).mapToObj(i -> new byte[] {(byte) i}).toList();
    Map<Integer, byte[]> results = new ConcurrentHashMap<>();
    try (Workers.Batch batch =
        workers.start(
            new byte[0],
            0,
            tasks,
            (i, result) -> assertNull(results.put(i, result)),
            Monitor.SILENT)) {
      for (int i = 0; i < TASKS; i++) {
        batch.await(i);
        assertArrayEquals(tasks.get(i), results.get(i));
      }
    }
  }

  private static void refused(String cause, Executable work) {
    Exception error = assertThrows(BadInputException.class, work);
    assertTrue(error.getMessage().contains(cause), error::getMessage);
  }

  @Test
  void everyTaskArrivesOnceWheneverWorkersDie() {
    for (int calls = 0; calls < 5; calls++) {
      hall.join().callsToLive = calls;
    }
    hall.join();
    hall.join("another secret", LocalTransport.VERSION);
    sweep();
  }

  @Test
  void losingAllWorkersIsExplained() {
    hall.join().callsToLive = 5;
    refused("all workers are lost", this::sweep);
  }

  @Test
  void anEmptyClusterIsExplained() {
    refused("no worker answered at [127.0.0.1:1]", this::sweep);
  }

  @Test
  void anotherVersionIsRefused() {
    hall.join(LocalTransport.SECRET, "0.9.0");
    refused("it runs Juncta 0.9.0 (protocol 3), and this is 1.0.0 (protocol 3)", this::sweep);
  }

  /** That release greets with the bare version, and its workers take nothing else. */
  @Test
  void theFirstReleaseIsRefusedInEitherRole() {
    Seal seal = new Seal(LocalTransport.SECRET);
    LocalTransport.Member member = hall.join();
    sweep();
    Seal.Message sent = seal.open(member.received.get(0)).orElseThrow();
    assertEquals(Request.GREET, sent.body().choice(Request.class));
    assertEquals("1.0.0 (protocol 3)", sent.body().text());

    Encoder old = new Encoder().choice(Request.GREET).text("1.0.0").text("coordinator");
    Decoder answer =
        seal.open(member.inbox.answer(seal.sign(sent.label(), old))).orElseThrow().body();
    assertEquals(Request.Outcome.UNFIT, answer.choice(Request.Outcome.class));
    assertEquals("it runs Juncta 1.0.0 (protocol 3), and this is 1.0.0", answer.text());
  }

  @Test
  void anAnswerCannotStandForAnotherTask() {
    List<byte[]> answers = new ArrayList<>();
    hall.join().wayBack =
        answer -> {
          answers.add(answer);
          return answers.get(Math.min(2, answers.size() - 1));
        };
    refused("the answer to another task", this::sweep);
  }

  @Test
  void aTaskThatIsChangedOrRepeatedIsNotDone() {
    LocalTransport.Member member = hall.join();
    sweep();
    byte[] task = member.received.get(2);
    byte[] again = member.inbox.answer(task);
    assertEquals(
        Request.Outcome.FORGOTTEN,
        LocalTransport.FILE.seal().open(again).orElseThrow().body().choice(Request.Outcome.class));
    assertEquals(0, member.inbox.answer(again).length);
    for (int at = 0; at < task.length; at++) {
      byte[] changed = task.clone();
      changed[at] ^= 1;
      assertEquals(0, member.inbox.answer(changed).length);
    }
  }

  private OperatorFamily store() {
    return workers
        .depot()
        .store(
            FORM, new OperatorOptions("identity", 0.1), 1, LocalTransport.LAYOUT, Monitor.SILENT);
  }

  private static void assertIsIdentity(OperatorFamily operator) {
    Random random = new Random(1);
    ComplexMatrix x = new ComplexMatrix(LocalTransport.PIECES, 3);
    for (int i = 0; i < 3 * LocalTransport.PIECES; i++) {
      x.set(i / 3, i % 3, new Complex(random.nextDouble(), random.nextDouble()));
    }
    assertEquals(0, operator.apply(x).get(0).minus(x).norm());
  }

  private static void assertShares(LocalTransport.Member... members) {
    for (LocalTransport.Member member : members) {
      assertEquals(
          (double) LocalTransport.LAYOUT.bytesOfPieces() / members.length,
          member.kept.stream().mapToDouble(LocalTransport.LAYOUT.pieceBytes()::get).sum(),
          LocalTransport.PIECES);
    }
  }

  @Test
  void sharesFollowDeathsAndJoinersBetweenProducts() {
    LocalTransport.Member first = hall.join();
    LocalTransport.Member second = hall.join();
    LocalTransport.Member doomed = hall.join();
    OperatorFamily operator = store();
    assertEquals(FORM, first.form);
    assertShares(first, second, doomed);
    assertIsIdentity(operator);

    doomed.callsToLive = 0;
    assertIsIdentity(operator);
    assertShares(first, second);
    int assembled = first.assembled.get() + second.assembled.get();
    assertEquals(LocalTransport.PIECES, assembled, "only the lost pieces are assembled again");

    LocalTransport.Member joiner = hall.join();
    workers.watch().await(ready -> ready.size() == 3, IllegalStateException::new);
    assertIsIdentity(operator);
    assertShares(first, second, joiner);

    workers.depot().clear();
    assertIsIdentity(operator);
  }

  @Test
  void workersMayDieWhileTheyAssemble() {
    for (int calls = 1; calls < 6; calls++) {
      hall.join().callsToLive = calls;
    }
    hall.join();
    OperatorFamily operator = store();
    assertIsIdentity(operator);
    assertIsIdentity(operator);
  }

  @Test
  void theMemoryCheckCountsAllWorkersAndWhatEachMustHold() {
    hall.join();
    hall.join();
    long room = workers.largestRoom();
    workers.depot().requireRoom(List.of(new Layout(0, List.of(room / 2, room / 2, room / 2))));
    assertThrows(
        LimitException.class,
        () -> workers.depot().requireRoom(List.of(new Layout(room / 2, List.of(room)))));
  }
}
