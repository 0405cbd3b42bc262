package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** Nastran bulk data. Each property number is a group. */
@Component(property = MeshImporter.FORMAT + "=nastran")
public final class NastranImporter implements MeshImporter {

  @Override
  public String name() {
    return "nastran";
  }

  @Override
  public List<String> extensions() {
    return List.of("nas", "bdf", "nastran", "fem", "blk");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new NastranReader(new Input(file)).read(monitor).from(RawMesh.Origin.MESH);
  }
}
