package org.juncta.api.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.juncta.api.Monitor;
import org.juncta.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one kind of geometry file. Of the importers that accept a file, the highest ranked reads
 * it. The loader then repairs and checks the mesh, so an importer need not.
 *
 * <p>An importer that converts to another format can hand the result on: it references that
 * format's importer with a target such as {@link #MSH}, and calls {@link RawMesh#withUnit} on what
 * comes back if it knows the unit.
 */
@ConsumerType
public interface MeshImporter extends Provider {
  /** The service property that repeats an importer's name. */
  String FORMAT = "juncta.format";

  /** The filter for the importer of Gmsh's MSH files. */
  String MSH = "(" + FORMAT + "=msh)";

  /** The endings of the files that this reads: lower case, without the dot. */
  List<String> extensions();

  default boolean accepts(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /**
   * Whether {@link #read} gives the same mesh for as long as this file has the same bytes, and the
   * options are the same. Only then is the mesh kept for later runs.
   */
  default boolean dependsOnlyOn(Path file) {
    return false;
  }

  /**
   * The mesh in the file's own coordinates. The loader applies the unit and the refinement.
   *
   * @throws org.juncta.api.BadInputException if the file is unreadable
   */
  RawMesh read(Path file, MeshOptions options, Monitor monitor);
}
