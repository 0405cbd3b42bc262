package org.juncta.api.formulation;

import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A formulation, regulariser or solver that has keys of its own in its section of a case, as in
 * {@code solver: {kind: gmres, restart: 30}}. It is registered as its own kind of service alone.
 *
 * @param <T> that kind: {@link Formulation}, {@link Regulariser} or {@link Solver}
 */
@ConsumerType
public interface Configurable<T extends Provider> {
  /** In lower case, with hyphens. Any key that neither it nor Juncta knows is refused. */
  List<String> keys();

  /**
   * The provider for one case, under the same name. Cases run side by side, so this one must not
   * change. It is asked before any work, and refuses a bad value with {@link Settings#error}.
   *
   * @param section in which each key may be absent
   */
  T with(Settings section);
}
