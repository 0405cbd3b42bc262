package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.MshFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Separate processes, since within one the second solve would find its operators in the cache. */
class ThreadCountTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"classic", "ql"})
  void oneThreadAndThreeGiveTheSameBits(String formulation) throws IOException {
    MshFile.write(Body.twoCubes(4), folder.resolve("mesh.msh"), "4.1", false);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        geometry: mesh.msh
        wavenumber: 6
        materials: {1: {epsilon: 2}, 2: {epsilon: 4-1i}}
        formulation: %s
        """
            .formatted(formulation));
    for (String threads : List.of("1", "3")) {
      Launch.in(folder)
          .environment("JUNCTA_JAVA_OPTS", "-Djuncta.threads=" + threads)
          .run("solve", "case.yaml", "--out", threads)
          .expect(0);
    }
    for (String file : List.of("rcs.csv", "currents.vtu")) {
      assertEquals(
          -1, Files.mismatch(folder.resolve("1/" + file), folder.resolve("3/" + file)), file);
    }
  }
}
