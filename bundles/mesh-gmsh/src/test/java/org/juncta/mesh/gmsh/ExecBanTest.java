package org.juncta.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Native;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.mesh.gmsh.child.Protocol;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The second line of defence, reached by starting the child without {@link ShellGuard}. */
class ExecBanTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void childStartsProgramsOnlyWhenAllowed(boolean allowed) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "seccomp is Linux's");
    Path mark = folder.resolve("mark");
    Path script =
        Files.writeString(folder.resolve("a.geo"), "SystemCall \"echo > '" + mark + "'\";\n");
    Properties request;
    try {
      request = GmshImporter.request(script, "geo", 1, MeshOptions.DEFAULT);
    } catch (BadInputException missing) {
      request = abort(missing.getMessage());
    }
    request.setProperty(Protocol.ALLOW_SHELL, Boolean.toString(allowed));
    URL jna = Native.class.getProtectionDomain().getCodeSource().getLocation();
    try (ChildProcess child = new ChildProcess(script, request, Duration.ofMinutes(1), jna)) {
      assertEquals(List.of(), child.volumes(() -> {}));
      assertEquals(Protocol.REFUSED, child.mesh(List.of(), () -> {}), "there is nothing to mesh");
    }
    assertEquals(allowed, Files.exists(mark));
  }
}
