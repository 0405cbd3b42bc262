package org.juncta.api.assembly;

import java.util.Optional;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.osgi.annotation.versioning.ProviderType;

/** Discretises scenes, and keeps their spaces and operators for later problems that share them. */
@ProviderType
public interface Assembler {
  /**
   * A problem whose operators are assembled when first asked for.
   *
   * @throws org.juncta.api.LimitException if they would not fit in memory
   */
  Problem problem(Scene scene, OperatorOptions options, Monitor monitor);

  /**
   * The bytes that the operators of all domains and a regulariser would take, found without
   * assembling them.
   */
  long estimateBytes(Scene scene, OperatorOptions options);

  /**
   * If no storage that these options allow takes a scene: what to call the first, such as "the
   * storage 'mine'".
   */
  default Optional<String> refusal(Scene scene, OperatorOptions options) {
    return Optional.empty();
  }

  /** Those that the problems on a skeleton share. */
  Spaces spaces(Skeleton skeleton);

  /** The number of operators assembled so far, not counting those that came from the cache. */
  long assemblies();

  /** This assembler with a count that starts at 0, and leaves out the work of its other users. */
  default Assembler withOwnCount() {
    return this;
  }

  /** Drops the kept operators, as between the frequencies of a sweep. */
  void clearCache();

  /**
   * This assembler with its operators in a depot. Its estimates count only what stays here, and
   * throw a {@link org.juncta.api.LimitException} if the rest would not fit there.
   */
  Assembler using(Depot depot);
}
