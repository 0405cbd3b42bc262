package org.juncta.api.mesh;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Reads geometry files with the importer that suits each, then repairs and checks the mesh. */
@ProviderType
public interface SkeletonLoader {
  /**
   * The one model that {@code files} make together.
   *
   * @throws org.juncta.api.BadInputException if a file is unreadable or the mesh unusable
   */
  Skeleton load(List<Path> files, MeshOptions options, Monitor monitor);
}
