package org.juncta.api.strategy;

import org.juncta.api.post.Output;
import org.juncta.api.post.Step;
import org.osgi.annotation.versioning.ConsumerType;

/** A recorder that cares for the whole band, and not only for the listed frequencies. */
@ConsumerType
public interface Witness extends Output.Recorder {
  /**
   * Sees each step that a strategy has solved, listed or not, before any that is fitted to it.
   * There are none where outputs are made from a stored result.
   */
  void solved(Step step);
}
