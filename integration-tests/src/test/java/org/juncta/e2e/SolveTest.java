package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code ./juncta solve} as a user runs it. */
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
  }

  @Test
  void aJdkWithoutTheVectorModuleGivesTheSameAnswer() throws IOException {
    Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
    Outcome linked =
        Launch.in(folder)
            .program(jlink)
            .run("--add-modules", "java.se,jdk.unsupported", "--output", "jre");
    assumeTrue(linked.status() == 0, "jlink failed: " + linked.out());
    Launch without = Launch.in(folder).environment("JAVA_HOME", folder.resolve("jre"));
    assertEquals("", without.run("solve", Folders.tinyCase(), "--out", "scalar").expect(0).err());
    Launch.in(folder).run("solve", Folders.tinyCase(), "--out", "vector").expect(0);
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("scalar/rcs.csv"), folder.resolve("vector/rcs.csv")),
        1e-4);

    String bundles = "lb -s assembly.vector";
    assertFalse(without.input(bundles).run("shell").expect(0).out().contains("assembly.vector"));
    Launch.in(folder).input(bundles).run("shell").expect(0).prints("Active", "assembly.vector");
  }

  @Test
  void aMissingFileIsBadInput() {
    refused("nowhere.yaml", "nowhere.yaml");
  }

  @Test
  void anUnknownKeyIsBadInput() throws IOException {
    refused(tinyCaseWith("wavenumber", "wavenumbre"), "wavenumbre", "wavenumber");
  }

  @Test
  void aDomainWithoutAMaterialIsBadInput() throws IOException {
    refused(tinyCaseWith("small: {epsilon: 4}", ""), "small");
  }

  @Test
  void aTruncatedMeshIsBadInput() throws IOException {
    Path file = tinyCaseWith("", "");
    String mesh = Files.readString(folder.resolve("mesh.msh"));
    Files.writeString(folder.resolve("mesh.msh"), mesh.substring(0, mesh.length() * 3 / 4));
    refused(file, "mesh.msh");
  }

  @Test
  void anUnconvergedSolveKeepsAndMarksItsResults() throws IOException {
    Launch.in(folder)
        .run("solve", Folders.tinyCase(), "--out", "out", "--set", "solver.max-iterations=2")
        .expect(3)
        .says("converge");
    assertTrue(
        Files.readString(folder.resolve("out/summary.json"))
            .matches("(?s).*\"converged\": *false.*"));
    assertTrue(Files.exists(folder.resolve("out/rcs.csv")));
  }

  @Test
  void javaOptionsReachTheJvmAndMayChooseItsCollector() {
    Launch.in(folder)
        .environment("JUNCTA_JAVA_OPTS", "-XX:+UseG1GC  -Xmx32m")
        .run(
            "solve",
            Folders.checkout("examples/two-cubes/case.yaml"),
            "--out",
            "out",
            "--set",
            "operators=dense")
        .expect(4)
        .says("memory");
  }

  private Path tinyCaseWith(String text, String replacement) throws IOException {
    Files.copy(Folders.tinyCase().resolveSibling("mesh.msh"), folder.resolve("mesh.msh"));
    return Files.writeString(
        folder.resolve("case.yaml"),
        Files.readString(Folders.tinyCase()).replace(text, replacement));
  }

  private void refused(Object file, String... causes) {
    Outcome outcome = Launch.in(folder).run("solve", file, "--out", "out").expect(2).says(causes);
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertEquals("", outcome.out());
    assertFalse(Files.exists(folder.resolve("out/rcs.csv")));
  }
}
