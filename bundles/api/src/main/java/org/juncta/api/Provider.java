package org.juncta.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A service that users pick by name. Of several with one name, the highest ranked serves. */
@ConsumerType
public interface Provider {
  /** The name in case files and the shell: lower case, with hyphens. */
  String name();
}
