package org.juncta.diagnostics;

import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;

/** A recorder whose figures all go into the summary, which the study writes. */
@FunctionalInterface
interface Reporter extends Output.Recorder {
  @Override
  default void write(ResultFolder folder) {}
}
