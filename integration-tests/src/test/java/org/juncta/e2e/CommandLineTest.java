package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contract of {@code solve} and {@code check}: streams, files and exit statuses. */
class CommandLineTest {
  private static final Path CASE = Folders.checkout("examples/two-cubes/case.yaml");

  @TempDir Path folder;

  private Outcome solve(Object file, String... overrides) {
    Stream<String> settings = Stream.of(overrides).map(override -> "--set=" + override);
    return Launch.light(folder)
        .run(Stream.concat(Stream.of("solve", file, "--out", "out"), settings).toArray());
  }

  @Test
  void checksAMesh() {
    Launch.light(folder)
        .run("check", CASE.resolveSibling("mesh.msh"))
        .expect(0)
        .prints("big", "small", "0.125", "20 where 3 interfaces meet", "5380", "Memory");
  }

  @Test
  void badInputGetsOneMessageAndLeavesNothing() throws IOException {
    Path small = Folders.smallestCase();
    String mesh = Files.readString(small.resolveSibling("mesh.msh"));
    Files.writeString(folder.resolve("cut.msh"), mesh.substring(0, mesh.length() * 3 / 4));
    Files.writeString(folder.resolve("mesh.msh"), mesh);
    Files.writeString(
        folder.resolve("typo.yaml"), Files.readString(small).replace("wavenumber", "wavenumbre"));
    for (Outcome outcome :
        List.of(
            solve("none.yaml").says("none.yaml: no such"),
            solve("typo.yaml").says("wavenumbre", "wavenumber"),
            solve(small, "solver.tolerence=1e-3").says("did you mean 'tolerance'?"),
            solve(small, "materials.small=null").says("no material for the domain 'small'"),
            solve(small, "geometry=cut.msh").says("cut.msh"))) {
      assertEquals(1, outcome.expect(2).err().lines().count(), outcome::toString);
      assertEquals("", outcome.out());
    }
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void unconvergedResultsAreKeptAndOutliveAFailedRun() throws IOException {
    solve(Folders.smallestCase(), "solver.max-iterations=2")
        .expect(3)
        .prints("NO")
        .says("did not converge");
    Path summary = folder.resolve("out/summary.json");
    String kept = Files.readString(summary);
    assertTrue(kept.contains("\"converged\": false"), kept);
    assertEquals(75, Files.readAllLines(folder.resolve("out/rcs.csv")).size());

    // The user's options reach the JVM, and may choose its collector.
    Launch.light(folder)
        .javaOptions("-XX:+UseG1GC  -Xmx64m")
        .run("solve", CASE, "--out", "out", "--set", "solver=lu", "--set", "operators=dense")
        .expect(4)
        .says("5380 unknowns need about", "memory", "-Xmx");
    assertEquals(kept, Files.readString(summary));
  }
}
