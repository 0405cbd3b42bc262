package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** Wavefront OBJ. Its objects, groups and materials are surface groups, and so is the file. */
@Component(property = MeshImporter.FORMAT + "=obj")
public final class ObjImporter implements MeshImporter {

  @Override
  public String name() {
    return "obj";
  }

  @Override
  public List<String> extensions() {
    return List.of("obj");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new ObjReader(new Input(file)).read(monitor);
  }
}
