package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep outlives its process. */
class KillTest {
  private static final int FREQUENCIES = 15;

  @TempDir Path folder;

  private static Object[] command(String out) {
    return new Object[] {
      "solve",
      Folders.checkout("runtime-config/src/main/distribution/etc/warm-up/case.yaml"),
      "--set=wavenumber={from: 1, to: 2, count: " + FREQUENCIES + "}",
      "--out=" + out,
      "--resume"
    };
  }

  private int stored() {
    File[] shelves = folder.resolve("out/.resume/format-1").toFile().listFiles();
    return shelves == null
        ? 0
        : (int)
            java.util.Arrays.stream(shelves)
                .filter(shelf -> new File(shelf, "finished").exists())
                .count();
  }

  @Test
  void killedSweepLosesNothingAndEndsWithTheSameFiles() throws Exception {
    Launch.in(folder).run(command("whole")).expect(0).says("nothing to resume");
    for (int kill = 1; kill <= 2; kill++) {
      int target = stored() + 2;
      try (Launch.Running running = Launch.in(folder).start(command("out"))) {
        while (stored() < target) {
          assertTrue(running.process().isAlive(), "ended before it was killed");
          Thread.sleep(2);
        }
        running.process().destroyForcibly().waitFor();
      }
    }
    String kept = "resuming: " + stored() + " of " + FREQUENCIES;
    Launch.in(folder).run(command("out")).expect(0).says(kept);
    Path whole = folder.resolve("whole");
    Path out = folder.resolve("out");
    assertEquals(Set.of(whole.toFile().list()), Set.of(out.toFile().list()));
    assertEquals(-1, Files.mismatch(whole.resolve("rcs.csv"), out.resolve("rcs.csv")));
  }

  @Test
  void folderThatAnotherProcessHoldsIsRefused() throws IOException {
    Path lock = Files.createDirectory(folder.resolve("out")).resolve(".lock");
    try (FileOutputStream held = new FileOutputStream(lock.toFile())) {
      assertTrue(held.getChannel().lock().isValid());
      Launch.in(folder).run(command("out")).expect(2).says("another run is writing to out");
      assertTrue(Files.exists(lock));
    }
  }
}
