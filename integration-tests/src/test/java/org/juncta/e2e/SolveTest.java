package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code ./juncta solve} on each kind of JDK. */
class SolveTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void solvesTheExampleThroughALinkAndWarnsOfNothing(int jdk) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), Folders.checkout("juncta"));
    Path example = Folders.checkout("examples/two-cubes");
    Outcome outcome =
        Launch.in(folder)
            .program(link)
            .environment("JAVA_HOME", Programs.jdk(jdk))
            .run("solve", example.resolve("case.yaml"), "--out", "my results")
            .expect(0);
    assertEquals("", outcome.err());
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("my results/rcs.csv"), example.resolve("rcs.csv")),
        0.01);
    Programs.assertSimd(folder.resolve("my results"));
  }

  @Test
  @LongRun
  void aJdkWithoutTheVectorModuleGivesTheSameAnswer() throws IOException {
    Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
    assumeTrue(
        Files.isDirectory(jlink.resolveSibling("../jmods")), "this JDK has no jmods for jlink");
    Launch.in(folder)
        .program(jlink)
        .run(
            "-J-XX:TieredStopAtLevel=1",
            "-J-XX:+UseSerialGC",
            "--add-modules",
            "java.se,jdk.unsupported",
            "--output",
            "jre")
        .expect(0);
    String quick = "-XX:TieredStopAtLevel=1";
    Launch without =
        Launch.in(folder).javaOptions(quick).environment("JAVA_HOME", folder.resolve("jre"));
    Outcome scalar = without.run("solve", Folders.smallestCase(), "--out", "scalar").expect(0);
    scalar.says("note: the SIMD kernels are missing", "jdk.incubator.vector");
    assertEquals(1, scalar.err().lines().count(), scalar.err());
    String bundles = "lb -s assembly.vector\n";
    assertFalse(without.input(bundles).run("shell").expect(0).out().contains("assembly.vector"));
    Launch.in(folder)
        .input(bundles + "bem:load '" + Folders.smallestCase() + "'\nbem:solve\nbem:export vector")
        .run("shell")
        .expect(0)
        .prints("Active", "assembly.vector");
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("scalar/rcs.csv"), folder.resolve("vector/rcs.csv")),
        1e-4);
  }
}
