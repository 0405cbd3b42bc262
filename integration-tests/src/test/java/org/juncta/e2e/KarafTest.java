package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .kar in a real Karaf, which has no network service and no remote repository. */
class KarafTest {
  @TempDir Path folder;

  @Test
  @LongRun
  void theKarSolvesACaseWithSimdAndRunsTheScripts() throws Exception {
    Path home = unpack();
    Files.copy(
        Folders.checkout("features/target/juncta-1.1.0.kar"), home.resolve("deploy/juncta.kar"));
    // Karaf 4.4 does not start on Java 25.
    Launch karaf =
        Launch.light(folder)
            .program(home.resolve("bin/karaf"))
            .environment("JAVA_HOME", Programs.jdk(17))
            .environment(
                "EXTRA_JAVA_OPTS", "-Duser.home=" + folder + " --add-modules=jdk.incubator.vector");
    Outcome hosted;
    try (Launch.Running console = karaf.start()) {
      awaitFeatures(home.resolve("data/log/karaf.log"), console);
      console.type(
          "bundle:services -p org.juncta.assembly.vector\nbem:load '"
              + Folders.smallestCase()
              + "'\nbem:solve\nbem:export '"
              + folder.resolve("karaf")
              + "'\n"
              + new ExampleScripts(folder).karafCommands());
      console.await("DONE");
      assertEquals(List.of(), Programs.networkSockets(console.process()));
      console.type("system:shutdown -f\n");
      hosted = console.outcome().prints("ql (", "scattering_m2");
    }
    ExampleScripts.check(hosted);
    Launch.in(folder).run("solve", Folders.smallestCase(), "--out", "felix").expect(0);
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("karaf/rcs.csv"), folder.resolve("felix/rcs.csv")),
        1e-4);
    Programs.assertSimd(folder.resolve("felix"));
    Programs.assertSimd(folder.resolve("karaf"));
    hosted.prints("PairKernels");
  }

  private Path unpack() throws IOException {
    Path archive = Folders.checkout("features/target/karaf.tar.gz");

    Path home = Files.createDirectory(folder.resolve("container"));
    Launch.light(home)
        .program(Programs.onPath("tar"))
        .run("xzf", archive, "--strip-components=1")
        .expect(0);
    Path features = home.resolve("etc/org.apache.karaf.features.cfg");
    String boot = Files.readString(features).replaceAll("(?m)^ *(ssh|management)/.*\\R", "");
    assertFalse(boot.matches("(?s).*\\b(ssh|management)/.*"), boot);
    Files.writeString(features, boot);
    Files.writeString(
        home.resolve("etc/custom.properties"),
        "\nkaraf.shutdown.port = -1\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        home.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "\norg.ops4j.pax.url.mvn.offline = true\norg.ops4j.pax.url.mvn.repositories = ${karaf.home.uri}system@id=own\n",
        StandardOpenOption.APPEND);
    return home;
  }

  private static void awaitFeatures(Path log, Launch.Running console) throws Exception {
    for (int tenths = 0; tenths < 1200 && console.process().isAlive(); tenths++) {
      String text = Files.exists(log) ? Files.readString(log) : "";
      int failure = text.indexOf("Unable to install");
      assertTrue(failure < 0, () -> text.substring(failure));
      int shell = text.lastIndexOf("org.juncta.shell/");
      if (shell > text.lastIndexOf("Starting bundles:") && text.indexOf("Done.", shell) > 0) {
        return;
      }
      Thread.sleep(100);
    }
    throw new AssertionError("the features did not start:\n" + Files.readString(log));
  }
}
