package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processors, JVM options and locales other than the developer's. */
class SurroundingsTest {
  @TempDir Path folder;

  @Test
  void whereSimdIsEmulatedTheScalarKernelsRunWithANote() throws IOException {
    Outcome scalar = solve(Launch.light(folder), "scalar");
    assertFalse(scalar.err().contains("scalar kernels"), scalar::toString);
    solve(Launch.in(folder).javaOptions("-XX:-UseFMA"), "no-fma")
        .says("note: ", "(FMA)", "scalar kernels");
    solve(Launch.in(folder).javaOptions("-XX:TieredStopAtLevel=1"), "quick")
        .says("note: ", "optimising compiler", "scalar kernels");
    assertTrue(Files.readString(folder.resolve("no-fma/summary.json")).contains("\"simd\": false"));
    String expected = Files.readString(folder.resolve("scalar/rcs.csv"));
    assertEquals(expected, Files.readString(folder.resolve("no-fma/rcs.csv")));
    assertEquals(expected, Files.readString(folder.resolve("quick/rcs.csv")));
  }

  private static Outcome solve(Launch launch, String out) {
    return launch.run("solve", Folders.smallestCase(), "--out", out).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS, -XX:Flags=flags, G1",
    "JDK_JAVA_OPTIONS, @options, Parallel",
    "JUNCTA_JAVA_OPTS, -XX:VMOptionsFile=options, Parallel",
    "JUNCTA_JAVA_OPTS, -XX:+UseGCOverheadLimit, Serial"
  })
  void theUsersCollectorReplacesOurs(String variable, String value, String collector)
      throws IOException {
    Files.writeString(folder.resolve("flags"), "+UseG1GC\n");
    Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
    Launch.in(folder)
        .environment(variable, value)
        .javaOptions("-Xlog:gc:stderr -XX:TieredStopAtLevel=1")
        .run("--version")
        .expect(0)
        .says("Using " + collector)
        .prints("Juncta");
  }

  /** The shell spells the names, since this JVM may have no locale either. */
  @ParameterizedTest
  @ValueSource(strings = {"", "LC_ALL=POSIX", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void namesBeyondAsciiWorkWithoutALocale(String locale) throws IOException {
    Folders.copySmallestCase(folder.resolve("model"));
    Files.writeString(
        folder.resolve("run.sh"),
        """
        set -e
        trap 'rm -rf "$top/Größe"' EXIT
        top=$PWD
        mv model Größe
        cd Größe
        mv mesh.msh Würfel.msh
        sed s/mesh.msh/Würfel.msh/ case.yaml > Fall-α.yaml
        env -i PATH="$PATH" JAVA_HOME="${JAVA_HOME:-}" JUNCTA_JAVA_OPTS="$JUNCTA_JAVA_OPTS" $2 \\
          "$1" solve Fall-α.yaml --out Lösung
        cat Lösung/summary.json
        """);
    Launch.light(folder)
        .program(Path.of("/bin/sh"))
        .run("run.sh", Folders.checkout("juncta"), locale)
        .expect(0)
        .prints("scattering_m2");
  }
}
