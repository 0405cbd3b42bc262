package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** The text format of COMSOL's meshes. */
@Component(property = MeshImporter.FORMAT + "=mphtxt")
public final class ComsolImporter implements MeshImporter {

  @Override
  public String name() {
    return "mphtxt";
  }

  @Override
  public List<String> extensions() {
    return List.of("mphtxt");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new ComsolReader(new Input(file)).read(monitor);
  }
}
