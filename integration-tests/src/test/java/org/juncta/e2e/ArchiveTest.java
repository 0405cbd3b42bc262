package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Juncta away from this checkout: the archive, a host program, and a fresh clone. */
class ArchiveTest {
  @TempDir Path temporary;

  @Test
  void theArchiveRunsFromAPathWithSpacesWithoutMaven() throws IOException {
    Path folder = Files.createDirectory(temporary.resolve("my programs"));
    Launch.light(folder)
        .program(Programs.onPath("tar"))
        .run("xzf", Folders.checkout("runtime-config/target/juncta-1.1.0.tar.gz"))
        .expect(0);
    Path home = folder.resolve("juncta-1.1.0");
    Files.copy(Folders.plugin(), home.resolve("deploy/bare.jar"));
    Folders.copySmallestCase(home.resolve("examples/two-cubes"));
    Folders.copySmallestCase(home.resolve("etc/warm-up"));
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("readlink", "ls", "cksum", "mkdir", "touch", "mv", "rm")) {
      Files.createSymbolicLink(tools.resolve(tool), Programs.onPath(tool));
    }
    Launch juncta =
        Launch.light(temporary)
            .program(home.resolve("juncta"))
            .environment("JUNCTA_DEPLOY", "")
            .environment("PATH", tools)
            .environment("JAVA_HOME", System.getProperty("java.home"));
    assertEquals(
        "",
        juncta
            .run("solve", Folders.smallestCase(), "--out", "out", "--set", "formulation=bare")
            .expect(0)
            .err());
    juncta.run("shell", home.resolve("examples/scripts/swap.gosh")).expect(0).prints("ql (");
    assertTrue(Files.readString(home.resolve("juncta.cmd")).contains("lib\\juncta.jar\" %*\r\n"));
  }

  @Test
  @LongRun
  void aPlainJavaProgramEmbedsIt() {
    Path home = Folders.runtime();
    Launch.light(temporary)
        .program(Programs.JAVA)
        .run(
            "@" + home.resolve("etc/jvm.options"),
            "-XX:+UseSerialGC",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            home + "/lib/*" + File.pathSeparator + home + "/api/*",
            Folders.checkout("examples/embedding/Embed.java"),
            home,
            Folders.checkout("examples/two-cubes/case.yaml"))
        .expect(0)
        .prints("scattering_m2=4.98");
  }

  @Test
  @LongRun
  void aFreshCloneBuildsOnceWhenTwoStartTogether() throws Exception {
    assumeTrue(Files.exists(Folders.checkout(".git")), "this is no git checkout");
    Launch.light(temporary)
        .program(Programs.onPath("git"))
        .run("clone", "-q", "--depth=1", Folders.checkout(".").toUri(), "a clone")
        .expect(0);
    Folders.copySmallestCase(
        temporary.resolve("a clone/runtime-config/src/main/distribution/etc/warm-up"));
    Launch juncta = Launch.light(temporary).program(temporary.resolve("a clone/juncta"));
    try (Launch.Running first = juncta.start("solve", Folders.smallestCase(), "--out", "first");
        Launch.Running second = juncta.start("solve", Folders.smallestCase(), "--out", "second")) {
      String said = first.outcome().expect(0).err() + second.outcome().expect(0).err();
      assertTrue(said.matches("juncta: building[^\n]*\n"), said);
    }
    assertEquals("", juncta.run("--version").expect(0).err());
  }
}
