package org.juncta.api.post;

import org.osgi.annotation.versioning.ConsumerType;

/** A recorder whose figures all go into the summary, which the study writes. */
@ConsumerType
@FunctionalInterface
public interface Reporter extends Output.Recorder {
  @Override
  default void write(ResultFolder folder) {}
}
