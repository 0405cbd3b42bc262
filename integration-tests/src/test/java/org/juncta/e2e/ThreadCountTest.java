package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.MshFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Separate processes, since within one the second solve would find its operators in the cache. */
class ThreadCountTest {
  @TempDir Path folder;

  @Test
  @LongRun
  void oneThreadAndThreeGiveTheSameBits() throws IOException {
    MshFile.write(Body.twoCubes(4), folder.resolve("mesh.msh"), "4.1", false);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        geometry: mesh.msh
        wavenumber: 6
        materials: {1: {epsilon: 2}, 2: {epsilon: 4-1i}}
        outputs: {report: false}
        """);
    Files.writeString(
        folder.resolve("both.gosh"),
        """
        out = $1
        bem:load case.yaml
        each [classic ql] { bem:formulation $it; bem:solve; bem:export "$out/$it" }
        """);
    for (String threads : List.of("1", "3")) {
      Launch.in(folder)
          .javaOptions("-Djuncta.threads=" + threads)
          .run("shell", "both.gosh", "on" + threads)
          .expect(0);
    }
    for (String file :
        List.of("classic/rcs.csv", "classic/currents.vtu", "ql/rcs.csv", "ql/currents.vtu")) {
      assertEquals(
          -1, Files.mismatch(folder.resolve("on1/" + file), folder.resolve("on3/" + file)), file);
    }
  }
}
