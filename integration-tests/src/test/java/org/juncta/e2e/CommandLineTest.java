package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contract of {@code solve} and {@code check}: streams, files and exit statuses. */
class CommandLineTest {
  private static final Path CASE = Folders.checkout("examples/two-cubes/case.yaml");

  @TempDir Path folder;

  private Outcome solve(String override) {
    return Launch.in(folder).run("solve", CASE, "--out", "out", "--set", override);
  }

  @Test
  void checksAMesh() {
    Launch.in(folder)
        .run("check", CASE.resolveSibling("mesh.msh"))
        .expect(0)
        .prints("big", "small", "0.125", "20 where 3 interfaces meet", "5380", "Memory");
  }

  @Test
  void badInputGetsOneMessageAndLeavesNothing() throws IOException {
    Files.write(
        folder.resolve("cut.msh"),
        Arrays.copyOf(Files.readAllBytes(CASE.resolveSibling("mesh.msh")), 30_000));
    for (Outcome outcome :
        List.of(
            Launch.in(folder).run("solve", "none.yaml", "--out", "out").says("none.yaml: no such"),
            solve("solver.tolerence=1e-3").says("did you mean 'tolerance'?"),
            solve("materials.small=null").says("no material for the domain 'small'"),
            solve("geometry=cut.msh").says("cut.msh"))) {
      assertEquals(1, outcome.expect(2).err().lines().count(), outcome::toString);
      assertEquals("", outcome.out());
    }
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void unconvergedResultsAreKeptAndOutliveAFailedRun() throws IOException {
    Path small = Folders.checkout("runtime-config/src/main/distribution/etc/warm-up/case.yaml");
    Launch.in(folder)
        .run("solve", small, "--out", "out", "--set", "solver.max-iterations=2")
        .expect(3)
        .prints("NO")
        .says("did not converge");
    Path summary = folder.resolve("out/summary.json");
    String kept = Files.readString(summary);
    assertTrue(kept.contains("\"converged\": false"), kept);
    assertEquals(75, Files.readAllLines(folder.resolve("out/rcs.csv")).size());

    Launch.in(folder)
        .environment("JUNCTA_JAVA_OPTS", "-Xmx64m")
        .run("solve", CASE, "--out", "out", "--set", "solver=lu")
        .expect(4)
        .says("5380 unknowns need about", "-Xmx");
    assertEquals(kept, Files.readString(summary));
  }
}
