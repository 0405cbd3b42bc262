package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GmshChildTest {
  @TempDir Path folder;

  @Test
  void killingJunctaEndsGmshAndClearsItsFiles() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path started = folder.resolve("started.txt");
    Files.writeString(
        folder.resolve("endless.geo"), "Printf('x') > 'started.txt';\nFor i In {1:1e15}\nEndFor\n");
    Launch launch = Launch.light(folder).javaOptions("-Djava.io.tmpdir=" + temporary);
    try (Launch.Running running = launch.start("check", "endless.geo")) {
      while (running.process().isAlive() && !Files.exists(started)) {
        Thread.sleep(20);
      }
      String said = Files.readString(running.err());
      assumeFalse(said.contains("which was not found"), said);
      assertTrue(Files.exists(started), said);
      ProcessHandle child =
          running
              .process()
              .descendants()
              .filter(process -> process.children().findAny().isEmpty())
              .findFirst()
              .orElseThrow();
      try {
        child.parent().orElseThrow().destroyForcibly();
        // An orphan that nobody reaps still counts as alive, but it no longer has a command.
        for (int tries = 0; tries < 500 && child.info().command().isPresent(); tries++) {
          Thread.sleep(20);
        }
        assertEquals(Optional.empty(), child.info().command());
      } finally {
        child.destroyForcibly();
      }
    }
    try (Stream<Path> left = Files.list(temporary)) {
      assertEquals(List.of(), left.filter(path -> path.toString().contains("gmsh")).toList());
    }
  }
}
