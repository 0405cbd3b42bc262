package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.juncta.it.FaultyPlugin;
import org.juncta.it.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bundles and configuration in the deploy folder, with examples/plugin as the third party. */
class DeployTest {
  private static final String LOAD = "bem:load '" + Folders.smallestCase() + "'\n";
  private static final String BARE_PID = "com.example.bare.BareFormulation";

  @TempDir Path folder;
  private Path deploy;

  @BeforeEach
  void makeTheFolder() throws IOException {
    deploy = Files.createDirectory(folder.resolve("deploy"));
  }

  @Test
  void aJarAndAConfigurationAreInForceBeforeTheCommand() throws IOException {
    Files.copy(Folders.plugin(), deploy.resolve("bare.jar"));
    Files.writeString(deploy.resolve("org.juncta.study.cfg"), "formulations = bare\nsolver = lu\n");
    assertEquals(
        "",
        Launch.light(folder).run("solve", Folders.smallestCase(), "--out", "bare").expect(0).err());
    assertTrue(
        Files.readString(folder.resolve("bare/summary.json"))
            .matches("(?s).*\"formulation\": *\"bare\".*"));
    Launch.light(folder)
        .run("solve", Folders.smallestCase(), "--out", "classic", "--set", "formulation=classic")
        .expect(0);
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("bare/rcs.csv"), folder.resolve("classic/rcs.csv")),
        1e-3);
  }

  @Test
  void aRunningShellFollowsTheFolder() throws Exception {
    try (Launch.Running shell = Launch.light(folder).input(LOAD + "echo ready\n").start("shell")) {
      shell.await("ready");
      Files.copy(Folders.plugin(), deploy.resolve("bare.jar"));
      shell.type(
          until("((bem:providers formulation) toString) contains bare")
              + "bem:formulation bare\nbem:solve\n");
      shell.await("bare (");

      Files.writeString(deploy.resolve(BARE_PID + ".cfg"), "service.ranking = 77\n");
      shell.type(
          until("(((bem:providers) column ranking) toString) contains '77'") + "echo ranked\n");
      shell.await("ranked");

      Files.writeString(deploy.resolve("late.jar"), "no jar");
      shell.await("late.jar is ignored");

      Files.delete(deploy.resolve("bare.jar"));
      shell.type(
          until("not { ((bem:providers formulation) toString) contains bare }") + "bem:solve\n");
      shell.outcome().expect(2).says("no formulation called 'bare'", "classic");
    }
  }

  @Test
  void rankingChoosesAmongProviders() {
    String script =
        LOAD
            + """
        bem:install '%s'
        bem:configure org.juncta.study formulations ''
        x = bem:configure %2$s service.ranking 500
        echo first: (((bem:solve) summary) formulation)
        x = bem:configure %2$s service.ranking -500
        echo second: (((bem:solve) summary) formulation)
        bem:configure %2$s service.ranking high
        """
                .formatted(Folders.plugin(), BARE_PID);
    Outcome outcome =
        Launch.light(folder)
            .input(script)
            .run("shell")
            .expect(2)
            .prints("The solver of a case that names none", "first: bare", "second: ")
            .says("whole number");
    assertFalse(outcome.out().contains("second: bare"), outcome.out());
  }

  @Test
  void aJarThatCannotRunAndAMistypedKeyAreNamed() throws IOException {
    Files.writeString(deploy.resolve("org.juncta.study.cfg"), "solvr = lu\nregulariser = lumped\n");
    Files.copy(Folders.plugin(), deploy.resolve("bare.jar"));
    Files.writeString(deploy.resolve(BARE_PID + ".cfg"), "service.rankign = 5\nown = 1\n");
    Files.writeString(deploy.resolve("text.jar"), "no jar");
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "needy",
            "Import-Package",
            "com.example.absent")
        .forEach(manifest.getMainAttributes()::putValue);
    new JarOutputStream(Files.newOutputStream(deploy.resolve("needy.jar")), manifest).close();
    Outcome outcome =
        Launch.light(folder)
            .run("solve", Folders.smallestCase(), "--out", "out")
            .expect(0)
            .says("text.jar", "needy.jar", "com.example.absent")
            .says("org.juncta.study.cfg: unknown key 'solvr'; did you mean 'solver'?")
            .says("unknown key 'service.rankign'; did you mean 'service.ranking'?");
    assertEquals(2, outcome.err().lines().filter(line -> line.contains("unknown key")).count());
  }

  @Test
  void aFailingPluginIsNamedOnTheCommandLineAndInTheShell() throws IOException {
    FaultyPlugin.jarIn(deploy);
    String named = "the plug-in " + FaultyPlugin.NAME;
    for (Outcome outcome :
        List.of(
            Launch.light(folder)
                .run("solve", Folders.smallestCase(), "--out", "out", "--set", "solver=nothing"),
            Launch.light(folder).run("throws"),
            Launch.light(folder)
                .input(LOAD + "bem:formulation throws\nbem:solve\n")
                .run("shell"))) {
      assertEquals(1, outcome.status(), outcome::toString);
      assertFalse(outcome.says(named).err().contains("fault in Juncta"), outcome::toString);
    }
  }

  private static String until(String condition) {
    return "until { "
        + condition
        + " } { (new java.util.concurrent.CountDownLatch 1) await 50 MILLISECONDS }\n";
  }
}
