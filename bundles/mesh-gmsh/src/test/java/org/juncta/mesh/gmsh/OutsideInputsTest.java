package org.juncta.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutsideInputsTest {
  private static final String BOX = "Box(1) = {0, 0, 0, 1, 1, 1};\n";

  @TempDir Path folder;

  private boolean mayAffect(String format, String text) throws IOException {
    return OutsideInputs.mayAffect(Files.writeString(folder.resolve("model"), text), format);
  }

  @Test
  void onlyAFileThatStandsAloneIsKept() throws IOException {
    assertFalse(mayAffect("geo", BOX));
    assertTrue(mayAffect("geo", BOX + "Include \"sizes.geo\";"));
    assertTrue(mayAffect("geo", "v() = ShapeFromFile(\"part.step\");"));
    assertFalse(mayAffect("step", "FILE_NAME('part');"));
    assertTrue(mayAffect("step", "#7 = DOCUMENT_FILE('part.stp','',$,#8,'',$);"));
    Files.writeString(folder.resolve("model.opt"), "Mesh.MeshSizeMax = 0.1;");
    assertTrue(mayAffect("geo", BOX));
  }
}
