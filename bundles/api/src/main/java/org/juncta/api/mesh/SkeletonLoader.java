package org.juncta.api.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Reads geometry files with the importer that suits each, then repairs and checks the mesh. */
@ProviderType
public interface SkeletonLoader {
  /**
   * The one model that {@code files} make together.
   *
   * @throws BadInputException if a file is unreadable or the mesh unusable
   */
  Skeleton load(List<Path> files, MeshOptions options, Monitor monitor);

  /**
   * The same for a mesh from memory.
   *
   * @throws BadInputException if the mesh is unusable, or its sides contradict its geometry
   */
  default HostSkeleton load(HostMesh mesh, MeshOptions options, Monitor monitor) {
    throw new BadInputException("the running mesh loader takes no mesh from memory");
  }

  /**
   * What decides the skeleton of these files, beside their bytes and the options. It holds no
   * provider. Empty if that is unknown, so that the skeleton must not be kept for later.
   */
  default Optional<Object> cacheKey(List<Path> files) {
    return Optional.empty();
  }
}
