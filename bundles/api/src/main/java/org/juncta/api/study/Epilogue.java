package org.juncta.api.study;

import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.osgi.annotation.versioning.ConsumerType;

/** A recorder that needs the whole result, and so writes after all others. */
@ConsumerType
@FunctionalInterface
public interface Epilogue extends Output.Recorder {
  /** The result's files are those that the other recorders wrote; they can be read from there. */
  void conclude(Result result, ResultFolder folder);

  @Override
  default void record(Step step) {}

  @Override
  default void write(ResultFolder folder) {}
}
