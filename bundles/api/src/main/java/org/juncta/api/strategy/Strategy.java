package org.juncta.api.strategy;

import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides which scenes are solved. Where a case asks for none, every listed frequency is. */
@ConsumerType
public interface Strategy extends Provider {
  /** Whether the case asks for it. Asked in order of rank, before any work. */
  boolean isAskedFor(Settings root);

  /** Has each of the sweep's listed frequencies recorded. */
  void run(Settings root, Sweep sweep);
}
