package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, taken out of the archive and built as a user's own projects. */
class ExampleBuildsTest {
  private static final double EPSILON = 4;

  /** For 128 flat triangles, and a body that is small but not static. */
  private static final double TOLERANCE = 0.01;

  @TempDir Path folder;

  @Test
  void thePluginBuildsWithNothingButItsFolder() throws IOException {
    Path copy = takeOut("plugin");
    try (Maven maven = new Maven(folder)) {
      maven.in(copy).run("-q", "package").expect(0);
    }
    Files.copy(
        copy.resolve("target/com.example.bare-1.0.0.jar"),
        Files.createDirectory(folder.resolve("deploy")).resolve("bare.jar"));
    Launch.light(folder)
        .run("solve", Folders.smallestCase(), "--out", "out", "--set", "formulation=bare")
        .expect(0);
  }

  @Test
  @LongRun
  void theHostSolvesTwoMeshesByThreeFormulationsInStockFelix() throws Exception {
    Path copy = takeOut("host", "repository");
    Path repository = folder.resolve("my programs/repository");
    try (Maven maven = new Maven(folder)) {
      maven.in(copy).run("-q", "package", "-Djuncta.repository=" + repository.toUri()).expect(0);
    }
    Outcome host =
        Launch.in(folder)
            .program(Programs.JAVA)
            .run("--add-modules=jdk.incubator.vector", "-jar", copy.resolve("target/host.jar"))
            .expect(0);
    for (String formulation : List.of("classic", "multi-trace", "ql")) {
      assertInnerField(host, "sphere by " + formulation, 1.0 / 3);
      assertInnerField(host, "spheroid by " + formulation, depolarisation(2));
    }
    host.prints("MESH", "ASSEMBLY", "SOLVE", "sphere by ql", "MESH", "ASSEMBLY", "spheroid by");

    try (Launch.Running console = Programs.java(folder, "-jar", copy + "/target/shell.jar")) {
      new ExampleScripts(folder).runInGogo(console);
    }
  }

  /** Of a prolate spheroid, along its axis. */
  private static double depolarisation(double stretch) {
    double e = Math.sqrt(1 - 1 / (stretch * stretch));
    return (1 - e * e) / (e * e) * (Math.log((1 + e) / (1 - e)) / (2 * e) - 1);
  }

  /** The static field is uniform, so it is also the largest tangential field on the surface. */
  private static void assertInnerField(Outcome host, String solve, double depolarisation) {
    Matcher line = Pattern.compile(solve + ": .* (\\S+) V/m, .* (\\S+) V/m").matcher(host.out());
    assertTrue(line.find(), host::toString);
    double field = 1 / (1 + depolarisation * (EPSILON - 1));
    assertEquals(field, Double.parseDouble(line.group(1)), TOLERANCE * field, line.group());
    assertEquals(field, Double.parseDouble(line.group(2)), 2 * TOLERANCE * field, line.group());
  }

  private Path takeOut(String example, String... more) throws IOException {
    Path home = Archive.unpack(folder.resolve("my programs"), "examples/" + example, more);
    return Files.move(home.resolve("examples/" + example), folder.resolve("my " + example));
  }
}
