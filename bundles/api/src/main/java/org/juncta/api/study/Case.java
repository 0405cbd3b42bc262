package org.juncta.api.study;

import java.nio.file.Path;
import org.juncta.api.Settings;
import org.juncta.api.mesh.HostMesh;
import org.osgi.annotation.versioning.ProviderType;

/** What to solve: the contents of a case file. Immutable; {@code toString} gives it as YAML. */
@ProviderType
public interface Case {
  /** Whether a file's name says that it is a case, and not a geometry. */
  static boolean isFile(Path file) {
    return file.toString().matches("(?is).*\\.(ya?ml|json)");
  }

  Settings settings();

  /**
   * This case with one value replaced or added, as {@code --set} does it.
   *
   * @param keyPath such as {@code materials.big.epsilon} or {@code sources[0].plane-wave}; a key
   *     with a dot in it goes in double quotes
   * @param yaml the new value; {@code null} or {@code ~} removes the key
   */
  Case with(String keyPath, String yaml);

  /** This case on a mesh from memory, in place of the geometry or mesh that it has. */
  default Case withMesh(HostMesh mesh) {
    throw new UnsupportedOperationException("only a case that a Study made takes a mesh");
  }

  /** This case for a user whose working directory is not this process's. */
  default Case workingIn(Path directory) {
    throw new UnsupportedOperationException("only a case that a Study made has files");
  }

  /** This case with leave for its .geo scripts to run shell commands, which no file can give. */
  Case allowingShell();

  /** This case with one more file that its results must not replace, such as a cluster file. */
  default Case sparing(Path input) {
    return this;
  }
}
