package org.juncta.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DryScriptTest {
  @TempDir Path folder;
  @TempDir Path copies;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void leavesOutWhatMeshesOrWritesAndStillFindsItsFiles() throws IOException {
    Path step = write("part.step", "");
    write("end.geo", "Coherence Mesh;Mesh 2;Save 'a.msh';Printf('a;') >> 'notes.txt';\n");
    Path model = write("model.geo", "Merge 'part.step';Mesh.Algorithm = 6;Include 'end.geo';\n");
    DryScript script = new DryScript(copies);
    Path included = copies.resolve("dry-1.geo");
    assertEquals(
        "Merge '%s';Mesh.Algorithm = 6;Include '%s';\n".formatted(step, included),
        Files.readString(script.copyOf(model).orElseThrow()));
    assertEquals("Coherence Mesh;\n", Files.readString(included));
    assertTrue(script.meshesItself());
  }

  @Test
  void givesNoCopyThatMightStillWrite() throws IOException {
    write("end.txt", "Save 'a.msh';\n");
    Path model = write("model.geo", "Merge 'end.txt';\n");
    assertEquals(Optional.empty(), new DryScript(copies).copyOf(model));
  }
}
