package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.Folders;

/** The example scripts that need no Gmsh, on the smallest case, for a host's own shell. */
final class ExampleScripts {
  private static final int START_SECONDS = 120;

  private static final String JOBS =
      """
      each (bem:range 2 3) { bem:material small $it; bem:solve & }
      each [1 2] { bem:show ((bem:fg $it) input) }
      bem:set solver.max-iterations 1
      bem:solve &
      try { bem:fg } { echo FAILED ($exception message) }
      bem:set solver '~'
      bem:range 4141 4141 > "$here/range.txt"
      echo WRITTEN
      cat '%s'
      """;

  private final Path scripts;

  ExampleScripts(Path folder) throws IOException {
    scripts = Files.createDirectories(folder.resolve("my examples/scripts"));
    Folders.copySmallestCase(scripts.resolveSibling("two-cubes"));
    for (String name : List.of("sweep.gosh", "swap.gosh")) {
      Files.copy(Folders.checkout("examples/scripts/" + name), scripts.resolve(name));
    }
    Files.writeString(
        scripts.resolve("jobs.gosh"), JOBS.formatted(scripts.resolve("range.txt").toUri()));
  }

  /** Runs them in a console that was started in the test's folder, and ends it. */
  void runInGogo(Launch.Running console) throws IOException, InterruptedException {
    awaitCommands(console);
    // Gogo's source takes a URI.
    console.type(commands("source 'my%20examples/scripts/sweep.gosh'"));
    console.await("DONE");
    assertEquals(List.of(), Programs.networkSockets(console.process()));
    console.close();
    check(console.outcome());
  }

  /** The last line prints DONE. */
  String karafCommands() {
    return commands("cd '" + scripts + "'\nshell:source sweep.gosh");
  }

  static void check(Outcome outcome) {
    // A host's console may put an error on either stream.
    new Outcome(outcome.status(), outcome.out() + outcome.err(), "")
        .prints("back_dbsm", "classic (", "ql (", "after it", "no formulation called 'ql'")
        .prints("AGAIN", "ql (", "HERE=.", "DONE")
        .prints("AGAIN", "small: {epsilon: 2}", "small: {epsilon: 3}", "FAILED the solve did not")
        .prints("WRITTEN", "4141", "DONE")
        .prints("'qll' is neither a file nor one of Juncta's bundles");
  }

  private String commands(String sweep) {
    return """
        %s
        source '%s'
        bem:install qll
        bem:install ql
        echo ('again' toUpperCase)
        bem:solve
        source '%s'
        echo "HERE=${here}."
        echo ('done' toUpperCase)
        """
        .formatted(
            sweep, scripts.resolve("swap.gosh").toUri(), scripts.resolve("jobs.gosh").toUri());
  }

  /** A console may come up before the other bundles. */
  private static void awaitCommands(Launch.Running console)
      throws IOException, InterruptedException {
    String probe =
        "bem:load '%s'; bem:check; echo ('ready' toUpperCase)\n".formatted(Folders.smallestCase());
    for (int seconds = 0; !Files.readString(console.out()).contains("READY"); seconds++) {
      if (seconds == START_SECONDS || !console.process().isAlive()) {
        console.close();
        throw new AssertionError("the commands did not start: " + console.outcome());
      }
      console.type(probe);
      Thread.sleep(1000);
    }
  }
}
