package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** I-DEAS universal files. */
@Component(property = MeshImporter.FORMAT + "=unv")
public final class UnvImporter implements MeshImporter {

  @Override
  public String name() {
    return "unv";
  }

  @Override
  public List<String> extensions() {
    return List.of("unv");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new UnvReader(new Input(file)).read(monitor);
  }
}
