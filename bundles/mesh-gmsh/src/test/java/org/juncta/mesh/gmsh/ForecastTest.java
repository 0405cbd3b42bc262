package org.juncta.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.Native;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Properties;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.mesh.gmsh.child.Protocol;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forecast of the real Gmsh, against a limit of 100,000 triangles. */
class ForecastTest {
  private static final String CUBE = "SetFactory('OpenCASCADE'); Box(1) = {0, 0, 0, 1, 1, 1};\n";

  @TempDir Path folder;

  private OptionalDouble excess(String text) throws IOException {
    Path script = Files.writeString(folder.resolve("a.geo"), text + "\n");
    Path dry = new DryScript(folder).copyOf(script).orElseThrow();
    Properties request;
    try {
      request = GmshImporter.request(dry, "geo", 1, MeshOptions.DEFAULT);
    } catch (BadInputException missing) {
      request = abort(missing.getMessage());
    }
    request.setProperty(Protocol.FORECAST, "true");
    request.setProperty(Protocol.MOST_TRIANGLES, "1e5");
    URL jna = Native.class.getProtectionDomain().getCodeSource().getLocation();
    try (ChildProcess child = new ChildProcess(script, request, Duration.ofMinutes(1), jna)) {
      int status = child.mesh(List.of(Double.POSITIVE_INFINITY), () -> {});
      assertEquals(child.excess().isPresent() ? Protocol.TOO_LARGE : Protocol.DONE, status);
      return child.excess();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CUBE + "Field[1] = MathEval; Field[1].F = '1e-4 + 1e-3 * x'; Background Field = 1;",
        CUBE + "Transfinite Curve{:} = 20000;",
        CUBE + "Mesh 2;\nFor i In {1:12}\nRefineMesh;\nEndFor",
        "SetFactory('OpenCASCADE'); Sphere(1) = {0, 0, 0, 1}; Mesh.MeshSizeFromCurvature = 20000;"
      })
  void seesEverySourceOfASize(String script) throws IOException {
    assertTrue(excess(script).orElseThrow() > 1e6);
  }

  /** The ring's box is a thousand times its area, and the factor leaves the counts alone. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SetFactory('OpenCASCADE'); Disk(1) = {0, 0, 0, 1}; Disk(2) = {0, 0, 0, 0.9995};"
            + " BooleanDifference{Surface{1}; Delete;}{Surface{2}; Delete;} Mesh.MeshSizeMax = 2e-3;",
        CUBE + "Transfinite Curve{:} = 60; Transfinite Surface{:}; Mesh.MeshSizeFactor = 0.01;"
      })
  void passesAMeshThatFits(String script) throws IOException {
    assertEquals(OptionalDouble.empty(), excess(script));
  }
}
