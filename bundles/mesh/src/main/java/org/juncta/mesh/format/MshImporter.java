package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.osgi.service.component.annotations.Component;

/** Gmsh's MSH format: versions 1, 2, 4.0 and 4.1, as text or binary. */
@Component(property = MeshImporter.FORMAT + "=msh")
public final class MshImporter implements MeshImporter {
  /** Why elements or groups go missing, and the remedy. */
  public static final String SAVE_ALL =
      "Gmsh saves only the elements of physical groups, and version 2.2 knows a volume only by its elements. Save version 4.1 with Mesh.SaveAll = 1, or mesh the volumes too (gmsh -3) and save without it.";

  static BadInputException onePartition(Path file, String which) {
    return new BadInputException(
        file
            + " holds only partition "
            + which
            + " of a mesh that is split into files. Save the mesh as one file: in Gmsh, without -part_split (Mesh.PartitionSplitMeshFiles = 0).");
  }

  @Override
  public String name() {
    return "msh";
  }

  @Override
  public List<String> extensions() {
    return List.of("msh", "msh1", "msh2", "msh4", "msh22", "msh40", "msh41");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return true;
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    return new MshReader(new Input(file)).read(monitor).from(RawMesh.Origin.GMSH_MESH);
  }
}
