package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** STL, as text or binary. Each solid is a surface group, and so is the file. */
@Component(property = MeshImporter.FORMAT + "=stl")
public final class StlImporter implements MeshImporter {

  @Override
  public String name() {
    return "stl";
  }

  @Override
  public List<String> extensions() {
    return List.of("stl");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new StlReader(new Input(file)).read();
  }
}
