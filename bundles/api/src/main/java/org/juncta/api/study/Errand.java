package org.juncta.api.study;

import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** A worker's part in another machine's sweep. Only the study knows what the bytes mean. */
@ProviderType
public interface Errand {
  byte[] perform(byte[] task, Monitor monitor);

  /** The service that sets a worker up for a sweep. */
  @ProviderType
  interface Taker {
    /**
     * Prepares for the tasks of one {@link Workers#start}.
     *
     * @throws org.juncta.api.BadInputException if a provider that they need is missing here
     */
    Errand take(byte[] setup);
  }
}
