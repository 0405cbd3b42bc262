package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** PLY, as text or binary. The file is a surface group. */
@Component(property = MeshImporter.FORMAT + "=ply")
public final class PlyImporter implements MeshImporter {

  @Override
  public String name() {
    return "ply";
  }

  @Override
  public List<String> extensions() {
    return List.of("ply");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new PlyReader(new Input(file)).read(monitor);
  }
}
