package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.ResultFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep outlives its process, and earlier results outlive a failed run. */
class KillTest {
  private static final int KILLED = 128 + 9;

  /** Where the kills aim. The seed picks the moment within the phase. */
  private enum Phase {
    STARTING(2),
    SOLVING(11),
    WRITING(3),
    PUBLISHING(4);

    final int kills;

    Phase(int kills) {
      this.kills = kills;
    }
  }

  @TempDir static Path folder;
  private static Map<String, String> whole = Map.of();

  @TempDir Path out;
  private Map<String, String> earlier = Map.of();
  private final Random random = new Random(7);

  /** When each finished piece of work was written. */
  private final Map<Path, FileTime> finished = new HashMap<>();

  private static Object[] command(Path into, Object... start) {
    List<Object> words = new ArrayList<>(List.of(start));
    words.addAll(
        List.of(
            "solve",
            Folders.checkout("integration-tests/src/test/resources/checkpoints/format-1/case.yaml"),
            "--set=formulation=ql",
            "--set=regulariser=null",
            "--set=solver.tolerance=1e-3",
            "--out=" + into,
            "--resume"));
    return words.toArray();
  }

  @BeforeAll
  static void solveUndisturbed() throws IOException {
    Launch.in(folder).run(command(folder.resolve("whole"))).expect(0).says("nothing to resume");
    whole = ResultFiles.in(folder.resolve("whole"));
  }

  /** Stand-ins for the results of another case, which each run is about to replace. */
  @BeforeEach
  void leaveEarlierResults() throws IOException {
    StringBuilder inventory = new StringBuilder("Juncta's results of the solve 0\n");
    for (String name : whole.keySet()) {
      if (!name.endsWith(".juncta")) {
        byte[] bytes = ("the earlier " + name).getBytes(StandardCharsets.UTF_8);
        Files.write(out.resolve(name), bytes);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        inventory.append(bytes.length + ":" + Long.toHexString(checksum.getValue()));
        inventory.append(" " + name + "\n");
      }
    }
    Files.writeString(out.resolve(".inventory"), inventory);
    earlier = ResultFiles.in(out);
  }

  @Test
  @LongRun
  void twentyKillsLoseNothingAndEndWithTheSameFiles() throws IOException, InterruptedException {
    for (Phase phase : Phase.values()) {
      for (int kills = 0, tries = 0; kills < phase.kills; tries++) {
        assertTrue(tries < 5 * phase.kills, "the runs end before a kill in " + phase);
        kills += killDuring(phase) ? 1 : 0;
        boolean published = assertOneWholeSetOfResults();
        assertNoWorkLostOrRedone(published);
      }
      if (phase == Phase.SOLVING) {
        assertFalse(finished.isEmpty(), "no run got as far as a result");
      }
    }
    resumeToTheEnd();
  }

  /** False if the run ended first. */
  private boolean killDuring(Phase phase) throws IOException, InterruptedException {
    BooleanSupplier reached = momentIn(phase);
    try (Launch.Running running = Launch.in(folder).start(command(out))) {
      while (running.process().isAlive() && !reached.getAsBoolean()) {
        LockSupport.parkNanos(phase == Phase.PUBLISHING ? 50_000 : 2_000_000);
      }
      LockSupport.parkNanos(random.nextInt(1_000_000));
      running.process().destroyForcibly().waitFor();
      Outcome outcome = running.outcome();
      assertFalse(outcome.err().contains("damaged"), outcome::err);
      assertTrue(outcome.status() == KILLED || outcome.status() == 0, outcome::err);
      return outcome.status() == KILLED;
    }
  }

  private BooleanSupplier momentIn(Phase phase) {
    return switch (phase) {
      case STARTING -> {
        long moment = System.nanoTime() + random.nextInt(600_000_000);
        yield () -> System.nanoTime() > moment;
      }
      case SOLVING -> newFiles("/.resume/", 1 + random.nextInt(24));
      case WRITING -> newFiles("/.unfinished-", 1 + random.nextInt(whole.size() - 1));
      case PUBLISHING -> {
        BooleanSupplier written = newFiles("/.unfinished-", 1);
        Path stage = out.resolve(random.nextBoolean() ? ".earlier-results" : ".new-results");
        yield () -> written.getAsBoolean() && Files.exists(stage);
      }
    };
  }

  /** True from when so many files have appeared whose paths contain {@code part}. */
  private BooleanSupplier newFiles(String part, int count) {
    Set<Path> seen = new HashSet<>(ResultFiles.below(out));
    int target = seen.size() + count;
    return () -> {
      if (seen.size() < target) {
        ResultFiles.below(out).stream()
            .filter(file -> file.toString().contains(part) && !file.endsWith("writing.tmp"))
            .forEach(seen::add);
      }
      return seen.size() >= target;
    };
  }

  /** Returns whether that set is the new one. */
  private boolean assertOneWholeSetOfResults() throws IOException {
    Map<String, String> shown = ResultFiles.in(out);
    Path incoming = out.resolve(".new-results");
    Map<String, String> all = new TreeMap<>(shown);
    all.putAll(ResultFiles.in(Files.exists(incoming) ? incoming : out.resolve(".earlier-results")));
    assertTrue(all.equals(earlier) || all.equals(whole), "no whole set in " + all.keySet());
    assertTrue(all.entrySet().containsAll(shown.entrySet()), "files of two runs are mixed");
    assertTrue(!shown.containsKey("summary.json") || shown.equals(all), "a summary of a part");
    return all.equals(whole);
  }

  private void assertNoWorkLostOrRedone(boolean published) throws IOException {
    // Once the results are out, a run may remove its journal.
    if (published) {
      finished.clear();
    }
    for (Map.Entry<Path, FileTime> piece : finished.entrySet()) {
      assertTrue(Files.exists(piece.getKey()), piece.getKey() + " is lost");
      assertEquals(piece.getValue(), Files.getLastModifiedTime(piece.getKey()), "redone");
    }
    for (Path piece : ResultFiles.below(out.resolve(".resume"))) {
      if (!piece.endsWith("writing.tmp")) {
        byte[] bytes = Files.readAllBytes(piece);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - 4);
        assertEquals(ByteBuffer.wrap(bytes).getInt(bytes.length - 4), (int) checksum.getValue());
      }
      if (piece.endsWith("finished") || piece.toString().endsWith(".batch")) {
        finished.put(piece, Files.getLastModifiedTime(piece));
      }
    }
  }

  private Outcome resumeToTheEnd() throws IOException {
    Outcome outcome = Launch.in(folder).run(command(out)).expect(0);
    ResultFiles.assertSame(folder.resolve("whole"), out);
    return outcome;
  }

  /** A limit on the size of a file stands in for a full disk. It counts blocks of 512 bytes. */
  @Test
  void fullDiskIsAClearErrorAndCostsNoFinishedWork() throws IOException {
    for (int blocks : new int[] {8, 64}) {
      String limited = "ulimit -f " + blocks + " && exec \"$0\" \"$@\"";
      Launch.in(folder)
          .program(Path.of("/bin/sh"))
          .run(command(out, "-c", limited, Folders.checkout("juncta")))
          .expect(4)
          .says("cannot write " + out, "file too large", "--resume");
      assertEquals(earlier, ResultFiles.in(out));
      assertNoWorkLostOrRedone(false);
    }
    resumeToTheEnd().says("resuming: 3 of 3");
  }

  @Test
  void folderThatAnotherProcessHoldsIsRefused() throws IOException {
    Path lock = out.resolve(".lock");
    try (FileOutputStream held = new FileOutputStream(lock.toFile())) {
      assertTrue(held.getChannel().lock().isValid());
      Launch.in(folder).run(command(out)).expect(2).says("another run is writing to " + out);
      assertTrue(Files.exists(lock));
    }
  }
}
