package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mesh that cannot fit is refused for its size, and not for the time that it takes. */
class ForgottenUnitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | size: 0.004", "MeshSize{:} = 1e-4; Mesh 2; Save \"block.msh\"; | refine: 0"})
  void theRefusalAsksAboutTheUnit(String commands, String mesh) throws IOException {
    Files.writeString(
        folder.resolve("block.geo"),
        "SetFactory('OpenCASCADE'); Box(1) = {0, 0, 0, 1.4, 1.4, 1.4};\n" + commands + "\n");
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        geometry: block.geo
        frequency: 10 GHz
        materials: {"*": {epsilon: 2}}
        mesh: {time-limit: 120, %s}
        """
            .formatted(mesh));
    Outcome outcome =
        Launch.light(folder).javaOptions("-Xmx512m").run("solve", "case.yaml", "--out", "out");
    assumeFalse(outcome.err().contains("which was not found"), outcome.err());
    outcome.expect(4).says("the mesh would have about", "Is the unit right?");
    assertFalse(Files.exists(folder.resolve("block.msh")));
  }
}
