package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.juncta.it.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing to a full disk from {@code ./juncta shell}. */
class FailedWriteTest {
  private static final List<String> FAILING =
      List.of(
          "echo text >> /dev/full",
          "bem:show 3 &> /dev/full",
          "bem:range 1 3 > /dev/full",
          "each [1 2] { echo $it } > /dev/full",
          "echo text | cat > /dev/full",
          "echo text > /dev/full | grep nothing",
          "echo text | tac /dev/full",
          "< long.txt > /dev/full");

  @TempDir Path folder;

  @BeforeEach
  void needAFullDisk() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
  }

  @Test
  void everyWayToWriteAFileFailsButAPipeMayCloseEarly() throws IOException {
    Files.writeString(folder.resolve("long.txt"), "line\n".repeat(20_000));
    Files.writeString(
        folder.resolve("test.gosh"),
        FAILING.stream()
                .map("try { %s } catch { echo ($exception message) }\n"::formatted)
                .collect(Collectors.joining())
            + """
            each [1 2] { cat long.txt } | head -n 1 > first.txt
            cat long.txt 2> errors.txt | head -n 1
            each [1 2] { cat long.txt 2> /dev/null } | head -n 1
            echo text > /dev/full
            echo text > after.txt
            """);
    Outcome outcome = Launch.light(folder).run("shell", "test.gosh").expect(4);
    outcome.says("test.gosh:" + (FAILING.size() + 4) + ": cannot write", "make room");
    assertEquals(
        FAILING.size(),
        outcome.out().lines().filter(line -> line.startsWith("cannot write")).count(),
        outcome.out());
    assertEquals("line\n", Files.readString(folder.resolve("first.txt")));
    assertFalse(Files.exists(folder.resolve("after.txt")));
  }

  @Test
  void aFullStandardOutputStopsTheScript() throws IOException {
    Files.writeString(folder.resolve("test.gosh"), "echo text\necho text > after.txt\n");
    Launch.light(folder)
        .program(Path.of("/bin/sh"))
        .run("-c", "\"$0\" shell test.gosh > /dev/full", Folders.checkout("juncta"))
        .expect(4)
        .says("test.gosh:1: cannot write all of standard output");
    assertFalse(Files.exists(folder.resolve("after.txt")));
  }
}
